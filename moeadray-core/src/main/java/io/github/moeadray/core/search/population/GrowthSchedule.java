package io.github.moeadray.core.search.population;

/**
 * Decides when the population grows and its directions adapt: whenever its members have nearly
 * stopped gaining. Few members converge sooner, and many describe the front better; once the first
 * is done, the second is what is left. It needs no budget, so a run is the same however long it
 * will be.
 */
final class GrowthSchedule {
  // A mean relative gain per member and window. Lower leaves a front thin for long, for no gain.
  private static final double STALLED = 0.025;
  // Each adaptation reads the whole archive, so the steps are few.
  private static final int GROWTH = 2;
  // A window lets every member try each variable a few times, and lengthens with the run.
  private static final double GENERATIONS_PER_VARIABLE = 3;
  private static final double LEAST_SHARE = 0.15;

  // At full size there is only the layout to refine.
  private static final double FULL_SIZE_SHARE = 0.4;

  private final int variables;
  private final int fullSize;
  private long told;
  private long windowStart;
  private double gain;

  GrowthSchedule(int variables, int fullSize) {
    this.variables = variables;
    this.fullSize = fullSize;
  }

  /** Counts an evaluation, and the relative gain that it brought the members. */
  void add(double relativeGain) {
    told++;
    gain += relativeGain;
  }

  /** Returns whether a population of this size should adapt now. */
  boolean isDue(int size) {
    double shortest = GENERATIONS_PER_VARIABLE * Math.max(1, variables) * size;
    long window = told - windowStart;
    if (window < Math.max(shortest, (size < fullSize ? LEAST_SHARE : FULL_SIZE_SHARE) * told)) {
      return false;
    }
    // A longer window must show more, or slow and steady gains would keep the front thin for good.
    boolean stalled = gain < STALLED * size * Math.sqrt(window / shortest);
    windowStart = told;
    gain = 0;
    return stalled;
  }

  int nextSize(int size) {
    return Math.min(fullSize, GROWTH * size);
  }
}
