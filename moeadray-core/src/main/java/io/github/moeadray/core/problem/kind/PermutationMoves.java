package io.github.moeadray.core.problem.kind;

import io.github.moeadray.core.problem.kind.StructureMove.Named;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The moves of a permutation of two or more items, each in linear time.
 *
 * <p>What matters in an order differs by problem: which items are adjacent (a tour), which comes
 * before which (a schedule), or where each stands (an assignment). Each has a small change that
 * disturbs it least, and a crossover that inherits it. All are offered, and the search's operator
 * selection finds those that pay.
 */
final class PermutationMoves {
  private PermutationMoves() {}

  static List<Named> all() {
    return List.of(
        new Named("reversal", false, PermutationMoves::reversal),
        new Named("insertion", false, PermutationMoves::insertion),
        new Named("swap", false, PermutationMoves::exchange),
        new Named("edge crossover", true, PermutationMoves::edgeCrossover),
        new Named("edge insertion", true, PermutationMoves::edgeInsertion),
        new Named("order crossover", true, PermutationMoves::orderCrossover),
        new Named("cycle crossover", true, PermutationMoves::cycleCrossover));
  }

  /** Reverses a stretch, which changes two adjacencies (2-opt). */
  private static void reversal(double[] order, double[] unusedMate, RandomGenerator random) {
    int one = random.nextInt(order.length);
    int other = Picks.other(order.length, one, random);
    reverse(order, Math.min(one, other), Math.max(one, other));
  }

  /** Moves one item elsewhere, which keeps the order of all others. */
  private static void insertion(double[] order, double[] unusedMate, RandomGenerator random) {
    int from = random.nextInt(order.length);
    shift(order, from, Picks.other(order.length, from, random));
  }

  /** Swaps two items, which keeps the places of all others. */
  private static void exchange(double[] order, double[] unusedMate, RandomGenerator random) {
    int one = random.nextInt(order.length);
    swap(order, one, Picks.other(order.length, one, random));
  }

  /** Joins two items that are neighbours in the mate, by a reversal. */
  private static void edgeCrossover(double[] order, double[] mate, RandomGenerator random) {
    int[] places = places(order);
    int edge = missingEdge(places, mate, random);
    if (edge != Picks.NONE) {
      int one = places[(int) mate[edge]];
      int other = places[(int) mate[edge + 1]];
      int side = random.nextInt(2);
      reverse(order, Math.min(one, other) + side, Math.max(one, other) - 1 + side);
    }
  }

  /** Joins two items that are neighbours in the mate, by moving one to either side of the other. */
  private static void edgeInsertion(double[] order, double[] mate, RandomGenerator random) {
    int[] places = places(order);
    int edge = missingEdge(places, mate, random);
    if (edge != Picks.NONE) {
      int end = random.nextInt(2);
      int from = places[(int) mate[edge + end]];
      int beside = places[(int) mate[edge + 1 - end]];
      shift(order, from, beside + random.nextInt(2) - (from < beside ? 1 : 0));
    }
  }

  /** Returns a place in the mate whose item and the next are apart here; or none. */
  private static int missingEdge(int[] places, double[] mate, RandomGenerator random) {
    return Picks.any(
        mate.length - 1,
        i -> Math.abs(places[(int) mate[i]] - places[(int) mate[i + 1]]) > 1,
        random);
  }

  /** Puts the items of a stretch in the order that they have in the mate. */
  private static void orderCrossover(double[] order, double[] mate, RandomGenerator random) {
    int one = random.nextInt(order.length);
    int other = Picks.other(order.length, one, random);
    int from = Math.min(one, other);
    int to = Math.max(one, other);
    int[] places = places(order);
    int next = from;
    for (double item : mate) {
      if (places[(int) item] >= from && places[(int) item] <= to) {
        order[next++] = item;
      }
    }
  }

  /** Takes the mate's items in one cycle of places, so that each item stands as in a parent. */
  private static void cycleCrossover(double[] order, double[] mate, RandomGenerator random) {
    int[] places = places(order);
    int place = Picks.any(order.length, i -> order[i] != mate[i], random);
    while (place != Picks.NONE && order[place] != mate[place]) {
      order[place] = mate[place];
      place = places[(int) mate[place]];
    }
  }

  /** Returns the place of each item. */
  static int[] places(double[] order) {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[(int) order[place]] = place;
    }
    return places;
  }

  static void swap(double[] order, int one, int other) {
    double item = order[one];
    order[one] = order[other];
    order[other] = item;
  }

  /** Reverses from one place to another, both included. */
  static void reverse(double[] order, int from, int to) {
    for (int k = 0; from + k < to - k; k++) {
      swap(order, from + k, to - k);
    }
  }

  private static void shift(double[] order, int from, int to) {
    double item = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = item;
  }
}
