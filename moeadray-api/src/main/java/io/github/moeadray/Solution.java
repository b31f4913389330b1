package io.github.moeadray;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A design with its outputs, in the user's own units and signs. Immutable. Two solutions are equal
 * if their variables and outputs are.
 */
public interface Solution {
  /** Returns the problem that this design belongs to. */
  Problem problem();

  /** Returns the design. */
  Variables variables();

  /** Returns a new array of the objectives, in declaration order. */
  double[] objectives();

  /** Returns a new array of all outputs, in declaration order. */
  double[] outputs();

  /**
   * Returns an objective, a constraint or a tracked output; for a variable, see {@link #variables}.
   *
   * @throws IllegalArgumentException if no output has that name
   */
  double value(String name);

  /**
   * Returns the standard error of a {@link #value} of a {@link Problem.Builder#noisy} problem. The
   * expected value lies within two of them about 19 times in 20, unless the result warns that its
   * front is unchecked. It is 0 for an exact output and by default, and NaN where no repeated
   * evaluation tells of the noise, as for an entry of a log.
   *
   * @throws IllegalArgumentException if no output has that name
   */
  default double standardError(String name) {
    value(name);
    return 0;
  }

  /** Returns how many evaluations of this design the values rest on; 1 unless it is noisy. */
  default int samples() {
    return 1;
  }

  /** Returns whether all objectives and constraints are finite and every constraint is met. */
  boolean feasible();

  /**
   * Returns each missed constraint's distance from its nearer limit, by name, in declaration order
   * and the constraint's own units. Empty if all are met; a constraint that is NaN or infinite
   * misses by infinity. A limit on an objective counts as a constraint of that name, unless that
   * was left {@linkplain Outputs#UNSET unset}.
   */
  default Map<String, Double> violations() {
    Map<String, Double> missed = new LinkedHashMap<>();
    double[] values = outputs();
    for (int i = 0; i < values.length; i++) {
      Problem.Output output = problem().outputs().get(i);
      double excess =
          Double.isFinite(values[i])
              ? Math.max(output.lower() - values[i], values[i] - output.upper())
              : Double.POSITIVE_INFINITY;
      boolean limited = Double.isFinite(output.lower()) || Double.isFinite(output.upper());
      if (limited && excess > 0 && !Outputs.isUnset(values[i])) {
        missed.put(output.name(), excess);
      }
    }
    return Collections.unmodifiableMap(missed);
  }
}
