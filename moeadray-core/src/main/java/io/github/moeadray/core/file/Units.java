package io.github.moeadray.core.file;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Recognizes the row of units that measuring programs and people put below a header. */
public final class Units {
  private static final String SYMBOL =
      "(?:[pnuμmcdhkMGT]?(?:m|g|s|A|K|mol|Hz|N|Nm|Pa|J|W|Wh|Ah|V|F|Ω|Ohm|T|H|[lL]|B|bit|bps|eV|bar|cal|t|rad)"
          + "|[kM]?(?:\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR)|[KMGT]iB|°[CF]?|%|‰"
          + "|h|hrs?|d|yr|min|sec|deg|degC|rpm|dB|ppm|psi|ksi|lbs?|lbf|ft|in|mi|mph|hp|pcs"
          + "|(?:second|minute|hour|day|year|met(?:er|re)|tonne|dollar|euro|degree)s|percent)"
          + "(?:\\^?[-−]?[1-4])?";
  private static final Pattern UNIT =
      Pattern.compile("[\\[(].*[\\])]|(?:1/)?" + SYMBOL + "(?:[/*·. ]" + SYMBOL + "){0,4}");
  private static final Pattern NO_UNIT = Pattern.compile("[-–—]?");

  /** Units that are common as names too. */
  private static final Pattern ALSO_A_NAME = Pattern.compile("\\p{L}\\d?|min|in|bar|\\p{L}{4,}s");

  private Units() {}

  /** Returns whether a row holds only units, or no number and half units, one of them certain. */
  public static boolean fill(Row row) {
    if (row.cells().stream().anyMatch(Numeral::isNumber)) {
      return false;
    }
    List<String> cells =
        row.cells().stream()
            .map(String::strip)
            .filter(NO_UNIT.asMatchPredicate().negate())
            .toList();
    List<String> units =
        cells.stream().filter(cell -> UNIT.matcher(plain(cell)).matches()).toList();
    return !units.isEmpty()
        && (units.size() == cells.size()
            || (2 * units.size() >= cells.size()
                && !units.stream().allMatch(ALSO_A_NAME.asMatchPredicate())));
  }

  /** Turns a raised digit into a plain one, and the micro and ohm signs into letters. */
  private static String plain(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC);
  }
}
