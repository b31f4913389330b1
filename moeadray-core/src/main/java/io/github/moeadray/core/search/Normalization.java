package io.github.moeadray.core.search;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Maps objectives onto the front's own extent, from the ideal point to an estimate of the nadir, so
 * that their units do not matter. The nadir comes from the non-dominated members, since the archive
 * keeps outliers that would flatten the scale. Immutable.
 */
public final class Normalization {
  // A front this much thinner than the population has collapsed, and says nothing of the scale.
  private static final double COLLAPSED = 1e-6;

  // Keeps every scalarized value finite.
  private static final double FARTHEST = 1e100;

  // Both are halved, so that no difference of two finite objectives overflows.
  private final double[] halfIdeal;
  private final double[] perHalfRange;

  private final DoubleUnaryOperator unit;

  private Normalization(double[] halfIdeal, double[] perHalfRange, DoubleUnaryOperator unit) {
    this.unit = unit;
    this.halfIdeal = halfIdeal;
    this.perHalfRange = perHalfRange;
  }

  /**
   * Returns the normalization that changes nothing; a unit maps a range to the length that counts
   * as 1.
   */
  public static Normalization identity(int objectives, DoubleUnaryOperator unit) {
    double[] twos = new double[objectives];
    Arrays.fill(twos, 2);
    return new Normalization(new double[objectives], twos, unit);
  }

  /**
   * Returns the normalization from the best values known to the worst among the non-dominated
   * members. Members that violate more than the level count only if all do.
   */
  public Normalization fit(Point[] members, double level, Archive archive) {
    double[][] vectors = admitted(members, level);
    double[] ideal = new double[halfIdeal.length];
    double[] scale = perHalfRange.clone();
    for (int j = 0; j < ideal.length; j++) {
      double least = archive.least(j);
      double greatest = Double.NEGATIVE_INFINITY;
      for (double[] vector : vectors) {
        least = Math.min(least, vector[j]);
        greatest = Math.max(greatest, vector[j]);
      }
      ideal[j] = least / 2;
      double whole = greatest / 2 - ideal[j];
      double front = nadir(vectors, j) / 2 - ideal[j];
      double range = front > COLLAPSED * whole ? front : whole;
      if (range >= Double.MIN_NORMAL) {
        scale[j] = 1 / unit.applyAsDouble(range);
      }
    }
    return new Normalization(ideal, scale, unit);
  }

  /** Returns this normalization, or one moved to the archive's best values if they are better. */
  public Normalization follow(Archive archive) {
    double[] ideal = halfIdeal;
    boolean moved = false;
    for (int j = 0; j < ideal.length; j++) {
      if (archive.least(j) / 2 < ideal[j]) {
        ideal = moved ? ideal : ideal.clone();
        ideal[j] = archive.least(j) / 2;
        moved = true;
      }
    }
    return moved ? new Normalization(ideal, perHalfRange, unit) : this;
  }

  /** Returns one with the same ideal, whose ranges span at least a share of the way to a point. */
  public Normalization spanning(double share, double[] objectives) {
    double[] scale = perHalfRange.clone();
    for (int j = 0; j < scale.length; j++) {
      double least = share * (objectives[j] / 2 - halfIdeal[j]);
      scale[j] = least * scale[j] > 1 ? 1 / least : scale[j];
    }
    return new Normalization(halfIdeal, scale, unit);
  }

  /** Returns by how much a normalized objective grows per unit of its own. */
  public double slope(int objective) {
    return 0.5 * perHalfRange[objective];
  }

  /** Writes the objectives, with 0 for the best value known and 1 for the front's worst. */
  public void normalize(double[] objectives, double[] normalized) {
    for (int j = 0; j < normalized.length; j++) {
      double share = (objectives[j] * 0.5 - halfIdeal[j]) * perHalfRange[j];
      normalized[j] = Math.abs(share) < FARTHEST ? share : Math.copySign(FARTHEST, share);
    }
  }

  /** Returns the normalized objectives in a new array. */
  public double[] normalized(double[] objectives) {
    double[] normalized = new double[objectives.length];
    normalize(objectives, normalized);
    return normalized;
  }

  /** Returns the weighted sum of the normalized objectives. */
  public double weightedSum(double[] weights, double[] objectives) {
    return Vectors.dot(weights, normalized(objectives));
  }

  private static double[][] admitted(Point[] members, double level) {
    double[][] vectors = new double[members.length][];
    int count = 0;
    for (Point member : members) {
      if (member.violation <= level) {
        vectors[count++] = member.objectives;
      }
    }
    return count > 0 ? Arrays.copyOf(vectors, count) : admitted(members, Double.POSITIVE_INFINITY);
  }

  /** Tries the vectors from the worst in this objective down, since one of the first will do. */
  private static double nadir(double[][] vectors, int objective) {
    double[][] left = vectors.clone();
    int count = left.length;
    while (true) {
      double[] worst = left[0];
      double most = worst[objective];
      for (int i = 1; i < count; i++) {
        if (left[i][objective] > most) {
          worst = left[i];
          most = worst[objective];
        }
      }
      int better = 0;
      while (better < count && !Dominance.dominates(left[better], worst)) {
        better++;
      }
      if (better == count) {
        return worst[objective];
      }
      count = dropDominated(left, count, left[better]);
    }
  }

  private static int dropDominated(double[][] vectors, int count, double[] better) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (!Dominance.dominates(better, vectors[i])) {
        vectors[kept++] = vectors[i];
      }
    }
    return kept;
  }
}
