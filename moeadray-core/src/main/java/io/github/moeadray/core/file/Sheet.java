package io.github.moeadray.core.file;

import com.google.common.collect.Iterators;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A text file read as a table: it finds the separator and the header, and gives the rows below. */
public final class Sheet implements Iterable<Row> {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', ' ');
  private static final int ROWS_PROBED = 100;
  private static final int CHARACTERS_PROBED = 1 << 22;

  private final TextFile file;
  private final char separator;
  private final @Nullable Row header;
  private @Nullable Notation notation;

  private Sheet(TextFile file, char separator, @Nullable Row header) {
    this.file = file;
    this.separator = separator;
    this.header = header;
  }

  private record Guess(
      Sheet sheet, int score, boolean splitsNextRow, boolean fitsNextRow, int width) {}

  /**
   * Returns the table below the row near the top that scores most as a header, if any is above 0.
   */
  public static Optional<Sheet> withHeader(TextFile file, ToIntFunction<Row> score) {
    return best(rowsAsHeaders(file, score)).map(Guess::sheet);
  }

  /** As {@link #withHeader}, but a comment at the top may be the header, as NumPy writes it. */
  static Optional<Sheet> withHeaderOrComment(TextFile file, ToIntFunction<Row> score) {
    Optional<Guess> row = best(rowsAsHeaders(file, score));
    return best(commentsAsHeaders(file, score))
        .filter(comment -> comment.score() > row.map(Guess::score).orElse(0))
        .or(() -> row)
        .map(Guess::sheet);
  }

  private static List<Guess> rowsAsHeaders(TextFile file, ToIntFunction<Row> score) {
    List<Guess> guesses = new ArrayList<>();
    for (char separator : SEPARATORS) {
      List<Row> rows = probe(file, separator);
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        int below = rows.get(Math.min(i + 1, rows.size() - 1)).cells().size();
        var sheet = new Sheet(file, separator, row);
        guesses.add(
            new Guess(
                sheet, score.applyAsInt(row), below > 1, below == row.cells().size(), row.width()));
      }
    }
    return guesses;
  }

  /** A comment may be prose, so it must be as wide as the first row. Its separator may differ. */
  private static List<Guess> commentsAsHeaders(TextFile file, ToIntFunction<Row> score) {
    List<String> top = file.topComments().limit(ROWS_PROBED).toList();
    List<Guess> guesses = new ArrayList<>();
    for (char separator : top.isEmpty() ? List.<Character>of() : SEPARATORS) {
      Row first = Iterators.getNext(new Rows(file.text(), separator, Integer.MAX_VALUE), null);
      for (int i = 0; first != null && i < top.size(); i++) {
        for (char own : SEPARATORS) {
          var words = new Rows(top.get(i).replaceFirst("^#+ *", ""), own, 0);
          Row comment = Iterators.getNext(words, null);
          List<String> cells = comment == null ? List.of() : comment.filled();
          if (cells.size() >= first.width() && cells.size() <= first.cells().size()) {
            var header = new Row(i + 1, 0, Row.Gap.NONE, cells, "");
            var sheet = new Sheet(file, separator, header);
            guesses.add(
                new Guess(sheet, score.applyAsInt(header), true, own == separator, cells.size()));
          }
        }
      }
    }
    return guesses;
  }

  private static Optional<Guess> best(List<Guess> guesses) {
    // Spaces come last, since they also split a heading or a label in a table with tabs.
    // Among equals the earliest row wins, and of separators that split nothing, the comma.
    return guesses.stream()
        .filter(guess -> guess.score() > 0)
        .min(
            Comparator.comparingInt(Guess::score)
                .thenComparing(guess -> guess.width() > 1)
                .thenComparing(guess -> guess.splitsNextRow() && guess.sheet().separator != ' ')
                .thenComparing(Guess::fitsNextRow)
                .thenComparingInt(Guess::width)
                .reversed()
                .thenComparingInt(guess -> guess.sheet().header().line())
                .thenComparing(guess -> guess.sheet().separator != ','));
  }

  /** Returns all rows, split by the separator that gives the most rows of several numbers. */
  public static Sheet ofNumbers(TextFile file) {
    char best = ',';
    long most = 0;
    for (char separator : SEPARATORS) {
      long score = 0;
      int indent = -1;
      for (Row row : probe(file, separator)) {
        long numbers = row.cells().stream().filter(Numeral::isNumber).count();
        // A table may start in a later column, if all its rows do.
        indent = indent < 0 && row.width() - row.indent() > 1 ? row.indent() : indent;
        if (row.width() > 1 && numbers > 0) {
          boolean whole = numbers == row.width() - (row.indent() == indent ? indent : 0);
          score += whole ? ROWS_PROBED : 1; // Partial rows still aim the error.
        }
      }
      if (score > most) {
        best = separator;
        most = score;
      }
    }
    return new Sheet(file, best, null);
  }

  /** Returns the header of a table made by {@link #withHeader}. */
  public Row header() {
    if (header == null) {
      throw new IllegalStateException("This table has no header");
    }
    return header;
  }

  /** Returns the file that holds the table. */
  public TextFile file() {
    return file;
  }

  /** Returns the separator; a space stands for any white space. */
  public char separator() {
    return separator;
  }

  @Override
  public Iterator<Row> iterator() {
    int top = header == null ? 0 : header.line();
    var rows = new Rows(file.text(), separator, header == null ? Integer.MAX_VALUE : top);
    return Iterators.filter(rows, row -> isWellFormed(row) && row.line() > top);
  }

  /** Returns a cell's finite number, refusing anything else and any doubtful spelling. */
  public double number(Row row, int column) {
    String cell = row.cells().get(column);
    Numeral numeral = Numeral.parse(cell);
    if (numeral == null) {
      throw error(row, column, "which is no number; give a finite one, without a unit");
    }
    if (separator == ',' && column > 0 && numeral.isZeroPadded()) {
      throw error(
          row,
          column,
          "which may be the end of a number with a comma in it; separate the cells by semicolons");
    }
    double value = numeral.needsContext() ? notation().valueOf(numeral) : numeral.value();
    if (Double.isNaN(value)) {
      throw error(
          row,
          column,
          "where a point or comma may mark decimals or thousands; save without thousands separators, with one decimal mark and four or more decimals");
    }
    if (Double.isInfinite(value)) {
      throw error(row, column, "which is too large; give a finite number");
    }
    return value;
  }

  /** Returns the exception for a bad cell. */
  public IllegalArgumentException error(Row row, int column, String cause) {
    String cell = row.cells().get(column);
    file.requireDecoded(row, cell);
    String name = header == null ? "" : " (" + Texts.name(header.cells().get(column).strip()) + ")";
    String value = cell.isBlank() ? "empty" : "'" + Texts.name(cell.strip()) + "'";
    return file.error(row.line(), "column " + (column + 1) + name + " is " + value + ", " + cause);
  }

  private Notation notation() {
    if (notation == null) {
      notation = new Notation(separator);
      for (Row row : this) {
        row.cells().stream()
            .flatMap(cell -> Stream.ofNullable(Numeral.parse(cell)))
            .forEach(notation::learn);
      }
    }
    return notation;
  }

  private boolean isWellFormed(Row row) {
    if (!row.fault().isEmpty()) {
      throw file.error(row.line(), row.fault());
    }
    return true;
  }

  private static List<Row> probe(TextFile file, char separator) {
    var rows = new Rows(file.text(), separator, Integer.MAX_VALUE);
    List<Row> top = new ArrayList<>();
    while (top.size() < ROWS_PROBED
        && (top.size() < 2 || rows.position() < CHARACTERS_PROBED)
        && rows.hasNext()) {
      top.add(rows.next());
    }
    return top;
  }
}
