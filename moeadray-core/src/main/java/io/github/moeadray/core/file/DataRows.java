package io.github.moeadray.core.file;

import com.google.common.collect.AbstractIterator;
import java.util.BitSet;
import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of values below a header, each of a width that fits it. A row of units, rules and
 * repeats of the header are left out, and a closing row of totals is refused.
 */
public final class DataRows implements Iterable<Row> {
  private static final Pattern RULE = Pattern.compile("[-=\\s]*");

  // In lower case, all but the first are likely to be labels.
  private static final Pattern TOTAL =
      Pattern.compile("\\s*((?i:(grand )?totals?)|Sum|SUM|Mean|MEAN|Average|AVERAGE):?\\s*");

  private final Sheet sheet;
  private final BitSet read = new BitSet();
  private final int[] numeric;
  private final RowWidths widths;

  /**
   * Takes the columns that matter.
   *
   * @param read those whose cells are read, or are known to be values
   * @param numeric those of them that hold numbers
   * @param needed those of them that are never empty
   */
  public DataRows(Sheet sheet, int[] read, int[] numeric, int[] needed) {
    this.sheet = sheet;
    this.numeric = numeric;
    IntStream.of(read).forEach(this.read::set);
    int last = sheet.header().width() - 1;
    widths = new RowWidths(sheet, this.read, IntStream.of(needed).anyMatch(c -> c == last));
  }

  @Override
  public Iterator<Row> iterator() {
    Iterator<Row> rows = sheet.iterator();
    return new AbstractIterator<>() {
      private boolean belowHeader = true;

      @Override
      protected @Nullable Row computeNext() {
        boolean newSet = false;
        while (rows.hasNext()) {
          Row row = rows.next();
          // Without a column of numbers, any text may be a label.
          if (numeric.length > 0 && row.repeats(sheet.header())) {
            newSet = true;
            belowHeader = true;
          } else if (numeric.length == 0 || !(isRule(row) || (belowHeader && holdsUnits(row)))) {
            belowHeader = false;
            widths.check(row);
            if (!rows.hasNext()) {
              refuseTotals(row);
            }
            return newSet ? row.startingSet() : row;
          }
        }
        return endOfData();
      }
    };
  }

  private static boolean isRule(Row row) {
    return row.cells().stream().allMatch(RULE.asMatchPredicate());
  }

  private boolean holdsUnits(Row row) {
    return IntStream.of(numeric).anyMatch(c -> c < row.width() && !row.cells().get(c).isBlank())
        && Units.fill(row);
  }

  private void refuseTotals(Row row) {
    int column = row.indent();
    if (!read.get(column) && TOTAL.matcher(row.cells().get(column)).matches()) {
      throw sheet.error(row, column, "as in a row of totals; remove the row, or relabel it");
    }
  }
}
