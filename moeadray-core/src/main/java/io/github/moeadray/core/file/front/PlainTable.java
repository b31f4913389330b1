package io.github.moeadray.core.file.front;

import io.github.moeadray.Front;
import io.github.moeadray.core.file.Row;
import io.github.moeadray.core.file.Sheet;
import io.github.moeadray.core.file.TextFile;
import io.github.moeadray.core.file.front.FrontBuilder.Sets;
import io.github.moeadray.core.support.text.Texts;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a table in which every column is an objective, below any titles and an optional header. */
final class PlainTable {
  private static final Pattern DIGITS = Pattern.compile("-?\\d+");

  private PlainTable() {}

  static List<Front> read(TextFile file, Sets sets) {
    Sheet sheet = Sheet.ofNumbers(file);
    Iterator<Row> rows = sheet.iterator();
    var titles = new Titles(sheet, rows);
    Numbering.refuse(sheet, titles);
    Row first = titles.firstPoint();
    var points = new FrontBuilder(sheet, titles.axes(), sets);
    points.add(first, titles.columns());
    boolean digitPairs = isDigitPair(sheet, first);
    boolean newSet = false;
    while (rows.hasNext()) {
      Row row = rows.next();
      if (titles.includes(row)) {
        newSet = true;
        continue;
      }
      requireShape(sheet, row, first, titles.columns());
      points.add(newSet ? row.startingSet() : row, titles.columns());
      newSet = false;
      digitPairs = digitPairs && isDigitPair(sheet, row);
    }
    Row above = titles.last();
    if (digitPairs && above != null && above.cells().size() == 1) {
      throw file.error(
          first.line(),
          "this may be two columns, or one with decimal commas; name both, or use decimal points");
    }
    return points.toFronts();
  }

  private static void requireShape(Sheet sheet, Row row, Row first, int[] columns) {
    if (row.width() != first.width()) {
      throw sheet
          .file()
          .error(
              row.line(),
              "the row has %s and line %s has %s"
                      .formatted(Texts.count(row.width(), "cell"), first.line(), first.width())
                  + "; give each point the same objectives, and start other lines with #");
    }
    for (int column = 0; columns.length < row.width() && column < row.width(); column++) {
      if (first.cells().get(column).isBlank() && !row.cells().get(column).isBlank()) {
        throw sheet.error(
            first, column, "unlike in line " + row.line() + "; fill it, or " + Titles.NAME_COLUMNS);
      }
    }
  }

  private static boolean isDigitPair(Sheet sheet, Row row) {
    return sheet.separator() == ','
        && row.cells().size() == 2
        && row.cells().stream().allMatch(DIGITS.asMatchPredicate());
  }
}
