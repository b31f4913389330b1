package io.github.moeadray.core.plugin.termination;

import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares the front with the archive of a window ago, once per window. */
final class Stagnation implements Termination {
  private final long window;
  private final double tolerance;
  private @Nullable Progress earlier;
  private boolean stagnant;

  Stagnation(long window, double tolerance) {
    this.window = window;
    this.tolerance = tolerance;
  }

  @Override
  public Termination forRun(Problem problem) {
    return new Stagnation(window, tolerance);
  }

  @Override
  public boolean isMet(Progress now) {
    if (earlier == null) {
      earlier = now;
    } else if (now.evaluations() - earlier.evaluations() >= window) {
      stagnant =
          // A noisy front may lose its last member.
          earlier.foundFeasible()
              ? !now.foundFeasible() || meanAdvance(earlier, now) <= tolerance
              : !now.foundFeasible() && nearestMiss(now).equals(nearestMiss(earlier));
      earlier = now;
    }
    return stagnant;
  }

  private static Optional<Variables> nearestMiss(Progress progress) {
    return progress.leastViolating().map(Solution::variables);
  }

  /**
   * Returns the mean, over the front, of the shift that the old archive needs to cover a member.
   */
  private static double meanAdvance(Progress earlier, Progress now) {
    List<double[]> front = minimized(now.problem(), now.front(), 2);
    List<double[]> old = minimized(now.problem(), earlier.archive(), 0);
    double[] ranges = new double[front.get(0).length];
    for (int j = 0; j < ranges.length; j++) {
      int objective = j;
      var values = front.stream().mapToDouble(point -> point[objective]).summaryStatistics();
      double range = values.getMax() - values.getMin();
      // A one-point front has no range, so its advance is measured against its own size.
      ranges[j] = Math.max(Double.MIN_NORMAL, range > 0 ? range : Math.abs(values.getMax()));
    }
    double sum = 0;
    for (double[] member : front) {
      double least = Double.POSITIVE_INFINITY;
      for (double[] rival : old) {
        double shift = 0;
        for (int j = 0; j < ranges.length; j++) {
          shift = Math.max(shift, (rival[j] - member[j]) / ranges[j]);
        }
        least = Math.min(least, shift);
        if (least == 0) {
          break;
        }
      }
      sum += least;
    }
    return sum / front.size();
  }

  /**
   * Returns minimized objectives, worse by so many standard errors, and halved so that no
   * difference overflows.
   */
  private static List<double[]> minimized(Problem problem, List<Solution> solutions, int errors) {
    List<Problem.Output> objectives = problem.objectives();
    return solutions.stream()
        .map(
            solution -> {
              double[] values = solution.objectives();
              for (int j = 0; j < values.length; j++) {
                values[j] *= objectives.get(j).goal() == Problem.Output.Goal.MAXIMIZE ? -0.5 : 0.5;
                double error =
                    problem.isNoisy() ? solution.standardError(objectives.get(j).name()) : 0;
                values[j] += Double.isFinite(error) ? errors * (error / 2) : 0;
              }
              return values;
            })
        .toList();
  }

  @Override
  public StopReason reason() {
    return StopReason.STAGNATION;
  }

  @Override
  public String toString() {
    return "stagnation(" + window + ", " + tolerance + ")";
  }
}
