package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.support.vector.Vectors;

/**
 * Divides the evaluations among searches. Each gets its floor, and the rest goes by recent gain per
 * evaluation. While nobody gains, the last ratio of gains therefore stands.
 *
 * <p>Turns are not drawn but owed: each candidate adds every search's share to its balance, and
 * costs the search that made it 1. A search that has to wait for an outcome thus saves up, and can
 * then fill a batch.
 */
final class Division {
  // Gains are remembered for this part of the run so far, but for no fewer evaluations than these.
  private static final double MEMORY_SHARE = 0.2;
  private static final double LEAST_MEMORY = 50;

  // The most turns that a search can save up or owe: a few batches.
  private static final double MOST_BALANCE = 128;

  // Keeps the ratio defined, and the arithmetic from turning subnormal, where nobody ever gains.
  private static final double TINY_GAIN = 1e-100;

  private final double[] gains;
  private final double[] uses;
  private final double[] shares;
  private final double[] balances;
  private long told;
  private int sinceUpdate;

  Division(int searches) {
    gains = new double[searches];
    uses = new double[searches];
    shares = new double[searches];
    balances = new double[searches];
  }

  /** Returns the search that is owed most, among those with a share that have not passed. */
  int next(boolean[] passed) {
    int next = -1;
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > 0 && !passed[i] && (next < 0 || balances[i] > balances[next])) {
        next = i;
      }
    }
    return next;
  }

  /** Books a candidate to the search that made it. */
  void charge(int search) {
    for (int i = 0; i < shares.length; i++) {
      double balance = balances[i] + shares[i] - (i == search ? 1 : 0);
      balances[i] = Math.max(-MOST_BALANCE, Math.min(MOST_BALANCE, balance));
    }
  }

  /** Books an outcome's gain. */
  void credit(int search, double gain) {
    gains[search] += gain;
    uses[search]++;
    sinceUpdate++;
  }

  /**
   * Sets the shares. The first floor stands, and the others shrink if they do not fit beside it.
   */
  void update(double[] floors) {
    told += sinceUpdate;
    double kept = 1 / (1 + sinceUpdate / Math.max(LEAST_MEMORY, MEMORY_SHARE * (double) told));
    sinceUpdate = 0;
    double others = Vectors.sum(floors) - floors[0];
    double granted = Math.min(others, 1 - floors[0]);
    for (int i = 0; i < shares.length; i++) {
      gains[i] = kept * gains[i] + TINY_GAIN;
      uses[i] = kept * uses[i] + TINY_GAIN;
      shares[i] = floors[i] > 0 ? gains[i] / (uses[i] + 1) : 0;
    }
    double perRate = (1 - floors[0] - granted) / Vectors.sum(shares);
    for (int i = 0; i < shares.length; i++) {
      double floor = i == 0 || others == 0 ? floors[i] : floors[i] * granted / others;
      shares[i] = floor + perRate * shares[i];
    }
  }
}
