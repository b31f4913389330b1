package io.github.moeadray.core.support.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table in plain text. It drops the columns on the right, and samples rows, to fit a screen. */
public final class Table {
  /** The significant digits of a number, unless its column needs more. */
  public static final int DIGITS = 6;

  /** What people see in place of the value of an inactive field. */
  public static final String INACTIVE = "inactive";

  private static final int MOST_DIGITS = 17;
  private static final int MOST_ROWS = 20;
  private static final int MOST_WIDTH = 112; // The mark of a row may follow.
  private static final int LEAST_LIST_WIDTH = 24;
  private static final String GAP = "  ";

  private final int rowCount;
  private final int marked;
  private final int[] shown;
  private final List<StringBuilder> lines;
  private int hiddenColumns;

  /** Starts a table of some rows, of which {@code marked} is always shown; -1 marks none. */
  public Table(int rowCount, int marked) {
    this.rowCount = rowCount;
    this.marked = marked;
    shown =
        IntStream.concat(Sampling.indexes(rowCount, MOST_ROWS), IntStream.of(marked))
            .filter(row -> row >= 0)
            .distinct()
            .sorted()
            .toArray();
    lines = Stream.generate(StringBuilder::new).limit(shown.length + 1L).toList();
  }

  /** Adds a column of texts. */
  public void texts(String heading, IntFunction<String> textOfRow) {
    if (hasRoom()) {
      add(heading, IntStream.of(shown).mapToObj(textOfRow).map(Texts::name).toList(), false);
    }
  }

  /**
   * Adds a column of lists in brackets, each cut short if the line has too little room.
   *
   * @param later how many columns are to follow; they are left a share of the room
   */
  public void lists(String heading, IntFunction<String> textOfRow, int later) {
    if (hasRoom()) {
      int room = MOST_WIDTH - lines.get(0).length() - GAP.length();
      int width = Math.max(LEAST_LIST_WIDTH, room * 2 / (2 + Math.min(later, 3)));
      add(
          heading,
          IntStream.of(shown).mapToObj(textOfRow).map(text -> Texts.list(text, width)).toList(),
          false);
    }
  }

  /** Adds a column of numbers, with their points aligned and enough digits to show them vary. */
  public void numbers(String heading, IntFunction<Double> valueOfRow) {
    numbers(heading, valueOfRow, row -> true);
  }

  /** Adds a column of numbers as above, in which some rows are inactive. */
  public void numbers(String heading, IntFunction<Double> valueOfRow, IntPredicate active) {
    if (!hasRoom()) {
      return;
    }
    int digits =
        digitsFor(IntStream.of(shown).filter(active).mapToDouble(valueOfRow::apply).toArray());
    IntFunction<String> number = row -> Texts.number(valueOfRow.apply(row), digits);
    int tail =
        IntStream.of(shown).filter(active).mapToObj(number).mapToInt(Table::tailOf).max().orElse(0);
    IntFunction<String> aligned =
        row -> number.apply(row) + " ".repeat(tail - tailOf(number.apply(row)));
    add(
        heading,
        IntStream.of(shown)
            .mapToObj(row -> active.test(row) ? aligned.apply(row) : INACTIVE)
            .toList(),
        true);
  }

  /** Returns the lines, the marked one followed by a note, and then what was left out. */
  public String render(String note, String whereAllIs) {
    List<String> text = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      boolean noted = i > 0 && shown[i - 1] == marked;
      text.add((lines.get(i) + (noted ? " <- " + note : "")).stripTrailing());
    }
    List<String> omitted = new ArrayList<>();
    if (shown.length < rowCount) {
      omitted.add(Texts.count(rowCount - shown.length, "row"));
    }
    if (hiddenColumns > 0) {
      omitted.add(Texts.count(hiddenColumns, "column"));
    }
    if (!omitted.isEmpty()) {
      text.add("(" + String.join(" and ", omitted) + " not shown; " + whereAllIs + ")");
    }
    return String.join("\n", text);
  }

  private boolean hasRoom() {
    if (hiddenColumns > 0) {
      hiddenColumns++;
    }
    return hiddenColumns == 0;
  }

  private void add(String heading, List<String> cells, boolean right) {
    List<String> column = Stream.concat(Stream.of(heading), cells.stream()).toList();
    int width = column.stream().mapToInt(String::length).max().orElseThrow();
    String gap = lines.get(0).isEmpty() ? "" : GAP;
    if (lines.get(0).length() + gap.length() + width > MOST_WIDTH) {
      hiddenColumns++;
      return;
    }
    for (int i = 0; i < column.size(); i++) {
      String padding = " ".repeat(width - column.get(i).length());
      lines.get(i).append(gap).append(right ? padding + column.get(i) : column.get(i) + padding);
    }
  }

  /** Values such as 1000000.1 and 1000000.9 get three digits beyond those that they share. */
  private static int digitsFor(double[] values) {
    var all = Arrays.stream(values).summaryStatistics();
    double range = all.getMax() - all.getMin();
    if (!(range > 0)) {
      return DIGITS;
    }
    double shared = Math.log10(Math.max(Math.abs(all.getMax()), Math.abs(all.getMin())) / range);
    return (int) Math.max(DIGITS, Math.min(MOST_DIGITS, shared + 4));
  }

  private static int tailOf(String number) {
    int point = number.indexOf('.');
    return point < 0 ? 0 : number.length() - point;
  }
}
