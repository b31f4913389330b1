package io.github.moeadray.core.support.sorting;

/**
 * A binary heap of unboxed ints. Which of two equal priorities comes first shapes seeded results.
 */
public final class MaxHeap {
  private final int[] items;
  private final double[] priorities;
  private int size;

  /** Makes an empty heap with room for a number of items. */
  public MaxHeap(int capacity) {
    items = new int[capacity];
    priorities = new double[capacity];
  }

  /** Returns whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Returns the greatest priority; 0 if there is no item. */
  public double topPriority() {
    return size == 0 ? 0 : priorities[0];
  }

  /** Adds an item, for which there must be room. */
  public void push(int item, double priority) {
    rise(size++, item, priority);
  }

  /** Removes and returns the item of the greatest priority; there must be one. */
  public int pop() {
    int top = items[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += Sorting.below(priorities[child], priorities[child + 1]);
      items[hole] = items[child];
      priorities[hole] = priorities[child];
      hole = child;
      if (hole == size) {
        return top;
      }
    }
    rise(hole, items[size], priorities[size]);
    return top;
  }

  private void rise(int from, int item, double priority) {
    int hole = from;
    while (hole > 0 && priorities[(hole - 1) / 2] < priority) {
      items[hole] = items[(hole - 1) / 2];
      priorities[hole] = priorities[(hole - 1) / 2];
      hole = (hole - 1) / 2;
    }
    items[hole] = item;
    priorities[hole] = priority;
  }
}
