package io.github.moeadray.core.problem.space;

import com.google.common.primitives.ImmutableDoubleArray;
import io.github.moeadray.core.problem.Uncertainty;
import io.github.moeadray.core.problem.kind.CustomValue;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A successfully evaluated design as the search sees it. Populations, the archive and snapshots
 * share points, so nothing may write to these arrays.
 */
public final class Point {
  /** The object itself, and the headers of its arrays. */
  private static final int OVERHEAD_BYTES = 96;

  static final CustomValue[] NO_CUSTOMS = {};

  /** The ordered variables, in the unit cube. */
  public final double[] position;

  /** The index of each unordered variable's value. */
  public final int[] choices;

  /** The objectives, all minimized and finite, with no negative zero. */
  public final double[] objectives;

  /** The scaled violation of the constraints: finite, and 0 exactly if the point is feasible. */
  public final double violation;

  final double[] outputs;
  final @Nullable CustomValue[] customs;

  // Set for a design that came from outside, which decoding might miss by a rounding error.
  final double @Nullable [] exactNumbers;
  // Set if the outputs are means.
  final @Nullable Uncertainty uncertainty;

  /** Takes the arrays of a design with no custom value, without copying. */
  public Point(
      double[] position,
      int[] choices,
      double[] objectives,
      double violation,
      double[] outputs,
      double @Nullable [] exactNumbers) {
    this(position, choices, NO_CUSTOMS, objectives, violation, outputs, exactNumbers, null);
  }

  Point(
      double[] position,
      int[] choices,
      @Nullable CustomValue[] customs,
      double[] objectives,
      double violation,
      double[] outputs,
      double @Nullable [] exactNumbers,
      @Nullable Uncertainty uncertainty) {
    this.uncertainty = uncertainty;
    this.customs = customs;
    this.position = position;
    this.choices = choices;
    this.objectives = objectives;
    this.violation = violation;
    this.outputs = outputs;
    this.exactNumbers = exactNumbers;
  }

  /** Returns this point with another violation. */
  public Point withViolation(double rescored) {
    return new Point(
        position, choices, customs, objectives, rescored, outputs, exactNumbers, uncertainty);
  }

  /**
   * Returns this point as one whose outputs are means of so many samples, with these standard
   * errors.
   */
  public Point asMeans(int samples, DoubleStream errors) {
    var known = new Uncertainty(samples, ImmutableDoubleArray.copyOf(errors));
    return new Point(
        position, choices, customs, objectives, violation, outputs, exactNumbers, known);
  }

  Point rescored(double[] minimized, double scaled, double[] values) {
    return new Point(position, choices, customs, minimized, scaled, values, exactNumbers, null);
  }

  /** Returns the output of an index, in the user's units and sign. */
  public double output(int index) {
    return outputs[index];
  }

  /** Returns about how much memory it takes. */
  public long bytes() {
    long numbers = (long) position.length + objectives.length + outputs.length;
    long bytes = OVERHEAD_BYTES + Double.BYTES * numbers + (long) Integer.BYTES * choices.length;
    for (CustomValue value : customs) {
      bytes += value == null ? 0 : value.bytes();
    }
    return bytes;
  }

  /** Returns whether every constraint is met. */
  public boolean feasible() {
    return violation == 0;
  }
}
