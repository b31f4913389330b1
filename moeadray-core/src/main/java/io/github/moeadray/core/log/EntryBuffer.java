package io.github.moeadray.core.log;

import io.github.moeadray.EvaluationLog.Entry;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parts of entries, which are made when they are read. It refers to the arrays that the run has
 * made anyway, since copying them costs a tenth of a cheap evaluation. A place never changes once
 * written, so a snapshot shares the storage.
 */
public final class EntryBuffer {
  /** The headers of a design and of two arrays, and a place in each array here. */
  private static final int OVERHEAD_BYTES = 72;

  private static final int FIRST_CAPACITY = 256;

  private final long bytesPerEntry;
  // The complement of the id, which is negative, if it was replayed.
  private long[] ids = new long[FIRST_CAPACITY];
  private Design[] designs = new Design[FIRST_CAPACITY];
  // The outputs, or the text of what was thrown.
  private Object[] answers = new Object[FIRST_CAPACITY];
  private int size;
  private long bytes;

  /** Starts empty. */
  public EntryBuffer(DefinedProblem problem) {
    bytesPerEntry = bytesPerEntry(problem);
  }

  /** Returns about how much memory an entry takes, apart from the text of a failure. */
  public static long bytesPerEntry(DefinedProblem problem) {
    long numbers = (long) problem.variables().size() + problem.outputs().size();
    return OVERHEAD_BYTES + Double.BYTES * numbers;
  }

  /** Adds an entry, given as to {@link LogEntry#of}. */
  public void add(
      long id, Design design, double @Nullable [] outputs, String thrown, boolean replayed) {
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, 2 * size);
      designs = Arrays.copyOf(designs, 2 * size);
      answers = Arrays.copyOf(answers, 2 * size);
    }
    ids[size] = replayed ? ~id : id;
    designs[size] = design;
    answers[size++] = outputs != null ? outputs : thrown;
    bytes += bytesPerEntry + (long) Character.BYTES * thrown.length();
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns about how much memory they take. */
  public long bytes() {
    return bytes;
  }

  /** Returns the entries so far, which later ones do not change. */
  public List<Entry> snapshot() {
    return viewOf(ids, designs, answers, size);
  }

  private static List<Entry> viewOf(long[] ids, Design[] designs, Object[] answers, int count) {
    return new AbstractList<>() {
      @Override
      public Entry get(int index) {
        long id = ids[Objects.checkIndex(index, count)];
        return LogEntry.of(
            id < 0 ? ~id : id,
            designs[index],
            answers[index] instanceof double[] outputs ? outputs : null,
            answers[index] instanceof String thrown ? thrown : "",
            id < 0);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }
}
