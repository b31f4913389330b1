package io.github.moeadray.core.search.walk;

/**
 * Watches for a region in which evaluations fail. Failures by chance are told from it by the tiny
 * steps that measure slopes: those stay beside a design that worked, so only chance fails them.
 */
final class FailingRegion {
  // In evaluations.
  private static final double MEMORY = 200;
  // Shares that differ by less may do so by chance, and a rare failure hinders no search.
  private static final double LEAST_EXCESS = 0.1;

  private double recentShare;
  private long measurements;
  private long failedMeasurements;

  void observe(boolean hasFailed, boolean isMeasurement) {
    int failed = hasFailed ? 1 : 0;
    if (isMeasurement) {
      measurements++;
      failedMeasurements += failed;
    } else if (hasFailed || recentShare > LEAST_EXCESS / MEMORY) {
      // The share stops fading before it is a subnormal number, whose arithmetic is slow.
      recentShare += (failed - recentShare) / MEMORY;
    }
  }

  /** Returns the share of recent designs that failed for where they lie. */
  double pressure() {
    double chance = (failedMeasurements + 1.0) / (measurements + 1.0);
    return Math.max(0, recentShare - chance - LEAST_EXCESS);
  }
}
