package io.github.moeadray.core.problem.kind;

import com.google.common.hash.Hashing;
import java.util.Arrays;

/**
 * A few numbers that sum up a text, such that like texts agree in many of them. They give a custom
 * type a distance, which its user would otherwise have to write.
 *
 * <p>A text is split into tokens: runs of letters and digits, and single signs. Each pair of
 * neighbouring tokens is hashed into one of the bins, and a bin keeps its least hash. Two texts
 * then agree in a bin with a chance that is the share of pairs they have in common (one-permutation
 * hashing: Li, Owen and Zhang, 2012).
 */
public final class TextSketch {
  /** Above nearly every hash, and still a valid index of a choice. */
  private static final int EMPTY = Integer.MAX_VALUE - 1;

  private TextSketch() {}

  /** Fills the bins from one index to before another. */
  public static void write(String text, int[] bins, int from, int to) {
    Arrays.fill(bins, from, to, EMPTY);
    int previous = 0;
    int at = 0;
    while (at < text.length()) {
      char first = text.charAt(at++);
      int token = first;
      while (isWordy(first) && at < text.length() && isWordy(text.charAt(at))) {
        token = 31 * token + text.charAt(at++);
      }
      if (first > ' ') {
        int hash =
            Hashing.murmur3_32_fixed().hashLong(((long) previous << 32) + token).asInt() >>> 1;
        int bin = from + hash % (to - from);
        bins[bin] = Math.min(bins[bin], hash);
        previous = token;
      }
    }
  }

  // Not Character's own test, whose answers grow with each version of Unicode.
  private static boolean isWordy(char c) {
    return c > 127 || Character.isLetterOrDigit(c);
  }
}
