package io.github.moeadray.core.combination;

import io.github.moeadray.FailurePolicy;

/**
 * Which designs fail, and the policy for them.
 *
 * @param flaky whether a design that throws does so only at its first attempt
 */
record RandomFailures(FailurePolicy policy, double throwShare, double nanShare, boolean flaky) {
  static RandomFailures draw(RandomSpace space, Dice dice, boolean noisy) {
    double nanShare = dice.oneIn(4) ? 0.6 * dice.fraction() : 0;
    if (!dice.oneIn(3)) {
      return new RandomFailures(FailurePolicy.stop(), 0, nanShare, false);
    }
    FailurePolicy policy =
        dice.oneIn(2) ? FailurePolicy.skip() : FailurePolicy.retry(dice.between(1, 2));
    // Where a batch may hold a design twice, timing would decide which attempt is the first.
    return new RandomFailures(
        policy, 0.6 * dice.fraction(), nanShare, space.isDiscrete() && dice.oneIn(2) && !noisy);
  }

  boolean throwsAt(double[] x, boolean firstAttempt) {
    return Dice.luckOf(x) < throwShare && (firstAttempt || !flaky);
  }

  boolean givesNanAt(double[] x) {
    return Dice.luckOf(x) > 1 - nanShare;
  }
}
