package io.github.moeadray.core.file.front;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import io.github.moeadray.core.file.Row;
import io.github.moeadray.core.file.RowWidths;
import io.github.moeadray.core.file.Sheet;
import io.github.moeadray.core.file.Units;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Refuses a plain table in which pandas or R may have numbered the columns or the rows. */
final class Numbering {
  /** Enough for the numbers of rows to differ from an objective that counts something. */
  private static final int ROWS_SURVEYED = 1000;

  private Numbering() {}

  static void refuse(Sheet sheet, Titles titles) {
    Row first = titles.firstPoint();
    Iterable<Row> points =
        Iterables.limit(Iterables.filter(sheet, row -> row.line() >= first.line()), ROWS_SURVEYED);
    if (titles.last() == null && mayNumberColumns(sheet, first, Iterables.skip(points, 1))) {
      throw sheet
          .file()
          .error(
              first.line(),
              "this may be a point or the columns' numbers; put a header above a point, or name"
                  + " the columns, as in Front.read(file, \"0\", \"1\")");
    }
    if (mayNumberRows(sheet, titles, points)) {
      throw sheet.error(
          first,
          0,
          "which may be a row number; name every column, start a title with #, or "
              + RowWidths.WITHOUT_ROW_NAMES);
    }
  }

  private static boolean mayNumberColumns(Sheet sheet, Row first, Iterable<Row> others) {
    List<String> cells = first.filled();
    if (cells.size() < 2
        || !cells.equals(IntStream.range(0, cells.size()).mapToObj(Integer::toString).toList())) {
      return false;
    }
    if (cells.size() > 2 && sheet.separator() == ',') {
      return true;
    }
    if (Iterables.isEmpty(others) || Iterables.any(others, row -> row.width() != cells.size())) {
      return false;
    }
    // Otherwise the row has to stand out. pandas spells every real number with a decimal mark,
    // and no point of a front is better or worse than another in every objective.
    boolean spelling =
        Iterables.all(others, row -> !row.filled().stream().allMatch(RowWidths::isRowNumber));
    if (cells.size() == 2) { // 0,1 is an end of many fronts.
      return spelling && Iterables.any(others, row -> dominanceHolds(sheet, row));
    }
    return spelling || Iterables.all(others, row -> dominanceHolds(sheet, row));
  }

  /** Returns whether a row is nowhere above, or nowhere below, the point 0, 1, 2 and so on. */
  private static boolean dominanceHolds(Sheet sheet, Row row) {
    return IntStream.range(0, row.width()).allMatch(c -> sheet.number(row, c) >= c)
        || IntStream.range(0, row.width()).allMatch(c -> sheet.number(row, c) <= c);
  }

  /** Returns whether the first column lacks a heading, or alone is quoted, and counts like rows. */
  private static boolean mayNumberRows(Sheet sheet, Titles titles, Iterable<Row> points) {
    Row first = titles.firstPoint();
    Row last = titles.last();
    if (last == null) {
      return sheet.file().lineOf(first).matches("\"\\d+\"[^\"]+") && first.width() > 1;
    }
    // Between other separators a short header is refused as such.
    if (last.width() == first.width() || (sheet.separator() != ' ' && first.width() > 2)) {
      return false;
    }
    List<String> cells = Streams.stream(points).map(row -> row.cells().get(0).strip()).toList();
    return cells.stream().allMatch(RowWidths::isRowNumber)
        && Set.copyOf(cells).size() == cells.size()
        && titles.lastTwo().stream()
            .filter(row -> row.width() == first.width() - 1 && !holdsUnits(row, titles))
            .anyMatch(row -> isQuotedOrIndented(sheet, row) || (row.width() > 1 && countUp(cells)));
  }

  private static boolean holdsUnits(Row row, Titles titles) {
    return titles.lastTwo().get(0).width() > row.width() && Units.fill(row);
  }

  /** R quotes its header and pandas indents it. Other words may well be a title. */
  private static boolean isQuotedOrIndented(Sheet sheet, Row row) {
    String line = sheet.file().lineOf(row);
    return line.startsWith("\"") || line.startsWith(" ");
  }

  private static boolean countUp(List<String> numbers) {
    return numbers.get(0).equals("1")
        || Comparators.isInOrder(numbers, Comparator.comparingDouble(Double::parseDouble));
  }
}
