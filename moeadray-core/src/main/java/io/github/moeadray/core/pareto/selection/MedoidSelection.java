package io.github.moeadray.core.pareto.selection;

import java.util.Arrays;

/**
 * Covers the cells of a set, so that each has a pick nearby.
 *
 * <p>Farthest-point sampling (Gonzalez, 1985) leaves no gap, but its picks are the outermost and
 * least converged points. So they only seed clusters, which Lloyd's (1982) iteration centres. Each
 * cluster then gives the point nearest to a spot just ahead of its centre, toward the ideal, which
 * prefers a converged point to one behind it.
 */
final class MedoidSelection {
  /** With a few cells to a cluster, further rounds move next to nothing. */
  private static final int ROUNDS = 3;

  /** How far ahead of its centre a cluster looks, as a share of the way to the ideal. */
  private static final double LEAD = 0.2;

  private final NormalizedPoints set;
  private final SpacePartition partition;
  private final int[] cells;

  // By column, the point that stands for each cell.
  private final double[][] sites;

  // By cell: its cluster, or -1 if a given point is nearer, and its squared distance from that.
  private final int[] clusters;
  private final double[] gaps;
  private final double[] squares;

  /** Takes some cells of a partition, and a point of each. */
  MedoidSelection(NormalizedPoints set, SpacePartition partition, int[] cells, int[] points) {
    this.set = set;
    this.partition = partition;
    this.cells = cells;
    sites = set.columnsOf(points);
    clusters = new int[cells.length];
    gaps = new double[cells.length];
    squares = new double[cells.length];
  }

  /** Adds up to so many picks between the given points. */
  void pick(int[] given, int places, PartialSubset picks) {
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    for (int point : given) {
      claim(vectorAt(set.columns(), point), -1);
    }
    double[] givenGaps = gaps.clone();
    double[][] centres = seed(places);
    for (int round = 1; round < ROUNDS; round++) {
      recentre(centres);
      System.arraycopy(givenGaps, 0, gaps, 0, gaps.length);
      Arrays.fill(clusters, -1);
      for (int k = 0; k < centres.length; k++) {
        claim(centres[k], k);
      }
    }
    recentre(centres);
    for (int medoid : medoids(centres, picks)) {
      if (medoid >= 0) {
        picks.add(medoid);
      }
    }
  }

  private double[][] seed(int places) {
    double[][] centres = new double[places][];
    for (int k = 0; k < places; k++) {
      int farthest = 0;
      for (int i = 1; i < gaps.length; i++) {
        farthest = gaps[i] > gaps[farthest] ? i : farthest;
      }
      centres[k] = vectorAt(sites, farthest);
      claim(centres[k], k);
    }
    return centres;
  }

  /** Gives a cluster the cells that are nearer to its centre than to any so far. */
  private void claim(double[] centre, int cluster) {
    Arrays.fill(squares, 0);
    for (int j = 0; j < centre.length; j++) {
      double[] column = sites[j];
      double own = centre[j];
      for (int i = 0; i < squares.length; i++) {
        squares[i] += (column[i] - own) * (column[i] - own);
      }
    }
    for (int i = 0; i < squares.length; i++) {
      if (squares[i] < gaps[i]) {
        gaps[i] = squares[i];
        clusters[i] = cluster;
      }
    }
  }

  private void recentre(double[][] centres) {
    int[] sizes = new int[centres.length];
    for (int i = 0; i < clusters.length; i++) {
      if (clusters[i] >= 0) {
        double[] centre = centres[clusters[i]];
        int size = ++sizes[clusters[i]];
        for (int j = 0; j < centre.length; j++) {
          centre[j] += (sites[j][i] - centre[j]) / size;
        }
      }
    }
  }

  /** Returns each cluster's best point that is not picked yet; -1 if it has none. */
  private int[] medoids(double[][] centres, PartialSubset picks) {
    int[] medoids = new int[centres.length];
    double[] least = new double[centres.length];
    Arrays.fill(medoids, -1);
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int i = 0; i < cells.length; i++) {
      int k = clusters[i];
      for (int at = partition.start(cells[i]); k >= 0 && at < partition.start(cells[i] + 1); at++) {
        int point = partition.points[at];
        double square = 0;
        for (int j = 0; j < sites.length; j++) {
          double offset = set.columns()[j][point] - (1 - LEAD) * centres[k][j];
          square += offset * offset;
        }
        if (square < least[k] && !picks.has(point)) {
          least[k] = square;
          medoids[k] = point;
        }
      }
    }
    return medoids;
  }

  private static double[] vectorAt(double[][] columns, int index) {
    double[] vector = new double[columns.length];
    for (int j = 0; j < vector.length; j++) {
      vector[j] = columns[j][index];
    }
    return vector;
  }
}
