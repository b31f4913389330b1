package io.github.moeadray.core.pareto.indicator;

import io.github.moeadray.core.pareto.index.Staircase;
import io.github.moeadray.core.pareto.index.StepLimit;
import java.util.Arrays;

/**
 * The exact volume of a union of boxes at the origin: sweeps up to three dimensions, and beyond
 * them the WFG algorithm of While, Bradstreet and Barone (2012) with slicing.
 */
public final class Hypervolume {
  /** An array copy moves several corners in the time of one comparison. */
  private static final int MOVES_PER_STEP = 4;

  private final StepLimit steps;

  // The sweep in three dimensions, and the area that its latest box has added.
  private final Staircase staircase;
  private double addedArea;

  // One reusable list of boxes for each number of dimensions, which is the depth of the recursion.
  private final double[][][] overlaps;

  private Hypervolume(int dimensions, StepLimit steps) {
    this.steps = steps;
    staircase =
        new Staircase((left, right, bottom, top) -> addedArea += (right - left) * (top - bottom));
    overlaps = new double[dimensions][0][];
  }

  /** Returns the hypervolume of minimized points. */
  public static double of(double[][] points, double[] reference, StepLimit steps) {
    var boxes = new Boxes(points, reference);
    var solver = new Hypervolume(reference.length, steps);
    return boxes.unscaled(solver.union(boxes.sides, boxes.sides.length, reference.length));
  }

  private double union(double[][] boxes, int count, int dimensions) {
    if (count <= 2) {
      return count == 0 ? 0 : unionOfTwo(boxes[0], boxes[count - 1], dimensions);
    }
    // In this order a box comes after all that hold it, so it adds exactly nothing.
    steps.spend(8L * count * (Integer.SIZE - Integer.numberOfLeadingZeros(count)));
    Arrays.sort(boxes, 0, count, (a, b) -> deepestFirst(a, b, dimensions));
    return switch (dimensions) {
      case 1 -> boxes[0][0];
      case 2 -> sweepPlane(boxes, count);
      case 3 -> sweepSpace(boxes, count);
      default -> slice(boxes, count, dimensions - 1);
    };
  }

  private static double unionOfTwo(double[] a, double[] b, int dimensions) {
    double shared = 1;
    for (int j = 0; j < dimensions; j++) {
      shared *= a[j] < b[j] ? a[j] : b[j];
    }
    double first = Boxes.volume(a, dimensions);
    double second = Boxes.volume(b, dimensions);
    return Math.max(first, second) + (Math.min(first, second) - shared);
  }

  private static double sweepPlane(double[][] boxes, int count) {
    double area = 0;
    double covered = 0;
    for (int i = 0; i < count; i++) {
      if (boxes[i][0] > covered) {
        area += (boxes[i][0] - covered) * boxes[i][1];
        covered = boxes[i][0];
      }
    }
    return area;
  }

  private double sweepSpace(double[][] boxes, int count) {
    staircase.reset(0, Double.MAX_VALUE, 0, Double.MAX_VALUE);
    double volume = 0;
    for (int i = 0; i < count; i++) {
      addedArea = 0;
      steps.spend(staircase.add(boxes[i][0], boxes[i][1]) / MOVES_PER_STEP);
      volume += addedArea * boxes[i][2];
    }
    return volume;
  }

  /** Adds for each box its depth times the part of its base that no deeper box covers. */
  private double slice(double[][] boxes, int count, int base) {
    double volume = 0;
    int visible = 0; // The boxes before this index are the deeper ones whose base no other holds.
    for (int i = 0; i < count; i++) {
      double[] box = boxes[i];
      if (isHeld(box, boxes, visible, base)) {
        continue;
      }
      int overlapCount = findOverlaps(box, boxes, visible, base);
      double covered = union(overlaps[base], overlapCount, base);
      volume += box[base] * Math.max(0, Boxes.volume(box, base) - covered);
      visible = admit(boxes, visible, i, base);
    }
    return volume;
  }

  private int findOverlaps(double[] box, double[][] others, int count, int dimensions) {
    double[][] found = reserve(count, dimensions);
    int size = 0;
    for (int i = 0; i < count; i++) {
      double[] other = others[i];
      double[] overlap = found[size];
      for (int j = 0; j < dimensions; j++) {
        overlap[j] = box[j] < other[j] ? box[j] : other[j];
      }
      if (!isHeld(overlap, found, size, dimensions)) {
        size = admit(found, size, size, dimensions);
      }
    }
    return size;
  }

  private boolean isHeld(double[] box, double[][] others, int count, int dimensions) {
    int i = Boxes.firstHolding(others, count, box, dimensions);
    steps.spend((i + 2L) * dimensions);
    return i < count;
  }

  /**
   * Moves a box in among the first {@code count}, drops those it holds, and returns how many stay.
   */
  private int admit(double[][] boxes, int count, int index, int dimensions) {
    steps.spend((long) count * dimensions);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (!Boxes.holds(boxes[index], boxes[i], dimensions)) {
        swap(boxes, kept++, i);
      }
    }
    swap(boxes, kept, index);
    return kept + 1;
  }

  private double[][] reserve(int count, int dimensions) {
    int had = overlaps[dimensions].length;
    if (had < count) {
      overlaps[dimensions] = Arrays.copyOf(overlaps[dimensions], 2 * count);
      for (int i = had; i < 2 * count; i++) {
        overlaps[dimensions][i] = new double[dimensions];
      }
    }
    return overlaps[dimensions];
  }

  private static void swap(double[][] boxes, int i, int k) {
    if (i != k) {
      double[] box = boxes[i];
      boxes[i] = boxes[k];
      boxes[k] = box;
    }
  }

  private static int deepestFirst(double[] a, double[] b, int dimensions) {
    for (int j = dimensions - 1; j >= 0; j--) {
      if (a[j] != b[j]) {
        return a[j] > b[j] ? -1 : 1;
      }
    }
    return 0;
  }
}
