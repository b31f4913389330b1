package io.github.moeadray.core.result.report;

import io.github.moeadray.core.pareto.index.BoundingBox;
import io.github.moeadray.core.pareto.indicator.Lag;
import io.github.moeadray.core.support.text.Texts;
import java.util.List;
import java.util.Locale;

/**
 * Says in plain words whether a run was still improving, and whether independent starts agreed on
 * its front. docs/restarts.md tells how often each statement was borne out by a true front.
 */
public final class Outlook {
  // Of the hypervolume, over the second half of the run.
  private static final double LEAST_IMPROVEMENT = 0.002;

  // A start ends early and with few designs, so it need not match the front to have found it. It
  // may lag by a part of the front's ranges, and must have a part of the hypervolume.
  private static final double MOST_LAG = 0.015;
  private static final double LEAST_VOLUME = 0.75;

  // One alone could agree or differ by chance.
  private static final int LEAST_STARTS = 2;

  private Outlook() {}

  /**
   * Returns the sentences; none for a front with no extent to measure by. All objectives are
   * minimized.
   *
   * @param halfway the front about halfway through the run, which may be empty
   * @param starts the fronts of the independent starts
   */
  public static List<String> of(Checkpoint halfway, Checkpoint now, List<List<double[]>> starts) {
    if (now.objectives().size() < 2) {
      return List.of();
    }
    double gain = 1 - Convergence.shareOf(now.objectives(), halfway.objectives());
    boolean improving = gain >= LEAST_IMPROVEMENT;
    String trend =
        String.format(
            Locale.ROOT,
            "%s %.1f%% of the front's hypervolume came in the last %s.",
            improving ? "Still improving:" : "Levelled off: under",
            100 * (improving ? gain : LEAST_IMPROVEMENT),
            Texts.count(now.evaluations() - halfway.evaluations(), "evaluation"));
    if (starts.size() >= LEAST_STARTS) {
      return List.of(trend, agreement(starts, now.objectives()));
    }
    // A run that is stuck on a part of the front levels off too.
    return improving
        ? List.of(trend)
        : List.of(trend, "No independent starts have checked this, so there may be more to find.");
  }

  private static String agreement(List<List<double[]>> starts, List<double[]> front) {
    BoundingBox box = BoundingBox.of(front);
    List<double[]> scaled = front.stream().map(box::scale).toList();
    long agreeing =
        starts.stream()
            .filter(start -> Lag.mean(start.stream().map(box::scale).toList(), scaled) <= MOST_LAG)
            .filter(start -> Convergence.shareOf(front, start) >= LEAST_VOLUME)
            .count();
    String count = agreeing + " of the last " + starts.size() + " reached this front.";
    return 2 * agreeing > starts.size()
        ? "Independent starts agreed: " + count
        : "Independent starts did not agree: " + count + " A longer run may find more.";
  }
}
