package io.github.moeadray.cases;

import com.google.common.base.Suppliers;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One instance of the {@link UserProblems}, perhaps disguised. Immutable and thread-safe. */
public final class UserProblem {
  private final String name;
  private final Case definition;
  private final Supplier<Yardstick> yardstick;
  private final Formulation formulation;
  private final boolean bent;

  UserProblem(String name, Case definition, Formulation formulation) {
    this(name, definition, Suppliers.memoize(definition::yardstick), formulation, false);
  }

  private UserProblem(
      String name,
      Case definition,
      Supplier<Yardstick> yardstick,
      Formulation formulation,
      boolean bent) {
    this.name = name;
    this.definition = definition;
    this.yardstick = yardstick;
    this.formulation = formulation;
    this.bent = bent;
  }

  /** Returns this instance with the variables that the user wrote in a seeded random order. */
  public UserProblem shuffled(long seed) {
    return new UserProblem(
        name, definition, yardstick, Formulation.shuffled(definition, seed), bent);
  }

  /** Returns this instance with its structure declared. One that has no such form is refused. */
  public UserProblem declared() {
    Formulation declared =
        definition
            .declared()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        name + " has no declared form; use one of " + UserProblems.DECLARABLE));
    return new UserProblem(name, definition, yardstick, declared, bent);
  }

  /**
   * Returns this instance with its first objective, as minimized, on a convex curve and its second
   * on a concave one. The score stays that of the straight values.
   */
  public UserProblem bent() {
    return new UserProblem(name, definition, yardstick, formulation, true);
  }

  /** Returns the problem to optimize. */
  public Problem problem() {
    Problem.Builder builder = declare(formulation);
    Problem declared = builder.build();
    int outputs = declared.outputs().size();
    double[] signs = signs(declared);
    return builder
        .evaluatedBy(
            (design, out) -> {
              double[] values = definition.evaluate(formulation.decode().apply(design));
              if (bent) {
                Yardstick truth = yardstick.get();
                values[0] = signs[0] * Bend.convex(truth.scale(0, signs[0] * values[0]));
                values[1] = signs[1] * Bend.concave(truth.scale(1, signs[1] * values[1]));
              }
              for (int k = 0; k < outputs; k++) {
                out.set(k, values[k]);
              }
            })
        .build();
  }

  /** Returns the budget that belongs to the problem; empty for the library's default. */
  public OptionalLong evaluations() {
    return definition.evaluations();
  }

  /** Returns a builder with the problem, its budget, and any design that its user starts from. */
  public Optimizer.Builder optimizer() {
    Optimizer.Builder builder = Optimizer.builder(problem());
    evaluations().ifPresent(count -> builder.termination(Termination.evaluations(count)));
    definition.start().ifPresent(start -> builder.startFrom(formulation.encode().apply(start)));
    return builder;
  }

  /** Returns the true front, with maximized objectives negated; empty if it is not known. */
  public List<double[]> trueFront() {
    return yardstick.get().front();
  }

  /**
   * Returns the share of the true hypervolume that solutions of {@link #problem} reach. Each is
   * evaluated anew as the user wrote the problem, and counts only if it is feasible there. A share
   * can pass 1 where the true front is a sample.
   */
  public double share(List<Solution> solutions) {
    Problem written = declare(Formulation.asWritten(definition)).build();
    double[] signs = signs(written);
    List<double[]> found = new ArrayList<>();
    for (Solution solution : solutions) {
      double[] values = definition.evaluate(formulation.decode().apply(solution.variables()));
      if (feasible(written.outputs(), values)) {
        found.add(
            IntStream.range(0, signs.length).mapToDouble(j -> signs[j] * values[j]).toArray());
      }
    }
    return yardstick.get().share(found);
  }

  private Problem.Builder declare(Formulation chosen) {
    Problem.Builder builder = Problem.builder(name);
    chosen.variables().accept(builder);
    definition.declareObjectives(builder);
    if (chosen.constrained()) {
      definition.declareConstraints(builder);
    }
    return builder;
  }

  private static double[] signs(Problem problem) {
    return problem.objectives().stream()
        .mapToDouble(objective -> objective.goal() == Problem.Output.Goal.MAXIMIZE ? -1 : 1)
        .toArray();
  }

  private static boolean feasible(List<Problem.Output> outputs, double[] values) {
    return IntStream.range(0, values.length)
        .allMatch(k -> outputs.get(k).lower() <= values[k] && values[k] <= outputs.get(k).upper());
  }
}
