package io.github.moeadray.core.result.log;

import io.github.moeadray.EvaluationLog.Entry;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.kind.CustomValue;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parts of entries, which are made when they are read. The designs' numbers lie in pages, since
 * the collector would spend longer on so many small objects than copying them takes. A place never
 * changes once written, so a snapshot shares the storage.
 */
public final class EntryBuffer {
  /** The header of the outputs, and a place in each array here with its spare room. */
  private static final int OVERHEAD_BYTES = 72;

  private static final int FIRST_CAPACITY = 256;

  /** A page holds about so many numbers, or one design if that has more. */
  private static final int PAGE_NUMBERS = 2048;

  private final DefinedProblem problem;
  private final int width;
  private final int perPage;
  private final long bytesPerEntry;
  // The complement of the id, which is negative, if it was replayed.
  private long[] ids = new long[FIRST_CAPACITY];
  private double[][] pages = new double[1][];
  // The outputs, or the text of what was thrown.
  private Object[] answers = new Object[FIRST_CAPACITY];
  // For each entry the texts of its custom values; empty if the problem has none.
  private CustomValue[][] customs;
  // Empty unless the problem is noisy.
  private int[] seeds;
  private int size;
  private long bytes;

  /** Starts empty. */
  public EntryBuffer(DefinedProblem problem) {
    this.problem = problem;
    width = problem.variables().size();
    perPage = Math.max(1, PAGE_NUMBERS / width);
    bytesPerEntry = bytesPerEntry(problem);
    customs = new CustomValue[problem.domain().customs().isEmpty() ? 0 : FIRST_CAPACITY][];
    seeds = new int[problem.isNoisy() ? FIRST_CAPACITY : 0];
  }

  /** Returns about how much memory an entry takes, apart from its texts. */
  public static long bytesPerEntry(DefinedProblem problem) {
    long numbers = (long) problem.variables().size() + problem.outputs().size();
    return OVERHEAD_BYTES + Double.BYTES * numbers;
  }

  /** Adds an entry, given as to {@link LogEntry#of}. */
  public void add(
      long id, Design design, double @Nullable [] outputs, String thrown, boolean replayed) {
    if (size == ids.length) {
      answers = Arrays.copyOf(answers, 2 * size);
      ids = Arrays.copyOf(ids, 2 * size);
      customs = Arrays.copyOf(customs, 2 * customs.length);
      seeds = Arrays.copyOf(seeds, 2 * seeds.length);
    }
    int page = size / perPage;
    int slot = size % perPage;
    if (slot == 0) {
      pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
      pages[page] = new double[perPage * width];
    }
    design.copyTo(pages[page], slot * width);
    if (customs.length > 0) {
      customs[size] =
          problem.domain().customs().stream()
              .map(custom -> Design.customOf(design, custom.index()).textOnly())
              .toArray(CustomValue[]::new);
      bytes += Arrays.stream(customs[size]).mapToLong(CustomValue::bytes).sum();
    }
    if (seeds.length > 0) {
      seeds[size] = Design.seedOf(design);
    }
    ids[size] = replayed ? ~id : id;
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
    return viewOf(ids, pages, customs, seeds, answers, size);
  }

  private List<Entry> viewOf(
      long[] ids,
      double[][] pages,
      CustomValue[][] customs,
      int[] seeds,
      Object[] answers,
      int count) {
    return new AbstractList<>() {
      @Override
      public Entry get(int index) {
        long id = ids[Objects.checkIndex(index, count)];
        double[] page = pages[index / perPage];
        int from = index % perPage * width;
        return LogEntry.of(
            id < 0 ? ~id : id,
            Design.of(
                    problem,
                    perPage == 1 ? page : Arrays.copyOfRange(page, from, from + width),
                    custom -> customs[index][problem.domain().placeOfCustom(custom.index())])
                .withSeed(seeds.length > 0 ? seeds[index] : 0),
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
