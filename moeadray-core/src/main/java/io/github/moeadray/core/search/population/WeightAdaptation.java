package io.github.moeadray.core.search.population;

import com.google.common.base.Suppliers;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.core.plugin.operator.Shuffles;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.Normalization;
import io.github.moeadray.core.search.Scalarizations;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.search.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Sets up populations: first a few even directions, which converge sooner than many, and later many
 * that pass through a subset of the archive, which fill in a front of any shape. Weights that
 * follow an archive are the idea of MOEA/D-AWA (Qi et al., 2014).
 *
 * <p>The constants were tuned on the scoreboard of docs/quality.md.
 */
final class WeightAdaptation {
  // Large enough that a point which gives up much for next to nothing loses, at the ends too.
  private static final double AUGMENTATION = 0.15;

  // Constraints cut the front into pieces, and each piece needs members of its own.
  private static final int CONSTRAINED_FACTOR = 2;
  // The members of a small population soon share one order or subset, and crossovers starve.
  private static final int STRUCTURE_FACTOR = 4;
  // Fewer leave the moves too few different mates.
  private static final int LEAST_PER_OBJECTIVE = 5;
  // Up to MOEA/D's usual 20, but enough in a small population to draw different mates.
  private static final double NEIGHBOUR_SHARE = 0.15;
  private static final int FEWEST_NEIGHBOURS = 8;
  private static final int MOST_NEIGHBOURS = 20;

  final Scalarizer scalarizer;
  final int startSize;
  private final SearchContext context;
  private final SearchOptions options;
  private final int objectives;
  private final DoubleUnaryOperator unit;

  // Probed on first use, when a scalarizer that fails can end the run with a result.
  private final Supplier<WeightTransformation> transformation;

  WeightAdaptation(SearchContext context, PopulationParts parts) {
    unit = parts.unit();
    this.context = context;
    options = context.options();
    objectives = context.objectiveCount();
    scalarizer =
        Objects.requireNonNullElseGet(
            options.scalarizer(), () -> Scalarizer.augmentedAchievement(AUGMENTATION));
    transformation = Suppliers.memoize(() -> new WeightTransformation(scalarizer, objectives));
    int size = options.populationSize();

    int fewest =
        Math.max(
            Math.max(parts.leastStartSize(), LEAST_PER_OBJECTIVE * Math.max(2, objectives)),
            Objects.requireNonNullElse(options.neighbourhoodSize(), 0));
    int factor =
        context.space().hasStructure()
            ? STRUCTURE_FACTOR
            : context.constrained() ? CONSTRAINED_FACTOR : 1;
    startSize = options.weights() == null ? Math.min(size, factor * fewest) : size;
  }

  /** Returns a first population, which counts violations up to the level as none. */
  Population start(List<Point> known, int size, double level) {
    List<double[]> given = options.weights();
    double[][] weights =
        given != null ? given.toArray(double[][]::new) : Weights.spread(size, objectives);
    Normalization normalization =
        Normalization.identity(objectives, unit)
            .fit(known.toArray(Point[]::new), level, context.archive());
    var population =
        new Population(directions(weights, i -> scalarizer), normalization, objectives, level);
    population.assignDistinct(known, Shuffles.permutation(weights.length, context.random()));
    return population;
  }

  /**
   * Returns a population aimed through a subset of the archive, or the same one if it cannot be.
   */
  Population adapt(Population old, int size) {
    // With so few points known, the old members' variety is worth more than their directions.
    boolean few = context.archive().size() <= objectives;
    if (few || options.weights() != null) {
      return old;
    }
    DirectionLayout layout = DirectionLayout.of(context, size, old);
    IntFunction<Scalarizer> scalarizers =
        i -> options.scalarizer() == null ? layout.scalarizer(i, scalarizer) : scalarizer;
    List<Point> candidates = new ArrayList<>(layout.points());
    candidates.addAll(Arrays.asList(old.members));
    var population =
        new Population(
            directions(layout.directions(), scalarizers), layout.normalization(), objectives, 0);
    population.assign(layout.points(), candidates);
    return population;
  }

  /** Takes the user's own weights if there are any, and otherwise directions. */
  private ReferenceDirections directions(double[][] vectors, IntFunction<Scalarizer> scalarizers) {
    double[][] translated = transformation.get().translate(vectors);
    boolean areWeights = options.weights() != null;
    int scaled =
        Math.min(
            MOST_NEIGHBOURS, Math.max(FEWEST_NEIGHBOURS, (int) (NEIGHBOUR_SHARE * vectors.length)));
    return new ReferenceDirections(
        areWeights ? translated : vectors,
        Objects.requireNonNullElse(options.neighbourhoodSize(), scaled),
        new Scalarizations(scalarizers, areWeights ? vectors : translated));
  }
}
