package io.github.moeadray.core.file;

import com.google.common.collect.Iterables;
import io.github.moeadray.core.support.text.Texts;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a row whose width differs from its header's, unless its cells fit the columns in one way
 * only.
 *
 * <p>Programs end rows with a separator, and spreadsheets drop empty cells at the end; both do no
 * harm. But row names without a heading, or a cell that is lost, give the same widths and shift the
 * values. Any such shift moves the last column that is read. So the question is whether its value
 * could belong to a neighbour, and the table's other rows are the evidence.
 */
public final class RowWidths {
  /** The remedy for rows that start with a name or a number that the header does not have. */
  public static final String WITHOUT_ROW_NAMES =
      "save without row names (index=False in pandas, row.names=FALSE in R)";

  /** Enough to show a table's habits, and few enough to keep their first cells. */
  private static final int ROWS_SURVEYED = 10_000;

  private static final Pattern ROW_NUMBER = Pattern.compile("\\s*\\d+\\s*");

  /** Headings below which the names or numbers of rows belong. */
  private static final Pattern OF_ROW_NAMES =
      Pattern.compile("(?i)\\s*(id|n[or]\\.?|index|row|run|trial|case|design|name|label)\\s*");

  /**
   * A space after each value is a habit. R would quote a row's name, and pandas pad an empty cell.
   */
  private static final Pattern MAY_END_IN_EMPTY_CELL = Pattern.compile("(?s)\".*|.*\\s\\s");

  private final Sheet sheet;
  private final Row header;
  private final BitSet read;
  private final int reach;
  private final boolean lastIsNeeded;
  private @Nullable Survey survey;

  /** Takes the columns that are read, and whether the header's last one always needs a value. */
  RowWidths(Sheet sheet, BitSet read, boolean lastIsNeeded) {
    this.lastIsNeeded = lastIsNeeded;
    this.sheet = sheet;
    this.read = read;
    header = sheet.header();
    reach = Math.max(read.length(), Heading.reachOfOutputs(Heading.of(header)));
  }

  /** Returns whether a cell could be the number of a row. */
  public static boolean isRowNumber(String cell) {
    return ROW_NUMBER.matcher(cell).matches();
  }

  void check(Row row) {
    int cells = cellsOf(row);
    if (row.width() > header.width() || row.cells().size() < reach) {
      throw misfit(row, row.width());
    }
    if (cells < header.width() && mayLackAnEarlierCell(row)) {
      throw misfit(row, cells);
    }
    if (row.cells().size() > header.cells().size() && mayHaveAnExtraCell(row)) {
      throw sheet
          .file()
          .error(
              row.line(),
              "the row has more cells than the header; give each column a heading, end no row with a separator, or "
                  + WITHOUT_ROW_NAMES);
    }
  }

  /** Between spaces an empty cell leaves no trace, and spaces at the end are none. */
  private int cellsOf(Row row) {
    return sheet.separator() == ' ' ? row.width() : row.cells().size();
  }

  private boolean mayLackAnEarlierCell(Row row) {
    if (!Numeral.isNumber(row.cells().get(reach - 1))) {
      return false; // A label is checked against its variable's, so it cannot be another column's.
    }
    int lacking = header.width() - cellsOf(row);
    if (!survey().hasFullRow && hasIgnoredNumber(row)) {
      return true; // That number may as well belong to the next column.
    }
    if (lacking > 1 && sheet.separator() != ' ' && !survey().sizes.contains(cellsOf(row) + 1)) {
      return false; // One lost cell does not explain it, as where designs still lack their outputs.
    }
    return IntStream.range(reach - 1, row.width())
        .allMatch(
            column -> survey().hasLike(row.cells().get(column), column + 1, column + lacking));
  }

  private boolean hasIgnoredNumber(Row row) {
    boolean named = sheet.separator() != ' ' && headsRowNames() && survey().startsWithNames;
    return IntStream.range(named ? 1 : 0, read.length())
        .anyMatch(column -> !read.get(column) && Numeral.isNumber(row.cells().get(column)));
  }

  private boolean mayHaveAnExtraCell(Row row) {
    if (sheet.separator() == ' '
        && !MAY_END_IN_EMPTY_CELL.matcher(sheet.file().lineOf(row)).matches()) {
      return false;
    }
    if (reach == header.width()) {
      // After a shift the last column would be empty.
      return !lastIsNeeded
          && (mayHaveUnheadedNames() || (survey().ragged && mayHaveDecimalCommas()));
    }
    boolean number = Numeral.isNumber(row.cells().get(reach - 1));
    int surplus = row.cells().size() - header.cells().size();
    List<String> next = row.cells().subList(reach, reach + surplus);
    return next.stream().anyMatch(cell -> !cell.isBlank() && Numeral.isNumber(cell) == number)
        && (mayHaveUnheadedNames() || mayHaveASplitCell(row));
  }

  /** A shift would put the second cells below the first heading, and no name is a fraction. */
  private boolean mayHaveUnheadedNames() {
    return survey().startsWithNames && !(headsRowNames() && survey().hasFractionSecond);
  }

  private boolean headsRowNames() {
    return OF_ROW_NAMES.matcher(header.cells().get(0)).matches();
  }

  /** A separator within a cell makes some rows longer, and a decimal comma may make all so. */
  private boolean mayHaveASplitCell(Row row) {
    boolean unsplit = row.cells().stream().limit(reach).allMatch(RowWidths::isFraction);
    return (sheet.separator() != ' ' && survey().ragged && !unsplit) || mayHaveDecimalCommas();
  }

  private static boolean isFraction(String cell) {
    Numeral numeral = Numeral.parse(cell);
    return numeral != null && (numeral.decimalMark() == '.' || numeral.decimalMark() == ',');
  }

  private boolean mayHaveDecimalCommas() {
    return sheet.separator() == ',' && !survey().hasDecimalPoint;
  }

  private IllegalArgumentException misfit(Row row, int cells) {
    String remedy =
        cells == header.width() + 1
            ? "give one for each column, quote any that holds the separator, and "
                + WITHOUT_ROW_NAMES
            : "give one for each column, even if empty, and quote any that holds the separator";
    return sheet
        .file()
        .error(
            row.line(),
            "the row has %s and the header %s; %s"
                .formatted(Texts.count(cells, "cell"), header.width(), remedy));
  }

  private Survey survey() {
    if (survey == null) {
      survey = new Survey();
    }
    return survey;
  }

  /** What the first rows show. */
  private final class Survey {
    final BitSet numbers = new BitSet();
    final BitSet texts = new BitSet();
    final Set<Integer> sizes = new HashSet<>();
    final boolean ragged;
    boolean hasFullRow;
    boolean hasDecimalPoint;
    boolean hasFractionSecond;
    boolean startsWithNames = true;

    Survey() {
      Set<String> firstCells = new HashSet<>();
      for (Row row : Iterables.limit(sheet, ROWS_SURVEYED)) {
        for (int column = 0; column < row.cells().size(); column++) {
          Numeral numeral = Numeral.parse(row.cells().get(column));
          if (numeral != null) {
            numbers.set(column);
            hasDecimalPoint |= numeral.decimalMark() == '.';
          } else if (!row.cells().get(column).isBlank()) {
            texts.set(column);
          }
        }
        hasFullRow |= cellsOf(row) >= header.width();
        sizes.add(row.cells().size());
        String first = row.cells().get(0);
        boolean name = Numeral.isNumber(first) ? isRowNumber(first) : !read.get(0);
        startsWithNames &= name && firstCells.add(first);
        hasFractionSecond |= row.cells().size() > 1 && isFraction(row.cells().get(1));
      }
      ragged = sizes.size() > 1;
    }

    /** Returns whether a cell of this kind would be at home in one of a range of columns. */
    boolean hasLike(String cell, int first, int last) {
      return cell.isBlank()
          || !(Numeral.isNumber(cell) ? numbers : texts).get(first, last + 1).isEmpty();
    }
  }
}
