package io.github.moeadray.benchmarks.problem;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Collections;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * LIR-CMOP 1 to 14 of Fan et al. (2019), with the formulas that its author Wenji Li gives in
 * PlatEMO. A constraint is met at zero and above. jMetal 6.6's classes depart from them:
 *
 * <ul>
 *   <li>In 2 to 4 the distance variables follow a sine and a cosine of x₁, as in 1, and not x₁.
 *   <li>In 5 and 6 the second objective has 7057 for 0.7057, so no constraint ever binds.
 *   <li>In 7 and 8 every evaluation throws.
 *   <li>In 9 to 12 the second objective has 1.7957 for 1.7057. In 9 the wave is also reversed.
 *   <li>In 13 and 14 three angles have π/2 + x for πx/2, and 14 lacks its third constraint.
 * </ul>
 */
@SuppressWarnings("serial")
final class LirCmop extends AbstractDoubleProblem {
  private static final int VARIABLES = 30;
  private static final double OFFSET = 0.7057;
  private static final double ROOT_HALF = sqrt(0.5);

  // For problems 5 to 12, each infeasible ellipse as its centre and its two axes.
  private static final double[][][] ELLIPSES = {
    {{1.6, 1.6, 2, 4}, {2.5, 2.5, 2, 8}},
    {{1.8, 1.8, 2, 8}, {2.8, 2.8, 2, 8}},
    {{1.2, 1.2, 2, 6}, {2.25, 2.25, 2.5, 12}, {3.5, 3.5, 2.5, 10}},
    {{1.2, 1.2, 2, 6}, {2.25, 2.25, 2.5, 12}, {3.5, 3.5, 2.5, 10}},
    {{1.4, 1.4, 1.5, 6}},
    {{1.1, 1.2, 2, 4}},
    {{1.2, 1.2, 1.5, 5}},
    {{1.6, 1.6, 1.5, 6}}
  };

  // For problems 9 to 12, how far from the origin the wave lies.
  private static final double[] WAVE_LEVELS = {2, 1, 2.1, 2.5};

  // For problems 13 and 14, the inner and outer radius of each infeasible shell.
  private static final double[][] SHELLS = {{2, 3}, {1.8, 1.9}, {1.6, 1.75}};

  private final int number;
  private final boolean convex;

  LirCmop(int number) {
    this.number = number;
    convex = List.of(2, 4, 5, 7, 10, 11).contains(number);
    name = "LIRCMOP" + number;
    numberOfObjectives = number >= 13 ? 3 : 2;
    numberOfConstraints = List.of(3, 4, 7, 8, 14).contains(number) ? 3 : 2;
    variableBounds(Collections.nCopies(VARIABLES, 0.0), Collections.nCopies(VARIABLES, 1.0));
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    if (number <= 4) {
      inThinBands(solution.variables(), solution.objectives(), solution.constraints());
    } else if (number <= 12) {
      behindEllipses(solution.variables(), solution.objectives(), solution.constraints());
    } else {
      behindShells(solution.variables(), solution.objectives(), solution.constraints());
    }
    return solution;
  }

  private void inThinBands(List<Double> x, double[] f, double[] c) {
    double t = x.get(0);
    double[] targets = {number == 1 ? sin(PI / 2 * t) : t, number == 1 ? cos(PI / 2 * t) : t};
    double[] g = new double[2];
    for (int i = 1; i < VARIABLES; i++) {
      g[i % 2] += square(x.get(i) - targets[i % 2]);
    }
    f[0] = t + g[0];
    f[1] = shape(t) + g[1];
    c[0] = (0.51 - g[0]) * (g[0] - 0.5);
    c[1] = (0.51 - g[1]) * (g[1] - 0.5);
    if (c.length == 3) {
      c[2] = sin(20 * PI * t) - 0.5;
    }
  }

  private void behindEllipses(List<Double> x, double[] f, double[] c) {
    double t = x.get(0);
    double[] g = new double[2];
    for (int i = 1; i < VARIABLES; i++) {
      double angle = PI / 2 * t * (i + 1) / VARIABLES;
      g[i % 2] += 10 * square(x.get(i) - (i % 2 == 0 ? sin(angle) : cos(angle)));
    }
    if (number <= 8) {
      f[0] = t + g[0] + OFFSET;
      f[1] = shape(t) + g[1] + OFFSET;
    } else {
      f[0] = (1 + OFFSET) * t * (1 + g[0]);
      f[1] = (1 + OFFSET) * shape(t) * (1 + g[1]);
      double wave = sin(4 * PI * ROOT_HALF * (f[0] - f[1]));
      c[1] = ROOT_HALF * (f[0] + f[1]) - wave - WAVE_LEVELS[number - 9];
    }
    double[][] ellipses = ELLIPSES[number - 5];
    for (int k = 0; k < ellipses.length; k++) {
      double u = ROOT_HALF * (f[0] - ellipses[k][0]);
      double v = ROOT_HALF * (f[1] - ellipses[k][1]);
      c[k] = square((u + v) / ellipses[k][2]) + square((v - u) / ellipses[k][3]) - 0.1;
    }
  }

  private static void behindShells(List<Double> x, double[] f, double[] c) {
    double radius = 1 + OFFSET;
    for (int i = 2; i < VARIABLES; i++) {
      radius += 10 * square(x.get(i) - 0.5);
    }
    f[0] = radius * cos(PI / 2 * x.get(0)) * cos(PI / 2 * x.get(1));
    f[1] = radius * cos(PI / 2 * x.get(0)) * sin(PI / 2 * x.get(1));
    f[2] = radius * sin(PI / 2 * x.get(0));
    for (int k = 0; k < c.length; k++) {
      c[k] = (square(radius) - square(SHELLS[k][0])) * (square(radius) - square(SHELLS[k][1]));
    }
  }

  private double shape(double t) {
    return 1 - (convex ? sqrt(t) : t * t);
  }

  private static double square(double value) {
    return value * value;
  }
}
