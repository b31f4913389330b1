package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.support.vector.Vectors;

/**
 * Divides the evaluations among searches, of which the first is the population. Each gets its
 * floor, and the rest goes by recent gain per evaluation. Once all gains are tiny, the rest goes to
 * the population, whose gains come in rare jumps.
 *
 * <p>Turns are not drawn but earned, as in deficit round robin (Shreedhar and Varghese, 1996). Each
 * search earns its share into a balance, and pays 1 for a candidate. One that has to wait for an
 * outcome saves up, and can then fill a batch; the others keep their ratio meanwhile.
 */
final class Division {
  // Gains are remembered for this part of the run so far, but for no fewer evaluations than these.
  private static final double MEMORY_SHARE = 0.2;
  private static final double LEAST_MEMORY = 50;

  // The population counts as gaining this much more over as many evaluations as the run has had.
  private static final double STANDING_GAIN = 0.01;

  // The most turns that a search can save up or borrow: a batch, and this part of the run so far.
  private static final double LEAST_BALANCE = 32;
  private static final double BALANCE_SHARE = 0.05;

  // Keeps a fading gain from turning into a subnormal number, whose arithmetic is slow.
  private static final double TINY = 1e-100;

  private final double[] gains;
  private final double[] standingGains;
  private final double[] uses;
  private final double[] shares;
  private final double[] balances;
  private long told;
  private int sinceUpdate;

  Division(int searches) {
    gains = new double[searches];
    standingGains = new double[searches];
    standingGains[0] = STANDING_GAIN;
    uses = new double[searches];
    shares = new double[searches];
    balances = new double[searches];
  }

  /**
   * Returns the search whose turn is next, among those with a share that have not passed; or -1.
   */
  int next(boolean[] passed) {
    int next = -1;
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > 0
          && !passed[i]
          && (next < 0 || balances[i] * shares[next] > balances[next] * shares[i])) {
        next = i;
      }
    }
    return next;
  }

  /** Books a turn. All searches first earn their shares for as long as this one had to wait. */
  void take(int search) {
    double wait = Math.max(0, -balances[search] / shares[search]);
    double most = mostBalance();
    for (int i = 0; i < shares.length; i++) {
      balances[i] = Math.min(most, balances[i] + wait * shares[i]);
    }
    balances[search]--;
  }

  /** Returns whether a search may take a turn that is not yet its own. */
  boolean mayBorrow(int search) {
    return shares[search] > 0 && balances[search] > -mostBalance();
  }

  /** Books a turn that a search took early. */
  void borrow(int search) {
    balances[search]--;
  }

  /** Sets what a search counts as gaining over as many evaluations as the run has had. */
  void grant(int search, double standingGain) {
    standingGains[search] = standingGain;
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
    for (int i = 0; i < shares.length; i++) {
      gains[i] = kept * gains[i] + TINY;
      uses[i] = kept * uses[i] + TINY;
      shares[i] = floors[i] > 0 ? gains[i] / (uses[i] + 1) + standingGains[i] / (told + 1.0) : 0;
    }
    double others = Vectors.sum(floors) - floors[0];
    double granted = Math.min(others, 1 - floors[0]);
    double perRate = (1 - floors[0] - granted) / Vectors.sum(shares);
    for (int i = 0; i < shares.length; i++) {
      double floor = i == 0 || granted == others ? floors[i] : floors[i] * granted / others;
      shares[i] = floor + perRate * shares[i];
    }
  }

  private double mostBalance() {
    return LEAST_BALANCE + BALANCE_SHARE * (double) told;
  }
}
