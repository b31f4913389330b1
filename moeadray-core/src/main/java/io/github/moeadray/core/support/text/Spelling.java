package io.github.moeadray.core.support.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name a misspelt one stands for. */
public final class Spelling {
  /** A longer name is not compared, since the cost is the product of both lengths. */
  private static final int MOST_LENGTH = 100;

  private Spelling() {}

  /**
   * Returns the first of the names that the fewest edits lead to, whatever the case and the spaces
   * around it; empty if more than about a third of the text would have to change.
   */
  public static Optional<String> nearest(String text, Collection<String> names) {
    String given = plain(text);
    int mostEdits = (given.length() + 1) / 3;
    return names.stream()
        .filter(name -> name.length() <= MOST_LENGTH && given.length() <= MOST_LENGTH)
        .filter(name -> edits(given, plain(name)) <= mostEdits)
        .min(Comparator.comparingInt(name -> edits(given, plain(name))));
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  /** Counts characters added, dropped or changed, and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
