package io.github.moeadray.core.file;

import java.util.List;

/**
 * One record of a table.
 *
 * @param line where it starts, counted from 1
 * @param start the index of its first character in the text
 * @param gap what stands between it and the row above
 * @param cells its unquoted cells, blank ones at the end included
 * @param fault why it is malformed; empty if it is not
 */
public record Row(int line, int start, Gap gap, List<String> cells, String fault) {
  /** What parts two rows. */
  public enum Gap {
    NONE,
    /** Blank rows or comments, which may be there for the eye alone. */
    SPACING,
    /** A line with only #, or the header again: one set of rows ends and another begins. */
    NEW_SET
  }

  /** Returns this row as the first of a new set. */
  public Row startingSet() {
    return new Row(line, start, Gap.NEW_SET, cells, fault);
  }

  /** Returns whether this row repeats a header, as where files were joined. */
  public boolean repeats(Row header) {
    List<String> names = header.filled();
    return width() == names.size()
        && cells.get(names.size() - 1).equals(names.get(names.size() - 1))
        && String.join("\n", filled())
            .replace(TextFile.BYTE_ORDER_MARK, "")
            .equals(String.join("\n", names));
  }

  /** Returns the number of blank cells at the start. */
  public int indent() {
    int indent = 0;
    while (indent < cells.size() && cells.get(indent).isBlank()) {
      indent++;
    }
    return indent;
  }

  /** Returns the cells without the blank ones at the end. */
  public List<String> filled() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isBlank()) {
      width--;
    }
    return cells.subList(0, width);
  }

  /** Returns the number of {@link #filled} cells. */
  public int width() {
    return filled().size();
  }
}
