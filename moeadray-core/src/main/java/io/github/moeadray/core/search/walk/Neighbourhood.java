package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.kind.Permutation;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.StructureMoves;
import io.github.moeadray.core.search.population.OperatorSelection;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some variables of one kind, and the moves among them. It learns which of the moves pay, and holds
 * the model of what they do to the outputs, once a {@link Survey} has found one.
 */
abstract class Neighbourhood {
  // What suits a problem seldom changes, so a move that is out of favour needs few trials.
  private static final double EVEN_SHARE = 0.15;
  private static final int UPDATE_INTERVAL = 64;

  final int[] variables;
  final Levels levels;
  final RandomGenerator random;
  @Nullable Model model;
  private final OperatorSelection selection;
  private int credits;

  Neighbourhood(int[] variables, int moves, Levels levels, RandomGenerator random) {
    this.variables = variables;
    this.levels = levels;
    this.random = random;
    selection = new OperatorSelection(EVEN_SHARE, new double[moves]);
  }

  /** Returns those of a space. Reals, shares and custom values have none, and stay as they are. */
  static List<Neighbourhood> of(Space space, Levels levels, RandomGenerator random) {
    List<Neighbourhood> all = new ArrayList<>();
    // Conditions make variables change together, which would spoil a survey of the others.
    BitSet tied = space.tiedByConditions();
    for (boolean isTied : new boolean[] {false, true}) {
      int[] discrete =
          space.plainVariables().filter(v -> !levels.isReal(v) && tied.get(v) == isTied).toArray();
      all.add(new ValueMoves(discrete, levels, random));
    }

    StructureMoves.itemLists(space)
        .forEach(
            (first, list) -> {
              int[] variables = IntStream.range(first, first + list.size()).toArray();
              all.add(
                  list instanceof Permutation
                      ? new OrderMoves(variables, levels, random)
                      : new SubsetMoves(variables, list, levels, random));
            });
    all.removeIf(neighbourhood -> neighbourhood.variables.length == 0);
    return all;
  }

  /** Adds a random move of one sort to an empty change, which stays so if none applies. */
  abstract void draw(int move, int[] x, Change change);

  /** Adds a piece of what a mate has different to an empty change. */
  abstract void adopt(Point mate, int[] x, Change change);

  /**
   * Returns the first step of a {@link Survey} of the kind that suits it, given a random design to
   * use.
   */
  abstract Step survey(Survey survey, int[] x);

  final int drawMove() {
    return selection.draw(random);
  }

  final void credit(int move, boolean helped) {
    selection.credit(move, helped ? 1 : 0);
    if (++credits % UPDATE_INTERVAL == 0) {
      selection.update(any -> true);
    }
  }

  final int anyVariable() {
    return variables[random.nextInt(variables.length)];
  }

  /** Draws from 1 to a bound, each octave about as often. */
  static int anyScale(int most, RandomGenerator random) {
    int octave = 1 << random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(most));
    return octave + random.nextInt(Math.min(octave, most - octave + 1));
  }

  /** Returns a variable in which a mate differs; or any, if there is none. */
  final int anyDiffering(Point mate, int[] x) {
    int v = anyVariable();
    for (int left = variables.length; left > 0 && x[v] == levels.of(mate, v); left--) {
      v = anyVariable();
    }
    return v;
  }
}
