package io.github.moeadray.cases.noisy;

import static io.github.moeadray.cases.noisy.Model.square;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A function of reals, with normal noise of a fixed deviation on each output. */
final class Blurred implements Model {
  private final int size;
  private final UnaryOperator<double[]> mean;
  private final List<double[]> optimal;
  private final double[] deviations;
  private final double[] limits;

  private Blurred(
      int size,
      UnaryOperator<double[]> mean,
      List<double[]> optimal,
      double[] deviations,
      double... limits) {
    this.size = size;
    this.mean = mean;
    this.optimal = optimal;
    this.deviations = deviations;
    this.limits = limits;
  }

  /** ZDT1 with its optimum inside the box. */
  static Model zdt1(int size, double deviation) {
    UnaryOperator<double[]> mean =
        x -> {
          double g = 1;
          for (int i = 1; i < size; i++) {
            g += 9 * Math.abs(x[i] - shift(i)) / (size - 1);
          }
          return new double[] {x[0], g - Math.sqrt(g * x[0])};
        };
    return new Blurred(
        size, mean, Model.curve(t -> shifted(size, t * t)), new double[] {deviation, deviation});
  }

  /** DTLZ2 with three objectives and a shifted optimum. */
  static Model dtlz2(double deviation) {
    UnaryOperator<double[]> mean =
        x -> {
          double radius = 1 + squaredDistance(x);
          double up = x[0] * Math.PI / 2;
          double around = x[1] * Math.PI / 2;
          double flat = radius * Math.cos(up);
          return new double[] {
            flat * Math.cos(around), flat * Math.sin(around), radius * Math.sin(up)
          };
        };
    List<double[]> grid =
        IntStream.range(0, 51 * 51)
            .mapToObj(k -> shifted(10, Math.floorDiv(k, 51) / 50.0, k % 51 / 50.0))
            .toList();
    return new Blurred(10, mean, grid, new double[] {deviation, deviation, deviation});
  }

  /** The whole front lies on a curved limit, which is measured with noise. */
  static Model curvedLimit(int size) {
    return new Blurred(
        size,
        x -> new double[] {x[0], x[1], square(1 - x[0]) + square(1 - x[1]) + squaredDistance(x)},
        Model.curve(
            t ->
                shifted(
                    size,
                    1 - 0.9 * Math.cos(t * Math.PI / 2),
                    1 - 0.9 * Math.sin(t * Math.PI / 2))),
        new double[] {0.01, 0.01, 0.08},
        0.81);
  }

  /** Noisy objectives, and the whole front on an exact limit that is no quadratic. */
  static Model exactLimit() {
    return new Blurred(
        6,
        x ->
            new double[] {
              x[0],
              x[1],
              Math.cbrt(Math.pow(1 - x[0], 3) + Math.pow(1 - x[1], 3) + squaredDistance(x))
            },
        Model.curve(t -> shifted(6, 1 - 0.9 * Math.cbrt(t), 1 - 0.9 * Math.cbrt(1 - t))),
        new double[] {0.05, 0.05, 0},
        0.9);
  }

  /** Exact objectives. An exact sum bounds one part of the front, and a noisy sum the other. */
  static Model linearLimits() {
    UnaryOperator<double[]> mean =
        x -> {
          double[] y = new double[4];
          for (int i = 0; i < 8; i++) {
            y[i / 4] += square(1 - x[i]) / 4;
            y[2] += x[i];
            y[3] += (i < 4 ? 1.5 : 0.5) * x[i];
          }
          return y;
        };
    List<double[]> optimal =
        Model.curve(
            t -> {
              double a = 0.1 + 0.6 * t;
              double b = Math.max(0, Math.min(1.1 - a, 2.1 - 3 * a));
              return new double[] {a, a, a, a, b, b, b, b};
            });
    return new Blurred(8, mean, optimal, new double[] {0, 0, 0, 0.2}, 4.4, 4.2);
  }

  /** A bowl under ripples that no quadratic follows, with little noise. */
  static Model ripples() {
    UnaryOperator<double[]> mean =
        x -> {
          double g = 0;
          for (int i = 1; i < x.length; i++) {
            double off = x[i] - shift(i);
            g += Math.abs(off) * (off > 0 ? 1 : 0.2) + 0.05 * (1 - Math.cos(40 * off));
          }
          return new double[] {x[0] + g, square(1 - x[0]) + g};
        };
    return new Blurred(6, mean, Model.curve(t -> shifted(6, t)), new double[] {0.01, 0.01});
  }

  private static double shift(int index) {
    return 0.2 + 0.6 * (index * 0.618034 % 1);
  }

  /** Returns the design that begins with these values and is optimal in the others. */
  private static double[] shifted(int size, double... first) {
    return IntStream.range(0, size)
        .mapToDouble(i -> i < first.length ? first[i] : shift(i))
        .toArray();
  }

  /** Returns how far the variables after the first two are from their optimum. */
  private static double squaredDistance(double[] x) {
    double sum = 0;
    for (int i = 2; i < x.length; i++) {
      sum += square(x[i] - shift(i));
    }
    return sum;
  }

  @Override
  public List<Gene> genes() {
    return Gene.many(size, Gene.Kind.REAL, 1);
  }

  @Override
  public int objectives() {
    return deviations.length - limits.length;
  }

  @Override
  public double[] limits() {
    return limits.clone();
  }

  @Override
  public double[] sample(double[] x, long seed) {
    SplittableRandom random = Model.ownStream(x, seed);
    double[] y = expected(x);
    Arrays.setAll(y, j -> y[j] + deviations[j] * random.nextGaussian());
    return y;
  }

  @Override
  public double[] expected(double[] x) {
    return mean.apply(x);
  }

  @Override
  public List<double[]> optimalDesigns() {
    return optimal;
  }
}
