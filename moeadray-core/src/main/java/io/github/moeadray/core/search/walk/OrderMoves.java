package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The moves of a permutation: shift an item, shift a short block, swap two items, or reverse a
 * stretch. Each comes with a short reach and with any, since among time windows only near ones pay.
 */
final class OrderMoves extends Neighbourhood {
  private enum Move {
    SHIFT,
    SHIFT_BLOCK,
    SWAP,
    REVERSE
  }

  private static final List<Move> MOVES = List.of(Move.values());
  private static final int NEAR = 7;

  private final int first;
  private final int size;

  OrderMoves(int[] variables, Levels levels, RandomGenerator random) {
    super(variables, 2 * MOVES.size(), levels, random);
    first = variables[0];
    size = variables.length;
  }

  @Override
  void draw(int index, int[] x, Change change) {
    Move move = MOVES.get(index / 2);
    // The distance between two random places, so that every pair of them is as likely.
    int reach =
        index % 2 == 0
            ? anyScale(NEAR, random)
            : Math.abs(anyVariable() - first - random.nextInt(size));
    int block = move == Move.SHIFT_BLOCK ? 2 + random.nextInt(2) : 1;
    int span = reach + block;
    boolean shifts = move == Move.SHIFT || move == Move.SHIFT_BLOCK;
    if (reach == 0 || span > size || (reach == 1 && !shifts)) {
      return;
    }
    int from = first + random.nextInt(size - span + 1);
    int to = from + span - 1;
    int turn = !shifts ? 0 : random.nextBoolean() ? block : reach;
    if (move == Move.SWAP) {
      change.put(x, from, x[to]);
      change.put(x, to, x[from]);
    } else {
      for (int v = from; v <= to; v++) {
        change.put(x, v, x[!shifts ? from + to - v : v + turn > to ? v + turn - span : v + turn]);
      }
    }
    // The items at the ends say more of what a move does than its places.
    int sort = 4 * (2 * (index / 2) + (turn == block ? 1 : 0)) + block;
    change.key = Xoshiro.mix(Levels.hash(first, x[from]) + Levels.hash(-sort - 1, x[to]));
  }

  @Override
  Step survey(Survey survey, int[] x) {
    return survey.testRoute();
  }

  /** Puts the items of a stretch in the order that they have in the mate. */
  @Override
  void adopt(Point mate, int[] x, Change change) {
    int from = anyVariable();
    var items = new BitSet(size);
    for (int v = Math.min(first + size - 1, from + anyScale(size, random)); v >= from; v--) {
      items.set(x[v]);
    }
    int next = from;
    for (int v : variables) {
      if (items.get(levels.of(mate, v))) {
        change.put(x, next++, levels.of(mate, v));
      }
    }
  }
}
