package io.github.moeadray.cases;

import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One way to put the variables of a {@link Case} to the optimizer.
 *
 * @param variables declares them
 * @param decode gives the argument of {@link Case#evaluate} for a design
 * @param constrained whether to declare the constraints; false if every design meets them
 * @param encode gives the numbers of a design, for an argument of {@link Case#evaluate}
 */
record Formulation(
    Consumer<Problem.Builder> variables,
    Function<Variables, double[]> decode,
    boolean constrained,
    UnaryOperator<double[]> encode) {
  /** Makes one that takes a starting design as it was written. */
  Formulation(
      Consumer<Problem.Builder> variables,
      Function<Variables, double[]> decode,
      boolean constrained) {
    this(variables, decode, constrained, UnaryOperator.identity());
  }

  /** Returns the variables and constraints as the user wrote them. */
  static Formulation asWritten(Case definition) {
    return new Formulation(definition::declareVariables, Variables::toArray, true);
  }

  /** Returns the same variables in a random order, under names that tell nothing. */
  static Formulation shuffled(Case definition, long seed) {
    Problem.Builder written = Problem.builder("written");
    definition.declareVariables(written);
    Problem problem = written.minimize("unused").build();
    if (!problem.structures().isEmpty()) {
      // The cases number the items of their structures at random already.
      return asWritten(definition);
    }
    List<Problem.Variable> variables = problem.variables();
    List<Integer> places = new ArrayList<>(IntStream.range(0, variables.size()).boxed().toList());
    // Scrambled, or a seed equal to the instance would undo the shuffle that made the instance.
    Collections.shuffle(places, new Random(new SplittableRandom(seed).nextLong()));
    int[] order = places.stream().mapToInt(Integer::intValue).toArray();
    return new Formulation(
        builder -> {
          for (int i = 0; i < order.length; i++) {
            declare(builder, "x" + i, variables.get(order[i]));
          }
        },
        design -> {
          double[] values = design.toArray();
          double[] x = new double[order.length];
          for (int i = 0; i < order.length; i++) {
            x[order[i]] = values[i];
          }
          return x;
        },
        true,
        x -> Vectors.table(order.length, i -> x[order[i]]));
  }

  private static void declare(Problem.Builder builder, String name, Problem.Variable like) {
    switch (like.type()) {
      case REAL -> builder.real(name, like.lower(), like.upper());
      case LOG_REAL -> builder.logReal(name, like.lower(), like.upper());
      case INTEGER -> builder.integer(name, (int) like.lower(), (int) like.upper());
      case BOOLEAN -> builder.bool(name);
      case CHOICE -> builder.choice(name, like.labels());
      default ->
          throw new IllegalArgumentException(
              like.name() + " is of type " + like.type() + "; add that type to Formulation");
    }
  }
}
