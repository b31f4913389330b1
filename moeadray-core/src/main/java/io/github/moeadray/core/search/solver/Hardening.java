package io.github.moeadray.core.search.solver;

/**
 * Makes the limits of a descent soft at first, and hardens them in stages. So the objectives choose
 * which feasible region it enters, and it can cross an infeasible one. Heading for feasibility
 * first tends to end in a useless region.
 */
final class Hardening {
  private static final double FACTOR = 5;

  // A stage ends with a step that gains less than this part of the penalty, or after so many.
  private static final double LEAST_GAIN_OF_PENALTY = 0.1;
  private static final int MOST_STEPS_PER_STAGE = 8;

  // In ranges of the front. While a descent gains more, it has not come up against a limit yet.
  private static final double FREE_GAIN = 0.01;

  // The limits turn hard at this distance, or after so many stages that came little nearer.
  private static final double NEARLY_FEASIBLE = 1e-3;
  private static final int MOST_STUCK_STAGES = 3;
  private static final double STUCK = 0.7;

  private double softness;
  private int steps;
  private int stuckStages;
  private double lastDistance = Double.POSITIVE_INFINITY;

  /** Starts at a softness as {@link StepProgram} takes it; with 0 the limits are hard at once. */
  Hardening(double softness) {
    this.softness = Double.isFinite(softness) ? softness : 0;
  }

  double softness() {
    return softness;
  }

  boolean isHard() {
    return softness == 0;
  }

  /** Takes what a step gained, and how far from feasibility it ended. */
  void afterStep(double distance, double gain) {
    double penalty = distance * distance / (2 * softness);
    if (distance == 0
        ? gain > FREE_GAIN
        : gain > LEAST_GAIN_OF_PENALTY * penalty && ++steps < MOST_STEPS_PER_STAGE) {
      return;
    }
    steps = 0;
    stuckStages = distance < STUCK * lastDistance ? 0 : stuckStages + 1;
    lastDistance = distance;
    softness =
        distance < NEARLY_FEASIBLE || stuckStages == MOST_STUCK_STAGES ? 0 : softness / FACTOR;
  }
}
