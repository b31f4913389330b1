package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.square;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import io.github.moeadray.Problem;
import java.util.Random;
import java.util.function.Function;

/**
 * Fronts in pieces whose optimal designs lie on curves. One or two reals give the place on the
 * front. Each other real has its best value on a seeded wave of that place, so a design cannot get
 * from one piece to the next by changing a few of them.
 */
public enum Pieces {
  /** Five short pieces of a line, with smooth hills between them. */
  ISLANDS(2, 12) {
    @Override
    double[] objectives(double u, double v, double distance) {
      double hill = 0.6 * square(sin(4 * PI * u));
      return new double[] {u + hill + distance, 1 - u + hill + distance};
    }
  },
  /** Three pieces of a concave arc, with cliffs between them. The middle one is hardest to near. */
  TERRACES(2, 10) {
    @Override
    double[] objectives(double u, double v, double distance) {
      int part = Math.min(4, (int) (5 * u));
      double radius = (part % 2 == 0 ? 1 : 2) + (part == 2 ? 8 : 2) * distance;
      return new double[] {radius * sin(PI / 2 * u), radius * cos(PI / 2 * u)};
    }
  },
  /** Four pieces of a convex curve, where the distance has a cusp at the optimal designs. */
  RIDGES(2, 8) {
    @Override
    double[] objectives(double u, double v, double distance) {
      double height = Math.max(0, -cos(6 * PI * u)) + Math.sqrt(distance);
      return new double[] {u + height, square(1 - u) + height};
    }
  },
  /** Two pieces, and a corner that any design reaches and that dominates all but the best. */
  CORNER(2, 8) {
    @Override
    double[] objectives(double u, double v, double distance) {
      double height = Math.max(0, -cos(2 * PI * u) - 0.5) + 4 * Math.sqrt(u * distance);
      return new double[] {u + height, 1 - u * u + height};
    }
  },
  /** Nine patches of a plane, in three objectives. */
  PATCHES(3, 10) {
    @Override
    double[] objectives(double u, double v, double distance) {
      double size = 1 + Math.max(0, -cos(4 * PI * u)) + Math.max(0, -cos(4 * PI * v)) + distance;
      double w = 0.2 + 0.8 * u;
      return new double[] {size * w * v, size * w * (1 - v), size * (1 - w)};
    }
  };

  private final int objectiveCount;
  private final int variables;

  Pieces(int objectiveCount, int variables) {
    this.objectiveCount = objectiveCount;
    this.variables = variables;
  }

  /** Returns the objectives at a place, for a squared distance from the optimal designs. */
  abstract double[] objectives(double u, double v, double distance);

  /** Returns the objectives of the best design at a place. The front is among these. */
  public double[] best(double u, double v) {
    return objectives(u, v, 0);
  }

  /** Returns the problem whose waves come from this seed. */
  public Problem problem(long instance) {
    Random random = new Random(instance);
    double[] rates = Vectors.reals(random, variables, PI, 3 * PI);
    double[] phases = Vectors.reals(random, variables, 0, 2 * PI);
    double[] middles = Vectors.reals(random, variables, 0.35, 0.65);
    Function<double[], double[]> function =
        x -> {
          double distance = 0;
          for (int i = objectiveCount - 1; i < variables; i++) {
            double place = x[i % (objectiveCount - 1)];
            distance += square(x[i] - middles[i] - 0.3 * sin(rates[i] * place + phases[i]));
          }
          return objectives(x[0], x[1], 4 * distance);
        };
    Problem.Builder builder = Problem.builder(name()).reals("x", variables, 0, 1);
    for (int j = 0; j < objectiveCount; j++) {
      builder.minimize("f" + j);
    }
    return builder
        .evaluatedBy(
            (design, out) -> {
              double[] values = function.apply(design.toArray());
              for (int j = 0; j < values.length; j++) {
                out.set(j, values[j]);
              }
            })
        .build();
  }
}
