package io.github.moeadray.core.support.text;

import io.github.moeadray.core.support.check.Printable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Stream;

/** Short texts for people, the same in every locale. */
public final class Texts {
  private static final int MOST_NAME_LENGTH = 32;

  private Texts() {}

  /** Returns a count with its thousands grouped. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a count and its noun, which takes an s unless the count is 1. */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a number rounded to some significant digits; a whole one below a billion in full. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    if (size < 1e9 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    boolean plain = size >= 1e-4 && size < 1e9;
    int wholeDigits = plain ? Long.toString((long) size).length() : 0;
    BigDecimal rounded =
        BigDecimal.valueOf(value)
            .round(new MathContext(Math.max(digits, wholeDigits)))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return plain
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /**
   * Returns a list, or any long text, on one line and free of control codes; a long one loses its
   * end.
   */
  public static String list(String text, int mostLength) {
    String line = Printable.of(text);
    if (line.length() <= mostLength) {
      return line;
    }
    String ending = line.startsWith("[") ? " ...]" : " ...";
    int room = mostLength - ending.length();
    // Between two items if there is such a place, since half of "17" would read as another item.
    int end =
        Stream.of(" | ", ", ", " ")
            .mapToInt(separator -> line.lastIndexOf(separator, room))
            .filter(place -> place > 0)
            .findFirst()
            .orElse(Character.isLowSurrogate(line.charAt(room)) ? room - 1 : room);
    return line.substring(0, end) + ending;
  }

  /** Returns a user's text on one line and free of control codes; a long one loses its middle. */
  public static String name(String text) {
    int[] codes = Printable.of(text).codePoints().toArray();
    if (codes.length <= MOST_NAME_LENGTH) {
      return new String(codes, 0, codes.length);
    }
    int end = MOST_NAME_LENGTH / 2 - 1;
    return new String(codes, 0, end) + ".." + new String(codes, codes.length - end, end);
  }
}
