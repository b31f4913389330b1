package io.github.moeadray.core.problem.command;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as C, Python or Fortran print it.
 *
 * @param unit the symbol attached to it, as in {@code 12ms}; empty if there is none
 */
record PrintedNumber(double value, String unit) {
  /** A unit such as kg, N/mm2, °C or %. Four letters in a row are more often a word of prose. */
  static final String SYMBOL =
      "(?:%|(?:[°/]?\\p{L}{1,3}+(?:\\^-?\\d|[²³])?)(?:[/*·.]\\p{L}{1,3}+(?:\\^?-?\\d|[²³])?){0,4}|°)";

  private static final Pattern DECIMAL =
      Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?+)(" + SYMBOL + ")?");

  /** Fortran drops the letter of an exponent that has three digits. */
  private static final Pattern BARE_EXPONENT =
      Pattern.compile("([-+]?\\d?\\.\\d{2,}+)([-+][1-3]\\d\\d)");

  private static final Pattern NOT_FINITE = Pattern.compile("[-+]?(nan(\\(\\w*\\))?|inf|infinity)");

  /**
   * These may be part of the number: a multiplier as in 4.7k, a cut exponent, an imaginary unit.
   */
  private static final Pattern NO_UNIT = Pattern.compile("[fpnuµμmkKMGTeEdDij]|(?i:meg)");

  /** Reads a word; empty if it is no number. */
  static Optional<PrintedNumber> parse(String word) {
    Matcher decimal = DECIMAL.matcher(word);
    if (decimal.matches()) {
      String unit = word.substring(decimal.end(1));
      double value = Double.parseDouble(decimal.group(1).replaceFirst("[dD]", "e"));
      return NO_UNIT.matcher(unit).matches()
          ? Optional.empty()
          : Optional.of(new PrintedNumber(value, unit));
    }
    Matcher bare = BARE_EXPONENT.matcher(word);
    if (bare.matches()) {
      return parse(bare.group(1) + "e" + bare.group(2));
    }
    String text = word.toLowerCase(Locale.ROOT);
    if (!NOT_FINITE.matcher(text).matches()) {
      return Optional.empty();
    }
    double size = text.contains("nan") ? Double.NaN : Double.POSITIVE_INFINITY;
    return Optional.of(new PrintedNumber(text.startsWith("-") ? -size : size, ""));
  }
}
