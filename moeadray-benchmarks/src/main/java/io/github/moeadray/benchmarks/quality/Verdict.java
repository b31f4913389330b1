package io.github.moeadray.benchmarks.quality;

import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.inference.TTest;

/**
 * The outcome of a contest over seeds. A win or a loss needs a difference that is significant at
 * 5%, two-sided, and a mean that differs in that direction by more than 0.1% of the peer's.
 */
enum Verdict {
  WIN,
  TIE,
  LOSS,
  /** There are too few seeds for a test. */
  UNTESTED;

  private static final double LEVEL = 0.05;
  private static final double LEAST_LEAD = 0.001;
  // With fewer, hardly any lead is significant, and a tie would say nothing.
  private static final int FEWEST_SEEDS = 5;

  /** Judges by the Mann-Whitney U test, in its normal approximation. */
  static Verdict between(List<Double> ours, List<Double> theirs) {
    if (Math.min(ours.size(), theirs.size()) < FEWEST_SEEDS) {
      return UNTESTED;
    }
    int pairsAhead =
        ours.stream()
            .flatMapToInt(a -> theirs.stream().mapToInt(b -> Integer.signum(a.compareTo(b))))
            .sum();
    double pairs = (double) ours.size() * theirs.size();
    // Commons Math's test has no continuity correction, and so finds too much among few seeds.
    double z =
        (Math.abs(pairsAhead) - 1)
            / 2.0
            / Math.sqrt(pairs * (ours.size() + theirs.size() + 1) / 12);
    double p = Erf.erfc(z / Math.sqrt(2));
    Verdict byMeans = byMeans(Stats.meanOf(ours), Stats.meanOf(theirs));
    return p < LEVEL && (byMeans == WIN) == (pairsAhead > 0) ? byMeans : TIE;
  }

  /** Judges by the one-sample t-test, which takes the peer's mean as exact. */
  static Verdict against(List<Double> ours, double theirMean) {
    if (ours.size() < FEWEST_SEEDS) {
      return UNTESTED;
    }
    Stats stats = Stats.of(ours);
    boolean significant =
        stats.min() == stats.max() || new TTest().tTest(theirMean, Doubles.toArray(ours), LEVEL);
    return significant ? byMeans(stats.mean(), theirMean) : TIE;
  }

  private static Verdict byMeans(double ours, double theirs) {
    if (Math.abs(ours - theirs) <= LEAST_LEAD * theirs) {
      return TIE;
    }
    return ours > theirs ? WIN : LOSS;
  }
}
