package io.github.moeadray.core.combination;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The values of a variable, group or structure, as the manual defines them.
 *
 * @param lower the least of any one number, which with {@code upper} scales it for the outputs
 * @param inactive the numbers while a condition does not hold
 * @param labels the values that a condition may name; empty if it cannot be a condition
 */
record Domain(
    Step<Problem.Builder> declaration,
    boolean discrete,
    double lower,
    double upper,
    double[] inactive,
    List<?> labels,
    Function<Dice, double[]> sampler,
    Predicate<double[]> rule) {

  int size() {
    return inactive.length;
  }

  boolean contains(double[] values) {
    return Arrays.stream(values).allMatch(v -> v >= lower && v <= upper) && rule.test(values);
  }
}
