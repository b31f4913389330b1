package io.github.moeadray.core.search.population;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.Variation;
import io.github.moeadray.core.search.SearchOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link PopulationSearch} is assembled from. The ablation benchmark assembles others, and
 * moeadray-benchmarks/quality-tables.md has what each part is worth.
 *
 * @param moves by name
 * @param evenMoveShare the share of the evaluations that operator selection splits evenly
 * @param tournament how many subproblems compete for each evaluation
 * @param extremeShare the share of the evaluations that goes to the ends of the front
 * @param unit from the front's range in an objective to the length that is normalized to 1
 * @param leastStartSize a floor for the size of the first population
 * @param adaptation from a stalled population and its adapted successor to the one to go on with
 * @param relaxation gives a constrained problem its second population, or none
 */
public record PopulationParts(
    Map<String, Function<Move.Context, Move>> moves,
    double evenMoveShare,
    int tournament,
    double extremeShare,
    DoubleUnaryOperator unit,
    int leastStartSize,
    BiFunction<Population, Supplier<Population>, Population> adaptation,
    Function<Supplier<RelaxedPopulation>, Optional<RelaxedPopulation>> relaxation) {
  // A move that is out of favour still gets enough trials to show that its time has come.
  private static final double EVEN_MOVE_SHARE = 0.25;
  // Mild pressure, since a subproblem's credit rests on ten or so children.
  private static final int TOURNAMENT = 4;
  // The ends have neighbours on one side only, and would else lag and narrow the front.
  private static final double EXTREME_SHARE = 0.2;

  /** Returns the default algorithm's parts, with the user's plug-ins in place of ours. */
  public static PopulationParts of(SearchOptions options) {
    return new PopulationParts(
        moves(options.localSearch(), options.variation()),
        EVEN_MOVE_SHARE,
        TOURNAMENT,
        EXTREME_SHARE,
        range -> range,
        0,
        (stalled, adapted) -> adapted.get(),
        relaxed -> Optional.of(relaxed.get()));
  }

  private static Map<String, Function<Move.Context, Move>> moves(
      @Nullable LocalSearch localSearch, @Nullable Variation variation) {
    Map<String, Function<Move.Context, Move>> moves = new LinkedHashMap<>();
    if (localSearch == null) {
      moves.put("ray", RayMove::new);
    } else if (!localSearch.equals(LocalSearch.none())) {
      moves.put("local-search", context -> new LocalSearchMove(localSearch, context));
    }
    if (variation == null) {
      moves.put("crossover", CrossoverMove::new);
      moves.put("coordinate-step", CoordinateStepMove::new);
      moves.put("interpolation", InterpolationMove::new);
      moves.put("screening", ScreeningMove::new);
      moves.put("evolution", EvolutionMove::new);
      moves.put("density", DensityMove::new);
      moves.put("descent", DescentMove::new);
      moves.put("choice-trial", ChoiceTrialMove::new);
      moves.put("mutation", MutationMove::new);
    } else {
      moves.put("variation", context -> new VariationMove(variation, context));
    }
    moves.put("structure-mutation", StructureMutationMove::new);
    moves.put("structure-crossover", StructureCrossoverMove::new);
    return moves;
  }
}
