package io.github.moeadray.core.model.smooth;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A positive definite estimate of a function's second derivatives, learnt from how its gradient
 * changes along steps: BFGS with Powell's damping (Nocedal and Wright, 2006, section 18.3).
 *
 * <p>It is a full matrix within the directions that steps and gradients have shown so far, and the
 * same <i>flat</i> value in all others. With few variables that is the usual dense matrix. With
 * many, the directions are limited, so that time and memory grow only with the variables.
 * Immutable.
 */
public final class Curvature {
  private static final int MOST_DIRECTIONS = 64;
  private static final int MOST_ENTRIES = 500_000;

  // A vector with less than this part of its length outside the known directions adds none.
  private static final double LEAST_NEW_PART = 1e-6;

  // Powell's value: an update keeps at least this much of the curvature along its step.
  private static final double LEAST_KEPT = 0.2;

  // BFGS is slow to unlearn too high a curvature, so the whole matrix may halve with each step.
  private static final double LEAST_RESCALE = 0.5;

  // The first step replaces a guess, but along a straight slope it would replace it by 0.
  private static final double LEAST_FIRST_RESCALE = 0.01;

  private final double flat;
  // Orthonormal, and the matrix in their coordinates.
  private final double[][] directions;
  private final double[][] core;

  private Curvature(double flat, double[][] directions, double[][] core) {
    this.flat = flat;
    this.directions = directions;
    this.core = core;
  }

  /** Returns the same positive curvature in every direction. */
  public static Curvature uniform(double value) {
    return new Curvature(value, new double[0][], new double[0][]);
  }

  /** Returns how many directions it has learnt; a product costs some multiplications for each. */
  public int rank() {
    return directions.length;
  }

  /** Returns this times a positive factor. */
  public Curvature scaled(double factor) {
    double[][] scaled = new double[core.length][];
    Arrays.setAll(scaled, k -> Vectors.times(factor, core[k]));
    return new Curvature(factor * flat, directions, scaled);
  }

  /** Returns the second derivative along a step that is not zero. */
  public double along(double[] step) {
    double[] inside = coordinates(step);
    double squares = Vectors.dot(step, step);
    double outside = Math.max(0, squares - Vectors.dot(inside, inside));
    return (flat * outside + Vectors.dot(inside, coreTimes(inside))) / squares;
  }

  /** Returns the product with the inverse of this plus a damping in every direction. */
  public UnaryOperator<double[]> inverse(double damping) {
    var factor = new UpdatableCholesky();
    for (int k = 0; k < core.length; k++) {
      double[] row = Arrays.copyOf(core[k], k + 1);
      row[k] += damping;
      factor.append(row);
    }
    double outside = 1 / (flat + damping);
    return vector -> {
      double[] inside = coordinates(vector);
      double[] solved = inside.clone();
      factor.solve(solved);
      double[] product = Vectors.times(outside, vector);
      for (int k = 0; k < inside.length; k++) {
        Vectors.add(product, solved[k] - outside * inside[k], directions[k]);
      }
      return product;
    };
  }

  /** Returns the estimate after a step, along which the gradient changed by so much. */
  public Curvature learning(double[] step, double[] change) {
    double seen = Vectors.dot(step, change) / Vectors.dot(step, step);
    if (!Double.isFinite(seen * Vectors.dot(change, change))) {
      return this;
    }
    int most = Math.max(2, Math.min(MOST_DIRECTIONS, MOST_ENTRIES / step.length));
    Curvature before = this;
    if (rank() == 0 || (most < step.length && rank() + 2 > most)) {
      before = uniform(seen > 0 ? Math.max(seen, LEAST_FIRST_RESCALE * flat) : flat);
    } else if (seen > 0 && seen < along(step)) {
      before = scaled(Math.max(LEAST_RESCALE, seen / along(step)));
    }
    return before.spanning(step).spanning(change).updated(step, change);
  }

  /**
   * Returns this with another second derivative along one of its {@link #axes}. With too many
   * variables for a full matrix, it stays as it is.
   */
  public Curvature withAlong(double[] axis, double value) {
    if (axis.length > MOST_DIRECTIONS || !Double.isFinite(value)) {
      return this;
    }
    double[] change = Vectors.times(value / along(axis), times(axis));
    return spanning(axis).spanning(change).updated(axis, change);
  }

  /**
   * Returns orthonormal axes by their index: the eigenvectors, once some variables are set apart.
   * With too many variables for a full matrix, all are set apart.
   */
  public IntFunction<double[]> axes(int variables, IntPredicate isApart) {
    int[] joint =
        IntStream.range(0, variables > MOST_DIRECTIONS || rank() == 0 ? 0 : variables)
            .filter(isApart.negate())
            .toArray();
    double[][] matrix = new double[joint.length][];
    Arrays.setAll(
        matrix,
        k -> {
          double[] column = times(unit(variables, joint[k]));
          return IntStream.of(joint).mapToDouble(i -> column[i]).toArray();
        });
    double[][] eigenvectors =
        joint.length == 0
            ? matrix
            : new SingularValueDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getVT()
                .getData();
    return index -> {
      double[] axis = unit(variables, index);
      int place = Arrays.binarySearch(joint, index);
      for (int k = 0; place >= 0 && k < joint.length; k++) {
        axis[joint[k]] = eigenvectors[place][k];
      }
      return axis;
    };
  }

  private static double[] unit(int variables, int index) {
    double[] unit = new double[variables];
    unit[index] = 1;
    return unit;
  }

  private double[] times(double[] vector) {
    double[] inside = coordinates(vector);
    double[] bent = coreTimes(inside);
    double[] product = Vectors.times(flat, vector);
    for (int k = 0; k < inside.length; k++) {
      Vectors.add(product, bent[k] - flat * inside[k], directions[k]);
    }
    return product;
  }

  private Curvature spanning(double[] vector) {
    double[] rest = vector.clone();
    // Twice, since one pass of Gram and Schmidt leaves a small rest far from orthogonal.
    for (int pass = 0; pass < 2 && rank() < vector.length; pass++) {
      for (double[] direction : directions) {
        Vectors.add(rest, -Vectors.dot(rest, direction), direction);
      }
    }
    double length = Vectors.norm(rest);
    if (rank() == vector.length || !(length > LEAST_NEW_PART * Vectors.norm(vector))) {
      return this;
    }
    int size = rank() + 1;
    double[][] more = Arrays.copyOf(directions, size);
    more[size - 1] = Vectors.times(1 / length, rest);
    double[][] grown = new double[size][];
    Arrays.setAll(grown, k -> k < core.length ? Arrays.copyOf(core[k], size) : new double[size]);
    grown[size - 1][size - 1] = flat;
    return new Curvature(flat, more, grown);
  }

  private Curvature updated(double[] step, double[] change) {
    double[] s = coordinates(step);
    double[] y = coordinates(change);
    double[] expected = coreTimes(s);
    double before = Vectors.dot(s, expected);
    double after = Vectors.dot(s, y);
    if (!(before > Double.MIN_NORMAL)) {
      return this;
    }
    if (after < LEAST_KEPT * before) {
      y =
          Vectors.plus(
              expected, (1 - LEAST_KEPT) * before / (before - after), Vectors.minus(y, expected));
      after = LEAST_KEPT * before;
    }
    double[][] updated = new double[core.length][];
    for (int k = 0; k < core.length; k++) {
      updated[k] = Vectors.plus(core[k], y[k] / after, y);
      Vectors.add(updated[k], -expected[k] / before, expected);
    }
    return new Curvature(flat, directions, updated);
  }

  private double[] coordinates(double[] vector) {
    return Vectors.products(directions, vector);
  }

  private double[] coreTimes(double[] inside) {
    return Vectors.products(core, inside);
  }
}
