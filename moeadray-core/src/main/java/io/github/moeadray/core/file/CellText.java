package io.github.moeadray.core.file;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps a user's text from becoming a formula, a number or a date in a spreadsheet. */
final class CellText {
  private static final String GUARD = "'";
  private static final Pattern CONVERTED =
      Pattern.compile(
          "\\P{L}.*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}*[-/. ]*\\d.*|",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  // Separators of other locales count too: a spreadsheet may split on them.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|\\s\\z");

  private CellText() {}

  /** Returns the cell for a text: after an apostrophe and within quotes where it needs them. */
  static String escape(String text) {
    boolean guarded = CONVERTED.matcher(text).matches() || text.startsWith("sep=");
    return quote(guarded ? GUARD + text : text);
  }

  /** Returns a cell within quotes if it needs them. */
  static String quote(String cell) {
    return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  /** Returns the text of an unquoted cell. */
  static String unescape(String cell) {
    String text = cell.stripLeading();
    return text.startsWith(GUARD) ? text.substring(1) : text;
  }

  /** Returns what is left of a text when case, outer space and Unicode spelling are ignored. */
  static String fold(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }
}
