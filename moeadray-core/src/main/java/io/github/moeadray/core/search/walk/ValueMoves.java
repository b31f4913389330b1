package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The moves of switches, choices and integers. Variables of one kind and range are <i>peers</i>,
 * and the peers that have one value form a <i>class</i>: the exams of a slot, the jobs of a
 * machine. No move looks at the order in which variables were declared.
 */
final class ValueMoves extends Neighbourhood {
  private enum Move {
    REASSIGN,
    SWAP,
    COPY,
    CHAIN,
    STEP,
    MERGE
  }

  private static final List<Move> MOVES = List.of(Move.values());
  private static final int PARTNER_TRIES = 8;
  private static final int LONGEST_CHAIN = 32;
  private static final int[] NONE = {};

  // The variables of the change in hand have the present stamp.
  private final long[] stamps;
  private long stamp;

  ValueMoves(int[] variables, Levels levels, RandomGenerator random) {
    super(variables, MOVES.size(), levels, random);
    stamps = new long[IntStream.of(variables).max().orElse(0) + 1];
  }

  @Override
  void draw(int index, int[] x, Change change) {
    Move move = MOVES.get(index);
    int v = anyVariable();
    switch (move) {
      case REASSIGN -> change.put(x, v, otherLevel(x, v));
      case SWAP -> {
        int partner = partner(x, v);
        change.put(x, v, x[partner]);
        change.put(x, partner, x[v]);
      }
      case COPY -> change.put(x, v, x[partner(x, v)]);
      case MERGE -> merge(x, v, change);
      case CHAIN -> chain(x, v, change);
      case STEP -> {
        if (levels.isOrdered(v)) {
          int step =
              anyScale(Math.max(1, levels.top(v) / 4), random) * (random.nextBoolean() ? 1 : -1);
          change.put(x, v, Math.max(0, Math.min(levels.top(v), x[v] + step)));
        }
      }
    }
    change.key = change.size <= 2 ? change.hashShift() : 0;
  }

  /** Gives a whole class another value. That can lower a maximum where no single change does. */
  private void merge(int[] x, int v, Change change) {
    int level = anyTarget(x, v);
    for (int other : levels.top(v) > 1 ? variables : NONE) {
      if (x[other] == x[v] && arePeers(v, other)) {
        change.put(x, other, level);
      }
    }
  }

  /**
   * Lets two values change places along learned interactions, which adds no conflict (a Kempe
   * chain); or gives one value to a connected patch of another.
   */
  private void chain(int[] x, int v, Change change) {
    if (linksOf(v).length == 0) {
      return;
    }
    int one = x[v];
    int other = anyTarget(x, v);
    boolean exchanges = random.nextBoolean();
    change.put(x, v, other);
    spread(
        x,
        1 + anyScale(LONGEST_CHAIN, random),
        w -> !arePeers(v, w) ? x[w] : x[w] == one ? other : exchanges && x[w] == other ? one : x[w],
        change);
  }

  /** Takes all the differences that interact with one, so that the piece fits as it did there. */
  @Override
  void adopt(Point mate, int[] x, Change change) {
    int v = anyDiffering(mate, x);
    change.put(x, v, levels.of(mate, v));
    spread(x, variables.length, w -> levels.of(mate, w), change);
  }

  /** Extends a change of one variable along the links, through those that get a new level. */
  private void spread(int[] x, int most, IntUnaryOperator levelOf, Change change) {
    stamp++;
    for (int k = 0; k < change.size && change.size < most; k++) {
      stamps[change.variables[k]] = stamp;
      int[] links = linksOf(change.variables[k]);
      int start = links.length == 0 ? 0 : random.nextInt(links.length);
      for (int i = start; i < start + links.length && change.size < most; i++) {
        int next = links[i < links.length ? i : i - links.length];
        if (stamps[next] != stamp) {
          stamps[next] = stamp;
          change.put(x, next, levelOf.applyAsInt(next));
        }
      }
    }
  }

  /** Raises variables from one common value to the next, so that every pair of equals shows. */
  @Override
  Step survey(Survey survey, int[] x) {
    List<Change> thirds = List.of(new Change(), new Change(), new Change());
    for (int v : variables) {
      x[v] = levels.isOrdered(v) ? (levels.top(v) - 1) / 2 : 0;
      // If all were raised, an output that treats labels alike would hide its third difference.
      int third = random.nextInt(thirds.size() + 1);
      if (third < thirds.size()) {
        thirds.get(third).put(x, v, x[v] + 1);
      }
    }
    return survey.testValues(x, thirds, true);
  }

  /** Draws a peer with another value, often one that it interacts with; failing that, itself. */
  private int partner(int[] x, int v) {
    int[] links = linksOf(v);
    int[] among = links.length > 0 && random.nextBoolean() ? links : variables;
    for (int left = PARTNER_TRIES; left > 0; left--) {
      int other = among[random.nextInt(among.length)];
      if (x[other] != x[v] && arePeers(v, other)) {
        return other;
      }
    }
    return v;
  }

  /** Draws any other level, or as often one that is in use. */
  private int anyTarget(int[] x, int v) {
    return random.nextBoolean() ? otherLevel(x, v) : x[partner(x, v)];
  }

  private int otherLevel(int[] x, int v) {
    int level = random.nextInt(levels.top(v));
    return level < x[v] ? level : level + 1;
  }

  private boolean arePeers(int one, int other) {
    return levels.top(one) == levels.top(other) && levels.isOrdered(one) == levels.isOrdered(other);
  }

  private int[] linksOf(int v) {
    return model != null && model.terms instanceof ValueTerms terms ? terms.linksOf(v) : NONE;
  }
}
