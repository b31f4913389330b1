package io.github.moeadray.core.file;

import io.github.moeadray.core.support.text.Texts;

/** Counts the rows that a reader keeps, and refuses the file before they exhaust the heap. */
public final class ValueBudget {
  /** An array's header, and its places in a growing list and in the final array. */
  private static final int BYTES_PER_ROW = 16 + 10;

  /** The rest is left to the application and to the collector. */
  private static final double SHARE_OF_HEAP = 0.75;

  private final TextFile file;
  private final int width;
  private final long heap;
  private long rows;

  /** Starts the count for rows of so many numbers. */
  public ValueBudget(TextFile file, int width) {
    this(file, width, Runtime.getRuntime().maxMemory());
  }

  ValueBudget(TextFile file, int width, long heap) {
    this.file = file;
    this.width = width;
    this.heap = heap;
  }

  /** Counts a row that is about to be kept. */
  public void spend(Row row) {
    if (++rows * width > TextFile.MOST_VALUES) {
      throw file.error(
          row.line(), "there are more than " + TextFile.MOST_VALUES + " values; keep fewer rows");
    }
    if (heapFor((double) rows) > heap) {
      double allRows = (double) rows * file.text().length() / Math.max(1, row.start());
      // Some collectors hold back a part of -Xmx, so the advice is a little above the need.
      double advised = 1.15 * heapFor(Math.min(allRows, (double) TextFile.MOST_VALUES / width));
      throw file.error(
          "the rows need a heap of about %s MB and there are %s; raise -Xmx, or keep fewer rows"
              .formatted(Texts.count(((long) advised >> 20) + 1), Texts.count(heap >> 20)));
    }
  }

  private double heapFor(double count) {
    return (file.text().length() + count * (BYTES_PER_ROW + Double.BYTES * width)) / SHARE_OF_HEAP;
  }
}
