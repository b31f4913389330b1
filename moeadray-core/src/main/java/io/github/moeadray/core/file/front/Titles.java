package io.github.moeadray.core.file.front;

import io.github.moeadray.core.file.Numeral;
import io.github.moeadray.core.file.Row;
import io.github.moeadray.core.file.RowWidths;
import io.github.moeadray.core.file.Sheet;
import io.github.moeadray.core.file.Units;
import io.github.moeadray.core.pareto.front.Axes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows above the first point of a plain table: any titles, a header and its units. */
final class Titles {
  /** The remedy for a table that holds more than objectives. */
  static final String NAME_COLUMNS =
      "name the objectives, as in Front.read(file, \"mass\", \"cost\")";

  /** Titles are kept in memory, so a file without numbers is given up after this many rows. */
  private static final int MOST_ROWS = 100;

  private static final Pattern NO_VALUE =
      Pattern.compile("\\s*((?i:[-+]?(nan|inf|infinity|n/?a|null))|#+|#N/?[AVD]|#\\S+[!?])\\s*");
  private static final Pattern VALUE_LIKE =
      Pattern.compile("(?s)\\s*([-+(<>~\\[]*\\p{Sc}?[.,]?\\d.*|#.*)|" + NO_VALUE);

  /** Headings that start like a value: 1-accuracy, 95th percentile, #parts. */
  private static final Pattern STILL_A_NAME =
      Pattern.compile("(?s)\\s*(\\d+ ?[-_/] ?\\p{L}{2}|\\d+(st|nd|rd|th)\\b|# ?\\p{L}).*");

  /** What pandas calls the row numbers of a file that it has read back. */
  private static final Pattern NO_HEADING = Pattern.compile("\\s*|Unnamed: 0(\\.\\d+)*");

  private final Sheet sheet;
  private final List<Row> rows = new ArrayList<>();
  private final Row firstPoint;
  private final int[] columns;
  private final @Nullable Row header;

  /** Takes rows up to the first point, refusing any that may be a damaged point. */
  Titles(Sheet sheet, Iterator<Row> all) {
    this.sheet = sheet;
    firstPoint = takeUpToFirstPoint(all);
    columns = filledColumns(firstPoint);
    rows.forEach(title -> refuseDamagedPoint(title, columns.length));
    header = findHeader();
    refuseHeaderOfOtherWidth();
  }

  Row firstPoint() {
    return firstPoint;
  }

  /** Returns the columns of the objectives. The others are empty. */
  int[] columns() {
    return columns;
  }

  /** Returns the row just above the first point, if there is one. */
  @Nullable Row last() {
    return rows.isEmpty() ? null : rows.get(rows.size() - 1);
  }

  /** Returns the rows that may be the header: pandas prints the name of its index below that. */
  List<Row> lastTwo() {
    return rows.subList(Math.max(0, rows.size() - 2), rows.size());
  }

  /** Returns whether a row among the points is one of these again. */
  boolean includes(Row row) {
    return rows.stream().anyMatch(row::repeats);
  }

  Axes axes() {
    if (header == null) {
      return Axes.unnamed(columns.length);
    }
    List<String> names = IntStream.of(columns).mapToObj(header.cells()::get).toList();
    for (String name : names) {
      sheet.file().requireDecoded(header, name);
    }
    return Axes.minimized(names.stream().map(String::strip).toList());
  }

  private Row takeUpToFirstPoint(Iterator<Row> all) {
    while (all.hasNext() && rows.size() < MOST_ROWS) {
      Row row = all.next();
      // An empty column may stand left of a table, and within one whose header shows the gap.
      Row above = last();
      boolean gapless = filledColumns(row).length == row.width() - row.indent();
      if (filledCells(row).allMatch(Numeral::isNumber)
          && (gapless
              || (above != null && Arrays.equals(filledColumns(above), filledColumns(row))))) {
        return row;
      }
      rows.add(row);
    }
    rows.forEach(title -> refuseDamagedPoint(title, 1));
    throw sheet.file().error("no row of numbers was found; give one point a line");
  }

  private static int[] filledColumns(Row row) {
    return IntStream.range(0, row.width()).filter(c -> !row.cells().get(c).isBlank()).toArray();
  }

  private static Stream<String> filledCells(Row row) {
    return row.cells().stream().filter(cell -> !cell.isBlank());
  }

  /** A first point with a bad cell must not pass for a title and be lost. */
  private void refuseDamagedPoint(Row title, int width) {
    long values = title.cells().stream().filter(VALUE_LIKE.asMatchPredicate()).count();
    boolean prose =
        filledColumns(title).length == 1
            && width > 1
            && !title.cells().get(title.indent()).matches("[-+.,;\\deE\\s]+");
    if (!prose
        && !holdsNames(title)
        && values >= (sheet.separator() == ' ' ? Math.max(1, width - 1) : 1)) {
      int column = title.indent();
      while (column < title.width() - 1 && Numeral.isNumber(title.cells().get(column))) {
        column++;
      }
      throw sheet.error(
          title,
          column,
          "which is no number; keep only numbers in a row of points, start a title with #, or "
              + NAME_COLUMNS);
    }
  }

  private static boolean holdsNames(Row row) {
    return filledCells(row)
            .noneMatch(cell -> Numeral.isNumber(cell) || NO_VALUE.matcher(cell).matches())
        && (Units.fill(row)
            || filledCells(row)
                .anyMatch(
                    cell ->
                        hasLetter(cell)
                            && (!VALUE_LIKE.matcher(cell).matches()
                                || STILL_A_NAME.matcher(cell).matches())));
  }

  private static boolean hasLetter(String cell) {
    return cell.chars().anyMatch(Character::isLetter);
  }

  /** Returns the last row that names every column, unless it holds the units of the one above. */
  private @Nullable Row findHeader() {
    Row found = null;
    for (Row title : rows) {
      if (title.width() != firstPoint.width() || (found != null && Units.fill(title))) {
        continue;
      }
      if (NO_HEADING.matcher(title.cells().get(columns[0])).matches()) {
        throw sheet.error(
            title,
            columns[0],
            "as above row numbers; " + RowWidths.WITHOUT_ROW_NAMES + ", or " + NAME_COLUMNS);
      }
      if (title.indent() < columns[0]) {
        throw sheet.error(
            firstPoint, title.indent(), "which is no number; fill it, or " + NAME_COLUMNS);
      }
      if (IntStream.of(columns).mapToObj(title.cells()::get).allMatch(Titles::hasLetter)) {
        found = title;
      }
    }
    return found;
  }

  private void refuseHeaderOfOtherWidth() {
    Row last = last();
    if (last == null || rows.stream().anyMatch(title -> title.width() == firstPoint.width())) {
      return;
    }
    // Words between spaces may be a title or parts of names. Between tabs they are headings.
    boolean spaces = sheet.separator() == ' ';
    long headings =
        spaces
            ? Stream.of(sheet.file().lineOf(last).split("\t"))
                .filter(cell -> !cell.isBlank())
                .count()
            : filledColumns(last).length;
    if (headings > 1 && !(spaces && headings == columns.length)) {
      throw sheet
          .file()
          .error(
              last.line(),
              "the header has %s cells and the first point %s"
                      .formatted(spaces ? headings : last.width(), firstPoint.width())
                  + "; name each column, use decimal points between commas, start a title with #, and "
                  + RowWidths.WITHOUT_ROW_NAMES);
    }
  }
}
