package io.github.moeadray.core.model.smooth;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The curvature of several functions, from how their gradients changed along the latest steps:
 * limited-memory BFGS (Liu and Nocedal, 1989). The changes are kept per function, so that what was
 * learnt under one weighted sum of them serves any other.
 */
public final class Curvature {
  private final int capacity;
  private final Deque<Change> changes = new ArrayDeque<>();

  private record Change(double[] step, double[][] gradients) {}

  /** Keeps at most so many steps. */
  public Curvature(int capacity) {
    this.capacity = capacity;
  }

  /** Takes a step, and each function's gradient before and after it. */
  public void add(double[] step, double[][] before, double[][] after) {
    double[][] differences = new double[after.length][step.length];
    for (int f = 0; f < after.length; f++) {
      for (int i = 0; i < step.length; i++) {
        differences[f][i] = after[f][i] - before[f][i];
      }
    }
    if (changes.size() == capacity) {
      changes.removeFirst();
    }
    changes.addLast(new Change(step, differences));
  }

  /**
   * Returns the inverse Hessian of a weighted sum of the functions, within some of the variables.
   */
  Inverse inverse(double[] weights, int[] free) {
    var inverse = new Inverse(changes.size());
    for (Change change : changes) {
      double[] s = new double[free.length];
      double[] y = new double[free.length];
      for (int k = 0; k < free.length; k++) {
        s[k] = change.step[free[k]];
      }
      for (int f = 0; f < weights.length; f++) {
        double[] difference = change.gradients[f];
        for (int k = 0; weights[f] != 0 && k < free.length; k++) {
          y[k] += weights[f] * difference[free[k]];
        }
      }
      inverse.add(s, y);
    }
    return inverse;
  }

  /** A positive definite matrix, held as the steps along which the curvature was positive. */
  static final class Inverse {
    // Below this cosine, a change of gradient is noise or the work of a variable that is now fixed.
    private static final double LEAST_COSINE = 1e-6;

    private final double[][] steps;
    private final double[][] changes;
    private final double[] products;
    private final double[] shares;
    private int count;
    private double scale = 1;

    private Inverse(int capacity) {
      steps = new double[capacity][];
      changes = new double[capacity][];
      products = new double[capacity];
      shares = new double[capacity];
    }

    private void add(double[] s, double[] y) {
      double product = Vectors.dot(s, y);
      double squares = Vectors.dot(y, y);
      if (product > LEAST_COSINE * Math.sqrt(squares * Vectors.dot(s, s))) {
        steps[count] = s;
        changes[count] = y;
        products[count++] = product;
        // Unexplored directions get the flattest curvature seen, since valleys are where progress
        // is.
        scale = Math.max(count == 1 ? 0 : scale, product / squares);
      }
    }

    /** Returns whether no curvature is known, so that it is the identity. */
    boolean isEmpty() {
      return count == 0;
    }

    /** Returns its product with a vector, by the two-loop recursion. */
    double[] times(double[] vector) {
      double[] q = vector.clone();
      for (int p = count - 1; p >= 0; p--) {
        shares[p] = Vectors.dot(steps[p], q) / products[p];
        Vectors.add(q, -shares[p], changes[p]);
      }
      for (int i = 0; i < q.length; i++) {
        q[i] *= scale;
      }
      for (int p = 0; p < count; p++) {
        Vectors.add(q, shares[p] - Vectors.dot(changes[p], q) / products[p], steps[p]);
      }
      return q;
    }
  }
}
