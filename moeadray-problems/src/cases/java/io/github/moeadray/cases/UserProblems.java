package io.github.moeadray.cases;

import java.util.List;
import java.util.Random;

/** Problems the way users write them, with sums, counts, budgets and balances. */
public final class UserProblems {
  /** The names of the problems that declare none of their structure. */
  public static final List<String> NAMES =
      List.of(
          "tightKnapsack",
          "integerSum",
          "hourlyBalance",
          "assignmentMatrix",
          "wideBounds",
          "lineup",
          "fewIngredients",
          "sparseFeatures",
          "conditionalModels",
          "simplexRemainder",
          "chainedEqualities");

  /** The names of further problems: curved equalities, and a thousand reals. */
  public static final List<String> FURTHER_NAMES =
      List.of("sphere10", "sphere30", "spheres30x10", "fixedVolume", "bowl1000", "coupledBowl1000");

  /** The names of those that can also be {@linkplain UserProblem#declared declared}. */
  public static final List<String> DECLARABLE =
      List.of("assignmentMatrix", "lineup", "fewIngredients", "conditionalModels");

  private UserProblems() {}

  /**
   * Returns a problem whose data is drawn with the seed {@code instance}. {@code wideBounds} and
   * {@code chainedEqualities} draw nothing. An unknown name is refused.
   */
  public static UserProblem of(String name, long instance) {
    Random random = new Random(instance);
    return switch (name) {
      case "tightKnapsack" -> asWritten(name, new TightKnapsack(random, 1585, 2000));
      case "integerSum" -> asWritten(name, new IntegerSum(random, 388, 30, 500));
      case "hourlyBalance" -> asWritten(name, new HourlyBalance(random, 24));
      case "assignmentMatrix" -> asWritten(name, new AssignmentMatrix(random, 10));
      case "wideBounds" -> asWritten(name, new WideBounds());
      case "lineup" -> asWritten(name, new Lineup(random, 75, 1, 4, 4, 2));
      case "fewIngredients" -> asWritten(name, new FewIngredients(random, 30));
      case "sparseFeatures" -> asWritten(name, new SparseFeatures(random, 1000, 20));
      case "conditionalModels" -> asWritten(name, new ConditionalModels(random));
      case "simplexRemainder" -> asWritten(name, new SimplexRemainder(random, 50));
      case "chainedEqualities" -> asWritten(name, new ChainedEqualities());
      case "sphere10" -> asWritten(name, new Spheres(random, 1, 10, 1e-4));
      case "sphere30" -> asWritten(name, new Spheres(random, 1, 30, 1e-4));
      case "spheres30x10" -> asWritten(name, new Spheres(random, 10, 3, 1e-3));
      case "fixedVolume" -> asWritten(name, new FixedVolume(random, 5));
      case "bowl1000" -> asWritten(name, Bowl.round(random, 1000));
      case "coupledBowl1000" -> asWritten(name, Bowl.coupled(random, 1000));
      default ->
          asWritten(
              name,
              CurvedCases.of(name, random)
                  .or(() -> InteractingCases.of(name, random))
                  .orElseThrow(() -> unknown(name)));
    };
  }

  private static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(
        "no problem is named "
            + name
            + "; use one of "
            + List.of(NAMES, FURTHER_NAMES, CurvedCases.NAMES, InteractingCases.NAMES));
  }

  private static UserProblem asWritten(String name, Case definition) {
    return new UserProblem(name, definition, Formulation.asWritten(definition));
  }
}
