package io.github.moeadray.core.search.walk;

/**
 * A term for each two items of a permutation, which counts while one follows the other: the legs of
 * a route, or the changeovers of a machine. A route that is not closed starts and ends at a depot.
 */
final class RouteTerms extends Terms {
  private final int first;
  private final int size;
  private final boolean closed;
  private final boolean symmetric;

  /**
   * Describes the legs of the permutation in these variables.
   *
   * @param closed whether the last item leads to the first
   * @param symmetric whether a leg weighs the same in both directions
   */
  RouteTerms(int[] variables, boolean closed, boolean symmetric) {
    first = variables[0];
    size = variables.length;
    this.closed = closed;
    this.symmetric = symmetric;
  }

  @Override
  int unknowns() {
    long legs = (size + 1L) * size;
    return (int) Math.min(symmetric ? legs / 2 : legs, Integer.MAX_VALUE / 2);
  }

  /** The change must list its places in rising order. */
  @Override
  void visit(int[] x, Change change) {
    addLegs(x, change, -1);
    change.apply(x);
    addLegs(x, change, 1);
    change.undo(x);
  }

  private void addLegs(int[] x, Change change, int amount) {
    for (int k = 0; k < change.size; k++) {
      int place = change.variables[k] - first;
      addLeg(itemAt(x, place - 1), x[first + place], amount);
      boolean nextChanges =
          k + 1 < change.size
              ? change.variables[k + 1] == first + place + 1
              : closed && place == size - 1 && change.variables[0] == first;
      if (!nextChanges) {
        addLeg(x[first + place], itemAt(x, place + 1), amount);
      }
    }
  }

  /** The depot goes by the number after the last item's. */
  private int itemAt(int[] x, int place) {
    return place >= 0 && place < size
        ? x[first + place]
        : closed ? x[first + Math.floorMod(place, size)] : size;
  }

  private void addLeg(int from, int to, int amount) {
    int high = Math.max(from, to);
    int pair = high * (high - 1) / 2 + Math.min(from, to);
    add(symmetric ? pair : 2 * pair + (from < to ? 1 : 0), amount);
  }
}
