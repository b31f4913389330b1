package io.github.moeadray.core.file;

import java.util.BitSet;

/** What a file's clear numbers tell about its marks, to settle those like 1,234 and 1.234. */
final class Notation {
  private static final double LARGEST_GROUPED = 1e13;

  private final char separator;
  private final BitSet decimalMarks = new BitSet();
  private final BitSet groupMarks = new BitSet();

  Notation(char separator) {
    this.separator = separator;
  }

  void learn(Numeral numeral) {
    if (!numeral.readsEitherWay()) {
      decimalMarks.set(numeral.decimalMark());
      groupMarks.set(numeral.groupMark());
    }
  }

  /** Returns the value of a numeral that needs context; NaN if the file does not settle it. */
  double valueOf(Numeral numeral) {
    if (!numeral.readsEitherWay()) {
      // A spreadsheet that expects decimal commas turns 1.2345678 into 12.345.678.
      boolean mangled = decimalMarks.get('.') || Math.abs(numeral.value()) >= LARGEST_GROUPED;
      return mangled ? Double.NaN : numeral.value();
    }
    char mark = numeral.decimalMark();
    if (marksDecimals(mark)) {
      return numeral.value();
    }
    return marksThousands(mark) ? Double.parseDouble(numeral.plain().replace(".", "")) : Double.NaN;
  }

  private boolean marksDecimals(char mark) {
    if (groupMarks.get(mark)) {
      return false;
    }
    if (mark == ',') {
      return decimalMarks.get(',') || groupMarks.get('.');
    }
    return !decimalMarks.get(',')
        && (separator != ';' || decimalMarks.get('.') || groupMarks.get(','));
  }

  private boolean marksThousands(char mark) {
    boolean english = mark == ',' && separator == ',' && decimalMarks.get('.');
    return !decimalMarks.get(mark) && (groupMarks.get(mark) || english);
  }
}
