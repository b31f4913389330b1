package io.github.moeadray.core.run.engine;

import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.UsageException;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.check.Cancellation;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Calls a run's prechecks, outside the budget, and bounds the effort spent on one candidate. */
final class Precheck {
  // Enough to rule out every setting of 20 switches.
  private static final long MOST_CALLS = 1 << 20;

  // A call takes time in proportion to the variables, so problems with thousands get fewer.
  private static final long MOST_VALUES = 1 << 30;

  /** The most calls for one candidate. */
  final long effort;

  /** Ends the search for a design once the run is stopping, or a call has ended it. */
  final Cancellation cancellation;

  private final Encoding encoding;
  private final DefinedProblem problem;
  private final FailurePolicy policy;

  private final int[] outputs;
  private final double[] scales;
  private final double[] values;

  private long calls;
  private double leastViolation = Double.POSITIVE_INFINITY;
  private @Nullable Design nearest;
  private double[] nearestValues;
  private @Nullable Throwable firstThrown;
  private @Nullable RunError error;

  Precheck(Settings settings, BooleanSupplier stopping) {
    encoding = settings.encoding();
    problem = encoding.problem();
    policy = settings.failurePolicy();
    cancellation = new Cancellation(() -> error != null || stopping.getAsBoolean());
    outputs = problem.precheckIndexes();
    scales = new double[outputs.length];
    values = new double[outputs.length];
    nearestValues = values;
    effort = Math.min(MOST_CALLS, MOST_VALUES / problem.variables().size());
  }

  /** Begins the effort for the next candidate. */
  void renewEffort() {
    calls = 0;
  }

  /** Returns whether the effort for this candidate is spent. */
  boolean isSpent() {
    return calls > effort;
  }

  /**
   * Returns 0 if a valid trial passes, and otherwise the sum of its excesses, each over the first
   * one seen of that constraint; infinity if one has no value.
   */
  double violation(Trial trial) {
    // The first design always gets its call, so that the shortest limit still gives an answer.
    if (nearest != null) {
      cancellation.check();
    }
    calls++;
    Design design = encoding.decode(trial);
    double sum = 0;
    for (int c = 0; c < outputs.length; c++) {
      values[c] = error == null ? call(outputs[c], design) : Double.NaN;
      double excess = excess(c, values[c]);
      if (excess > 0) {
        scales[c] = scales[c] == 0 && Double.isFinite(excess) ? excess : scales[c];
        sum += Math.max(Double.MIN_NORMAL, excess / scales[c]);
      }
    }
    if (sum < leastViolation || nearest == null) {
      leastViolation = sum;
      nearest = design;
      nearestValues = values.clone();
    }
    return sum;
  }

  /** Returns new outputs of the problem: the values of the last call, and 0 for all others. */
  double[] lastOutputs() {
    double[] all = new double[problem.outputs().size()];
    for (int c = 0; c < outputs.length; c++) {
      all[outputs[c]] = values[c];
    }
    return all;
  }

  /** Returns the error with which a call ended the run, if one did. */
  @Nullable RunError error() {
    return error;
  }

  /** Returns the error for a run in which no design has passed; null if one has. */
  @Nullable RunError nonePassed() {
    List<String> missed = new ArrayList<>();
    for (int c = 0; c < outputs.length; c++) {
      if (excess(c, nearestValues[c]) > 0) {
        missed.add("'" + problem.outputs().get(outputs[c]) + "' with " + nearestValues[c]);
      }
    }
    if (nearest == null || missed.isEmpty()) {
      return null;
    }
    return new RunError(
        "No design passed the prechecks in "
            + Texts.count(calls, "call")
            + "; loosen a limit, or give a design that passes to startFrom(). The nearest missed "
            + String.join(" and ", missed),
        firstThrown,
        nearest);
  }

  private double excess(int c, double value) {
    Problem.Output output = problem.outputs().get(outputs[c]);
    return Double.isFinite(value)
        ? Math.max(output.lower() - value, value - output.upper())
        : Double.POSITIVE_INFINITY;
  }

  private double call(int output, Design design) {
    try {
      return problem.precheck(output, design);
    } catch (Throwable thrown) {
      firstThrown = firstThrown == null ? thrown : firstThrown;
      if (Causes.isInterruption(thrown)) {
        Thread.currentThread().interrupt();
      } else if (Causes.isFatal(thrown) || policy.stops()) {
        Object what = thrown instanceof UsageException ? thrown.getMessage() : thrown;
        String remedy =
            Causes.isFatal(thrown)
                ? ""
                : ". To count that as not passing, use onFailure(FailurePolicy.skip())";
        String name = Printable.of(problem.outputs().get(output).name());
        error =
            new RunError("The precheck '" + name + "' failed: " + what + remedy, thrown, design);
      }
      return Double.NaN;
    }
  }
}
