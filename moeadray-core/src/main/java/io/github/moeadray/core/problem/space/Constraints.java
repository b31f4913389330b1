package io.github.moeadray.core.problem.space;

import io.github.moeadray.Problem.Output;
import io.github.moeadray.core.problem.OutputSpec;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A problem's constraints and limited objectives, each on its own and summed into one violation.
 * Each excess is divided by a scale of its own, which is learnt once and then fixed, so that
 * violations stay comparable for the whole run.
 */
public final class Constraints {
  private static final double MOST_VIOLATION = 1e150;

  private final int[] indexes;
  private final double[] lower;
  private final double[] upper;
  // 0 where not yet known.
  private final double[] scales;

  Constraints(List<Output> outputs) {
    indexes =
        IntStream.range(0, outputs.size())
            .filter(i -> OutputSpec.isLimited(outputs.get(i)))
            .toArray();
    lower = IntStream.of(indexes).mapToDouble(i -> outputs.get(i).lower()).toArray();
    upper = IntStream.of(indexes).mapToDouble(i -> outputs.get(i).upper()).toArray();
    scales = new double[indexes.length];
  }

  /** Returns those of a problem that has none. */
  public static Constraints none() {
    return new Constraints(List.of());
  }

  /** Returns the number of constraints; may be 0. */
  public int count() {
    return indexes.length;
  }

  /** Returns whether any has two limits, as an equality does. */
  public boolean anyTwoSided() {
    return IntStream.range(0, count()).anyMatch(c -> Double.isFinite(upper[c] - lower[c]));
  }

  /** Returns a constraint's least feasible value; negative infinity if there is none. */
  public double lower(int constraint) {
    return lower[constraint];
  }

  /** Returns a constraint's greatest feasible value; positive infinity if there is none. */
  public double upper(int constraint) {
    return upper[constraint];
  }

  /** Returns a constraint's value at a point, in the user's units. */
  public double value(Point point, int constraint) {
    return value(point.outputs, constraint);
  }

  /** Returns a constraint's value for a trial that has not failed. */
  public double value(Trial trial, int constraint) {
    return value(Objects.requireNonNull(trial.outputs), constraint);
  }

  /** A limited objective that was left unset counts as lying on its limit. */
  private double value(double[] outputs, int c) {
    double value = outputs[indexes[c]];
    return !Double.isNaN(value) ? value : Double.isFinite(upper[c]) ? upper[c] : lower[c];
  }

  /** Returns whether a point is outside a constraint's limits. */
  public boolean isViolated(Point point, int constraint) {
    return excess(point.outputs, constraint) > 0;
  }

  /** Returns the index among the outputs of a constraint. */
  public int outputOf(int constraint) {
    return indexes[constraint];
  }

  /**
   * Returns new outputs, each constraint moved by its output's margin towards its nearer limit. The
   * margins leave half of the room between two limits. A negative one moves it towards the inside.
   */
  public double[] tightened(double[] outputs, double[] margins) {
    double[] moved = outputs.clone();
    for (int c = 0; c < indexes.length; c++) {
      double value = outputs[indexes[c]];
      double margin = Math.min(margins[indexes[c]], (upper[c] - lower[c]) / 4);
      moved[indexes[c]] =
          upper[c] - value < value - lower[c]
              ? Math.max(lower[c], value + margin)
              : Math.min(upper[c], value - margin);
    }
    return moved;
  }

  /** Takes a scale from the first violation of a constraint that the sample said nothing about. */
  public void learn(double[] outputs) {
    for (int c = 0; c < scales.length; c++) {
      if (scales[c] == 0) {
        scales[c] = Math.max(0, excess(outputs, c));
      }
    }
  }

  /** Sets each scale to the sample's median distance from the limit, and returns it rescored. */
  public List<Point> calibrate(List<Point> sample) {
    if (count() == 0) {
      return sample;
    }
    for (int c = 0; c < scales.length; c++) {
      int constraint = c;
      double[] distances =
          sample.stream()
              .mapToDouble(point -> Math.abs(excess(point.outputs, constraint)))
              .filter(distance -> distance > 0)
              .sorted()
              .toArray();
      scales[c] = distances.length == 0 ? 0 : distances[distances.length / 2];
    }
    return sample.stream().map(this::rescore).toList();
  }

  private Point rescore(Point p) {
    return p.withViolation(violation(p.outputs));
  }

  double violation(double[] outputs) {
    double sum = 0;
    for (int c = 0; c < scales.length; c++) {
      double excess = excess(outputs, c);
      if (excess > 0) {
        sum += Math.max(Double.MIN_NORMAL, scales[c] > 0 ? excess / scales[c] : 1);
      }
    }
    return Math.min(sum, MOST_VIOLATION);
  }

  /** Returns how far an output is outside its limits; negative inside. */
  private double excess(double[] outputs, int c) {
    double value = value(outputs, c);
    double excess = Math.max(lower[c] - value, value - upper[c]);
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, excess));
  }
}
