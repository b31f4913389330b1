package io.github.moeadray.core.pareto.index;

import io.github.moeadray.core.support.sorting.Sorting;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The index for two objectives: members by ascending first objective x, and so by descending second
 * objective y. They lie in chunks so that an insertion moves few of them, where the plain arrays of
 * a {@link Staircase} would move half.
 */
public final class SortedIndex implements DominanceIndex {
  /** An insertion moves up to a chunk of members, and a split moves the list of chunks. */
  private static final int CHUNK_SIZE = 64;

  private final IntConsumer onDisplaced;

  // Only a sole chunk may be empty. The first chunk's start is never read.
  private Chunk[] chunks = {new Chunk()};
  private double[] starts = new double[1];
  private int chunkCount = 1;

  // Where the last query fell: its chunk, and how many members of that have no greater x.
  private int foundChunk;
  private int foundPlace;

  /** Makes an empty index, which reports the id of each member that a newcomer displaces. */
  public SortedIndex(IntConsumer onDisplaced) {
    this.onDisplaced = onDisplaced;
  }

  @Override
  public boolean covers(double[] vector) {
    foundChunk = Sorting.endOfAtMost(starts, 1, chunkCount, vector[0]) - 1;
    Chunk chunk = chunks[foundChunk];
    foundPlace = Sorting.endOfAtMost(chunk.xs, 0, chunk.size, vector[0]);
    return foundPlace > 0 && chunk.ys[foundPlace - 1] <= vector[1];
  }

  @Override
  public void add(double[] vector, int id) {
    Chunk chunk = chunks[foundChunk];
    int place =
        foundPlace > 0 && chunk.xs[foundPlace - 1] == vector[0] ? foundPlace - 1 : foundPlace;
    int end = evict(chunk, place, vector[1]);
    if (end == chunk.size) {
      evictFromChunks(foundChunk + 1, vector[1]);
    }
    chunk.moveTail(end, chunk, place + 1);
    chunk.xs[place] = vector[0];
    chunk.ys[place] = vector[1];
    chunk.ids[place] = id;
    if (chunk.size == CHUNK_SIZE) {
      split(foundChunk);
    }
  }

  /** Also joins neighbours that have become sparse. */
  @Override
  public void renumber(int[] newIds) {
    int count = 0;
    for (int c = 0; c < chunkCount; c++) {
      Chunk chunk = chunks[c];
      chunk.renumber(newIds);
      int before = count == 0 ? 0 : chunks[count - 1].size;
      if (count > 0 && (before == 0 || chunk.size == 0 || before + chunk.size <= CHUNK_SIZE / 2)) {
        chunk.moveTail(0, chunks[count - 1], before);
      } else {
        starts[count] = chunk.xs[0];
        chunks[count++] = chunk;
      }
    }
    chunkCount = count;
    chunks = Arrays.copyOf(chunks, count);
  }

  /** Reports the removal of the members from a place on that are not below y; returns their end. */
  private int evict(Chunk chunk, int from, double y) {
    int end = from;
    while (end < chunk.size && chunk.ys[end] >= y) {
      onDisplaced.accept(chunk.ids[end++]);
    }
    return end;
  }

  private void evictFromChunks(int first, double y) {
    int survivor = first;
    for (; survivor < chunkCount; survivor++) {
      Chunk chunk = chunks[survivor];
      chunk.moveTail(evict(chunk, 0, y), chunk, 0);
      if (chunk.size > 0) {
        starts[survivor] = chunk.xs[0];
        break;
      }
    }
    if (survivor > first) {
      moveChunks(survivor, first);
    }
  }

  private void split(int c) {
    if (chunkCount == chunks.length) {
      chunks = Arrays.copyOf(chunks, 2 * chunkCount);
      starts = Arrays.copyOf(starts, 2 * chunkCount);
    }
    moveChunks(c + 1, c + 2);
    var upper = new Chunk();
    chunks[c].moveTail(CHUNK_SIZE / 2, upper, 0);
    chunks[c].size = CHUNK_SIZE / 2;
    chunks[c + 1] = upper;
    starts[c + 1] = upper.xs[0];
  }

  private void moveChunks(int from, int to) {
    System.arraycopy(chunks, from, chunks, to, chunkCount - from);
    System.arraycopy(starts, from, starts, to, chunkCount - from);
    chunkCount += to - from;
  }

  private static final class Chunk {
    final double[] xs = new double[CHUNK_SIZE];
    final double[] ys = new double[CHUNK_SIZE];
    final int[] ids = new int[CHUNK_SIZE];
    int size;

    /** Makes the members from a place on the end of the target, which may be this chunk. */
    void moveTail(int from, Chunk target, int to) {
      int count = size - from;
      if (target != this || from != to) {
        System.arraycopy(xs, from, target.xs, to, count);
        System.arraycopy(ys, from, target.ys, to, count);
        System.arraycopy(ids, from, target.ids, to, count);
      }
      target.size = to + count;
    }

    void renumber(int[] newIds) {
      int count = 0;
      for (int i = 0; i < size; i++) {
        if (newIds[ids[i]] != GONE) {
          xs[count] = xs[i];
          ys[count] = ys[i];
          ids[count++] = newIds[ids[i]];
        }
      }
      size = count;
    }
  }
}
