package io.github.moeadray.cases;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on arrays, in index order. */
final class Vectors {
  private Vectors() {}

  static double square(double value) {
    return value * value;
  }

  static double sum(double[] values) {
    return sum(values, 0, values.length);
  }

  static double sum(double[] values, int from, int to) {
    double total = 0;
    for (int i = from; i < to; i++) {
      total += values[i];
    }
    return total;
  }

  static double dot(double[] left, double[] right) {
    double total = 0;
    for (int i = 0; i < left.length; i++) {
      total += left[i] * right[i];
    }
    return total;
  }

  static double[] table(int count, IntToDoubleFunction entry) {
    double[] values = new double[count];
    Arrays.setAll(values, entry);
    return values;
  }

  /** Draws reals evenly between two bounds. */
  static double[] reals(Random random, int count, double least, double most) {
    return table(count, i -> least + (most - least) * random.nextDouble());
  }

  /** Draws whole numbers from {@code least} to {@code most}, inclusive. */
  static double[] wholeNumbers(Random random, int count, int least, int most) {
    return random.ints(count, least, most + 1).asDoubleStream().toArray();
  }
}
