package io.github.moeadray.core.search.walk;

import java.util.Arrays;

/** New levels for a few variables of a design, and the ones that they replace. Reusable. */
final class Change {
  int size;
  int[] variables = new int[8];
  int[] before = new int[8];
  int[] after = new int[8];

  /** Names changes that should do much the same in other designs; 0 if there are none such. */
  long key;

  /** Returns what leads from one design to another, by rising variable. */
  static Change between(int[] from, int[] to) {
    var change = new Change();
    for (int v = 0; v < from.length; v++) {
      change.put(from, v, to[v]);
    }
    return change;
  }

  void clear() {
    size = 0;
    key = 0;
  }

  /** Adds a variable that is not in it yet, unless the design has that level already. */
  void put(int[] x, int variable, int level) {
    if (x[variable] == level) {
      return;
    }
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      before = Arrays.copyOf(before, 2 * size);
      after = Arrays.copyOf(after, 2 * size);
    }
    variables[size] = variable;
    before[size] = x[variable];
    after[size++] = level;
  }

  /** Returns whether a design has all the levels that it replaces. An order then stays one. */
  boolean fits(int[] x) {
    for (int k = 0; k < size; k++) {
      if (x[variables[k]] != before[k]) {
        return false;
      }
    }
    return true;
  }

  void apply(int[] x) {
    for (int k = 0; k < size; k++) {
      x[variables[k]] = after[k];
    }
  }

  void undo(int[] x) {
    for (int k = 0; k < size; k++) {
      x[variables[k]] = before[k];
    }
  }

  /** Returns what it adds to a design's {@linkplain Levels#hash(int[]) hash}. */
  long hashShift() {
    long shift = 0;
    for (int k = 0; k < size; k++) {
      shift += Levels.hash(variables[k], after[k]) - Levels.hash(variables[k], before[k]);
    }
    return shift;
  }
}
