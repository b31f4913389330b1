package io.github.moeadray.core.problem.space;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A run of a trial's variables that are valid only together, and that bring their own moves: a
 * structure or a custom value. Searches reach it through {@link Space} and {@link StructureMoves},
 * and so know none of its kinds. Immutable once made.
 */
abstract sealed class Block permits StructureBlock, CustomBlock {
  /** The index of its first variable, counting the positions and then the choices. */
  final int first;

  final int size;
  final List<Move> mutations = new ArrayList<>();
  final List<Move> crossovers = new ArrayList<>();

  /** All its moves, by names that like blocks have in common. */
  final Map<String, Move> named = new LinkedHashMap<>();

  /** One way to change the block, after which it is valid. */
  interface Move {
    /** Changes the trial, or leaves it if the move does not apply. A mutation needs no mate. */
    void apply(Trial trial, @Nullable Point mate, RandomGenerator random);
  }

  Block(int first, int size) {
    this.first = first;
    this.size = size;
  }

  final void add(String name, boolean usesMate, Move move) {
    (usesMate ? crossovers : mutations).add(move);
    named.put(name, move);
  }

  final void mutate(Trial trial, RandomGenerator random) {
    mutations.get(random.nextInt(mutations.size())).apply(trial, null, random);
  }

  abstract void sample(Trial trial, RandomGenerator random);

  /** Makes it valid after a search has moved its variables one by one. */
  abstract void repair(Trial trial, RandomGenerator random);

  /** Gives it the value that it has while inactive. */
  abstract void reset(Trial trial);

  abstract boolean isReset(Trial trial);

  /** Returns how many components {@link #squaredDistances} writes. */
  abstract int distanceCount();

  /** Writes from an index on the components that {@link Distances} describes. */
  abstract void squaredDistances(
      double[] positionA,
      int[] choicesA,
      double[] positionB,
      int[] choicesB,
      double[] into,
      int at);
}
