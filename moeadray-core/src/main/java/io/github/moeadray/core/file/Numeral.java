package io.github.moeadray.core.file;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it.
 *
 * @param plain the spelling that Java parses, with a lone point or comma taken as the decimal mark
 * @param decimalMark a point, a comma or {@link #NONE}
 * @param groupMark what separates the thousands, or {@link #NONE}
 */
public record Numeral(String plain, char decimalMark, char groupMark) {
  static final char NONE = 0;

  private static final int LONGEST = 1100; // The exact decimal expansion of any double fits.
  private static final String EXPONENT = "(?:[eEdD](?<exponent>[-+]?\\d+))?";
  private static final Pattern UNGROUPED =
      Pattern.compile(
          "(?<whole>[-+]?(?=[.,]?\\d)\\d*+)(?:(?<mark>[.,])(?<part>\\d*+))?" + EXPONENT);
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?<whole>[-+]?[1-9]\\d{0,2}(?<group>[., '])\\d{3}(?:\\k<group>\\d{3})*+)"
              + "(?:(?!\\k<group>)(?<mark>[.,])(?<part>\\d++))?");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern ZERO_PADDED = Pattern.compile("0\\d+");

  /** Returns whether a cell spells a number. */
  public static boolean isNumber(String cell) {
    return parse(cell) != null;
  }

  static @Nullable Numeral parse(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    if (isPlainDecimal(cell)) {
      return new Numeral(cell, cell.indexOf('.') < 0 ? NONE : '.', NONE);
    }
    // This folds full-width digits and no-break spaces. It would also turn a power into a digit.
    String text =
        cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER) ? "" : cell;
    text =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replace('−', '-')
            .replace('’', '\'')
            .strip();
    Matcher match = UNGROUPED.matcher(text);
    if (match.matches()) {
      String exponent = match.group("exponent");
      return of(match, match.group("whole"), exponent == null ? "" : "e" + exponent, NONE);
    }
    match = GROUPED.matcher(text);
    if (!match.matches()) {
      return null;
    }
    String group = match.group("group");
    return of(match, match.group("whole").replace(group, ""), "", group.charAt(0));
  }

  /** Spares the commonest spelling the patterns, which take most of a large file's time. */
  private static boolean isPlainDecimal(String cell) {
    int digits = 0;
    int points = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  private static Numeral of(Matcher match, String whole, String exponent, char groupMark) {
    String mark = match.group("mark");
    return mark == null
        ? new Numeral(whole + exponent, NONE, groupMark)
        : new Numeral(whole + "." + match.group("part") + exponent, mark.charAt(0), groupMark);
  }

  double value() {
    return Double.parseDouble(plain);
  }

  /** Returns whether this is spelt like 1,234 or 1.234, where the mark may have either meaning. */
  boolean readsEitherWay() {
    return groupMark == NONE
        && plain.length() <= "-123.456".length()
        && plain.startsWith(".", plain.length() - ".456".length())
        && EITHER_WAY.matcher(plain).matches();
  }

  boolean needsContext() {
    return readsEitherWay() || (groupMark == '.' && decimalMark == NONE);
  }

  boolean isZeroPadded() {
    return decimalMark == NONE && ZERO_PADDED.matcher(plain).matches();
  }
}
