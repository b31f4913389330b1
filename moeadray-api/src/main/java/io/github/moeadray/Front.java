package io.github.moeadray;

import java.nio.file.Path;
import java.util.List;

/**
 * Any set of objective vectors, with indicators of its quality. Immutable. Objectives are minimized
 * unless told otherwise, and values are always in the user's own signs. Repeated and dominated
 * points are kept until {@link #nonDominated} drops them. Two fronts are equal if their goals and
 * their points, in order, are.
 *
 * <p>Fronts used together must agree in the number and the goals of their objectives, and in their
 * order where they have the same names; otherwise the call throws {@link IllegalArgumentException}.
 * Distances are Euclidean in the objectives' own units, so {@link #normalize} first where those
 * differ.
 *
 * <p>No call runs for long: one that would take more than ten billion steps (a step handles one
 * coordinate) gives up with an {@link IllegalStateException} that names the remedy. The count does
 * not depend on the machine.
 */
public interface Front {
  /**
   * Returns a front of copies of the points, each with the same 1 to 100 finite objectives. Without
   * points it has no objectives, and goes with any other front or reference point.
   */
  static Front of(double[][] points) {
    return Core.provider().fronts().of(points);
  }

  /**
   * Reads a table of numbers, one point a row, as written by jMetal, MOEA Framework, NumPy or a
   * spreadsheet. Every column is a minimized objective, named by the header if there is one. Of a
   * file from {@link Solutions#writeCsv} or MOEA Framework it reads only the objectives, with their
   * goals, whether or not a row is feasible.
   *
   * <p>Titles, a row of units, blank rows and comments are skipped. A file with several sets of
   * points, parted by a line with only {@code #} or by the header again, is for {@link #readAll}.
   * Without a header, {@code 0,5} alone on a line is two objectives. A first row of {@code 0,1}, as
   * pandas heads unnamed columns, is a point unless the other rows speak against that.
   *
   * <p>A file may have up to 256 MiB and 10 million objective values. Its text and its points may
   * fill three quarters of the heap.
   *
   * @throws IllegalArgumentException if the file is too large, malformed or ambiguous; the message
   *     gives the file, the line and the cause
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  static Front read(Path file) {
    return Core.provider().fronts().read(file);
  }

  /**
   * Reads the named columns of a table as its objectives, in the order given. Other columns may
   * hold anything, such as labels, dates or row numbers. An objective is minimized unless its
   * heading ends in {@code (maximize)}; see {@link #maximizing}. Formats and limits are those of
   * {@link #read(Path)}.
   *
   * @param columns headings of the file, which may differ in case and lack an ending such as {@code
   *     (minimize)}. The header may be a comment, as NumPy writes it. With none given, this is
   *     {@link #read(Path)}
   * @throws IllegalArgumentException if a name is given twice, or has no column or two, or if the
   *     file is too large, malformed or ambiguous
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  static Front read(Path file, String... columns) {
    return Core.provider().fronts().read(file, columns);
  }

  /**
   * Reads a file with several sets of points, such as one for each run or generation, and returns
   * an unmodifiable list with a front for each. A set ends at a blank row, a comment or a repeat of
   * the header. In a result file of MOEA Framework it ends at a line that starts with {@code #},
   * and may be empty. There is always at least one front.
   *
   * <p>Formats are those of {@link #read(Path)}, whose limits hold for all sets together. A file
   * may have up to 100,000 sets.
   *
   * @param columns the objectives, as {@link #read(Path, String...)} takes them; usually none
   * @throws IllegalArgumentException if the file is too large, malformed or ambiguous, or a name
   *     does not pick one column
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  static List<Front> readAll(Path file, String... columns) {
    return Core.provider().fronts().readAll(file, columns);
  }

  /** Returns the fronts, in order, each {@link #normalizedBy} the {@link #union} of them all. */
  static List<Front> normalize(Front... fronts) {
    return Core.provider().fronts().normalize(fronts);
  }

  /** Returns the number of points. */
  int size();

  /** Returns the objectives' names; {@code f1}, {@code f2} and so on where none were given. */
  List<String> names();

  /** Returns for each objective whether it is minimized or maximized. */
  List<Problem.Output.Goal> goals();

  /** Returns a new array of the points, in their order. */
  double[][] toArray();

  /** Returns the same points with just these objectives, counted from 0, maximized. */
  Front maximizing(int... objectives);

  /** Returns the points that no other dominates, each once, in their order. */
  Front nonDominated();

  /** Returns these points followed by the other's. */
  Front union(Front other);

  /**
   * Returns the best value of each objective.
   *
   * @throws IllegalStateException if there is no point
   */
  double[] best();

  /**
   * Returns the worst value of each objective.
   *
   * @throws IllegalStateException if there is no point
   */
  double[] worst();

  /**
   * Returns these points on the scale of another front: its best value of each objective becomes 0
   * and its worst 1, so all objectives are then minimized. An objective that is constant in {@code
   * scale} is only shifted. The scale may be empty only if this front is.
   */
  Front normalizedBy(Front scale);

  /**
   * Returns the exact volume that the points dominate up to a reference point; more is better. A
   * point that is not better than the reference in every objective adds nothing, and an empty front
   * gives 0.
   *
   * @param reference one finite value per objective, in the user's signs: a low one for a maximized
   *     objective
   * @throws IllegalStateException if that takes too many steps; use {@link #estimateHypervolume}
   */
  double hypervolume(double... reference);

  /**
   * Estimates the {@link #hypervolume} by sampling, in a few seconds at most, for a front of any
   * size. It samples until the standard error is 0.1% of the value, or its steps run out. The same
   * seed gives the same estimate.
   */
  Estimate estimateHypervolume(double[] reference, long seed);

  /**
   * Returns the inverted generational distance: the mean distance from each point of the reference
   * to the nearest of this front. Less is better; positive infinity if this front is empty.
   *
   * @param reference the true or best known front; not empty
   */
  double igd(Front reference);

  /** Returns IGD+: as {@link #igd}, counting only the objectives in which this front is worse. */
  double igdPlus(Front reference);

  /**
   * Returns the generational distance: the mean distance from each point of this front to the
   * nearest of the reference. Less is better; positive infinity if this front is empty.
   *
   * @param reference the true or best known front; not empty
   */
  double gd(Front reference);

  /**
   * Returns the least amount by which every objective of this front must improve for it to cover
   * each point of the reference. Less is better, and negative if it beats the whole reference;
   * positive infinity if this front is empty.
   *
   * @param reference the true or best known front; not empty
   */
  double additiveEpsilon(Front reference);

  /**
   * Returns Schott's spacing: the sample standard deviation of each point's Manhattan distance to
   * its nearest neighbour. It is 0 for evenly spaced points, and for fewer than two.
   */
  double spacing();

  /**
   * A sampled figure.
   *
   * @param value the estimate
   * @param standardError its standard error; the truth is within twice that about 95% of the time
   */
  record Estimate(double value, double standardError) {}
}
