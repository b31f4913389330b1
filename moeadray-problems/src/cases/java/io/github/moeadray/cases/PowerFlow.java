package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.square;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Optimal power flow, in the manner of problems 36 to 46 of Kumar et al., "A benchmark-suite of
 * real-world constrained multi-objective optimization problems and some baseline results" (2021),
 * with that suite's budget and tolerance. The networks are made up.
 *
 * <p>The variables are the real and imaginary voltages of all buses but the first, which is held at
 * 1, and the active and reactive outputs of the generators. The objectives are their cost and the
 * power lost in the lines. Each bus balances both kinds of power. The yardstick is the best front
 * that gradient solvers found.
 *
 * @param wide whether each part of a voltage ranges over [-1, 1], which lets in feasible designs at
 *     collapsed voltages; otherwise the bounds are those that an engineer would write
 * @param idleLimits how many further curved limits there are, which never bind
 */
record PowerFlow(
    int buses,
    List<Line> lines,
    int[] generators,
    boolean wide,
    int idleLimits,
    Yardstick yardstick)
    implements Case {
  private static final double TOLERANCE = 1e-4;

  record Line(int from, int to, double resistance, double reactance) {}

  /** Returns twelve buses in a ring with four chords. */
  static PowerFlow grid(boolean wide, int idleLimits) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      double resistance = 0.02 + 0.015 * (i % 4);
      int from = i < 12 ? i : 2 * (i - 12);
      lines.add(
          new Line(from, i < 12 ? (i + 1) % 12 : from + 5, resistance, (2 + i % 3) * resistance));
    }
    var best =
        new Yardstick(new double[] {0, 0.00725}, new double[] {3.26, 0.0889}, 0.9328, List.of());
    return new PowerFlow(12, lines, new int[] {3, 6, 8, 10}, wide, idleLimits, best);
  }

  /** Returns a radial feeder whose short lines make a voltage matter to about seven digits. */
  static PowerFlow feeder(boolean wide) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      double resistance = 0.0006 + 0.0003 * (i % 3);
      lines.add(new Line(i == 8 ? 3 : i, i + 1, resistance, 1.7 * resistance));
    }
    var best =
        new Yardstick(new double[] {0, 0.00117}, new double[] {2.44, 0.0157}, 0.9206, List.of());
    return new PowerFlow(13, lines, new int[] {7, 11}, wide, 0, best);
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder
        .reals("real", buses - 1, wide ? -1 : 0.8, 1)
        .reals("imaginary", buses - 1, wide ? -1 : -0.3, wide ? 1 : 0.3)
        .reals("active", generators.length, 0, 1)
        .reals("reactive", generators.length, 0, 1);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("cost").minimize("loss");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    for (int k = 0; k < 2 * (buses - 1); k++) {
      builder.equalTo("balance" + k, 0, TOLERANCE);
    }
    for (int k = 0; k < idleLimits; k++) {
      builder.atMost("idle" + k, 10);
    }
  }

  @Override
  public OptionalLong evaluations() {
    return OptionalLong.of(80_000);
  }

  @Override
  public double[] evaluate(double[] x) {
    int free = buses - 1;
    double[] real = Vectors.table(buses, i -> i == 0 ? 1 : x[i - 1]);
    double[] imaginary = Vectors.table(buses, i -> i == 0 ? 0 : x[free + i - 1]);
    double[][] current = currents(real, imaginary);
    double[] values = new double[2 * buses + idleLimits];
    for (int i = 0; i < buses; i++) {
      double active = real[i] * current[0][i] + imaginary[i] * current[1][i];
      values[1] += active;
      if (i > 0) {
        double load = 0.1 + 0.05 * (3 * i % 5);
        values[1 + i] = active + load;
        values[buses + i] = imaginary[i] * current[0][i] - real[i] * current[1][i] + 0.4 * load;
      }
    }
    for (int k = 0; k < generators.length; k++) {
      double active = x[2 * free + k];
      values[0] += (1 + 0.6 * k) * active + 0.05 * active * active;
      values[1 + generators[k]] -= active;
      values[buses + generators[k]] -= x[2 * free + generators.length + k];
    }
    for (int k = 0; k < idleLimits; k++) {
      values[2 * buses + k] = square(x[k % x.length] - x[(7 * k + k / x.length + 1) % x.length]);
    }
    return values;
  }

  /** Returns the real and the imaginary current that each bus sends into its lines. */
  private double[][] currents(double[] real, double[] imaginary) {
    double[][] current = new double[2][buses];
    for (Line line : lines) {
      double realDrop = real[line.from] - real[line.to];
      double imaginaryDrop = imaginary[line.from] - imaginary[line.to];
      double impedance = square(line.resistance) + square(line.reactance);
      double[] flow = {
        (realDrop * line.resistance + imaginaryDrop * line.reactance) / impedance,
        (imaginaryDrop * line.resistance - realDrop * line.reactance) / impedance
      };
      for (int part = 0; part < 2; part++) {
        current[part][line.from] += flow[part];
        current[part][line.to] -= flow[part];
      }
    }
    return current;
  }
}
