package io.github.moeadray.benchmarks.quality;

import com.google.common.math.Stats;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How this library did on one row, against the peer with the highest mean.
 *
 * @param best that peer's mean
 * @param bySeed whether its scores are known by seed, and not only their mean
 */
record Standing(Row row, Sample ours, double best, boolean bySeed, Verdict verdict) {
  private static final double NEAR = 0.9999;

  /**
   * Returns the standing, if there is any peer.
   *
   * @param peers each peer's scores by seed
   * @param recordedMean the best mean of the other peers; NaN if there are none
   */
  static Optional<Standing> of(
      Row row, Sample ours, Collection<List<Double>> peers, double recordedMean) {
    Optional<List<Double>> best =
        peers.stream().max(Comparator.comparingDouble(scores -> Stats.meanOf(scores)));
    if (best.isPresent() && !(recordedMean > Stats.meanOf(best.get()))) {
      return Optional.of(
          new Standing(
              row,
              ours,
              Stats.meanOf(best.get()),
              true,
              Verdict.between(ours.scores(), best.get())));
    }
    return Double.isNaN(recordedMean)
        ? Optional.empty()
        : Optional.of(
            new Standing(
                row, ours, recordedMean, false, Verdict.against(ours.scores(), recordedMean)));
  }

  /** Returns our mean over the peer's: infinite or NaN where that is zero. */
  double ratio() {
    return ours.mean() / best;
  }

  double worstSeedRatio() {
    return ours.minimum() / best;
  }

  /** Returns whether our mean is at least 0.9999 of the peer's, and above zero. */
  boolean isNearOrAbove() {
    return ours.mean() > 0 && ours.mean() >= NEAR * best;
  }

  /** Returns the verdict as a cell, with a star if the peer has only a mean. */
  String label() {
    return verdict.name().toLowerCase(Locale.ROOT) + (bySeed ? "" : "*");
  }
}
