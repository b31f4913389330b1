package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.square;

import io.github.moeadray.Problem;
import java.util.Random;

/**
 * A craft sets its thrust and heading on 12 legs, and must end at a given place and velocity. The
 * true front has the least-norm thrust for each duration.
 */
final class Rendezvous implements Definition {
  private static final int LEGS = 12;
  private static final double TOLERANCE = 1e-3;
  private static final int SAMPLES = 1000;

  private final double[] place;
  private final double[] firstVelocity;
  private final double[] lastVelocity;

  Rendezvous(Random random) {
    place = reals(random, 2, 2, 4);
    firstVelocity = reals(random, 2, -0.5, 0.5);
    lastVelocity = reals(random, 2, -0.5, 0.5);
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder
        .real("duration", 4, 12)
        .reals("thrust", LEGS, 0, 4)
        .reals("heading", LEGS, -Math.PI, Math.PI);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("time").minimize("energy");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    for (int axis = 0; axis < 2; axis++) {
      builder.equalTo("place" + axis, place[axis], TOLERANCE);
      builder.equalTo("velocity" + axis, lastVelocity[axis], TOLERANCE);
    }
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] values = {x[0], 0, 0, firstVelocity[0], 0, firstVelocity[1]};
    double time = x[0] / LEGS;
    for (int leg = 1; leg <= LEGS; leg++) {
      values[1] += square(x[leg]) * time;
      for (int axis = 0; axis < 2; axis++) {
        double push = x[leg] * (axis == 0 ? Math.cos(x[LEGS + leg]) : Math.sin(x[LEGS + leg]));
        values[2 + 2 * axis] += time * (values[3 + 2 * axis] + push * time / 2);
        values[3 + 2 * axis] += push * time;
      }
    }
    return values;
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet front = new ParetoSet();
    for (int k = 0; k <= SAMPLES; k++) {
      double time = 4 + 8.0 * k / SAMPLES;
      double energy = 0;
      for (int axis = 0; axis < 2; axis++) {
        double gap = place[axis] - time * (firstVelocity[axis] + lastVelocity[axis]) / 2;
        energy +=
            square(lastVelocity[axis] - firstVelocity[axis]) / time
                + 12 * square(gap / time) / time * square(LEGS) / (square(LEGS) - 1);
      }
      front.add(time, energy);
    }
    return front;
  }
}
