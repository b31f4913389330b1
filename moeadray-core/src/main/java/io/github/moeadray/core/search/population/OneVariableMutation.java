package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Changes one variable: to anywhere in its range, by a step large enough to leave a local optimum,
 * or now and then by one small enough to refine a variable in which all members agree.
 *
 * <p>Each variable's changes follow the golden-ratio sequence, which fills every gap in turn.
 * Random draws would find a narrow basin as soon on average, but in some runs never.
 */
public final class OneVariableMutation {
  // The shares of resets, which cross any ridge, and of fine steps among the rest.
  private static final double ANYWHERE = 0.3;
  private static final double FINE = 0.15;
  // Steps reach down to 1/128 of the range, and fine ones to 1/32,768.
  private static final int COARSE_OCTAVES = 7;
  private static final int FINE_OCTAVES = 8;
  private static final double GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

  private final Space space;
  private final RandomGenerator random;
  private final double[] phases;

  OneVariableMutation(Space space, RandomGenerator random) {
    this.space = space;
    this.random = random;
    phases = new double[space.dimensions()];
    Arrays.setAll(phases, i -> random.nextDouble());
  }

  void apply(Trial trial) {
    int variable = space.drawVariable(trial.choices, random);
    if (variable >= space.dimensions() || !space.isPlainPosition(variable)) {
      space.step(trial, variable, random);
      return;
    }
    double phase = phases[variable] + GOLDEN_STEP;
    phase -= (int) phase;
    phases[variable] = phase;
    if (phase < ANYWHERE) {
      trial.position[variable] = phase / ANYWHERE;
      return;
    }
    double signed = 2 * (phase - ANYWHERE) / (1 - ANYWHERE) - 1;
    double length = length(Math.abs(signed));
    long steps = space.steps(variable);
    if (steps > 0 && length * steps < 1) {
      space.stepInteger(trial.position, variable, random);
    } else {
      trial.position[variable] += Math.copySign(length, signed);
    }
  }

  /** Maps [0, 1] onto lengths that rise to the whole range, evenly within each octave. */
  private static double length(double rank) {
    double octaves =
        rank < FINE
            ? COARSE_OCTAVES + FINE_OCTAVES * (1 - rank / FINE)
            : COARSE_OCTAVES * (1 - rank) / (1 - FINE);
    int whole = (int) octaves;
    return (1 - (octaves - whole) / 2) / (1 << whole);
  }
}
