package io.github.moeadray;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An immutable list of solutions to one problem, with ways to choose among them and save them. It
 * prints as a table. Filters keep the order and can be chained:
 *
 * <pre>{@code result.archive().atMost("mass", 12).atLeast("stiffness", 3e6).knee()}</pre>
 *
 * <p>{@link #knee}, {@link #best(String) best}, {@link #nearestTo} and {@link #spread} choose among
 * the feasible members that no other dominates. Where objectives are compared, each is scaled to
 * its range among those members, so units do not matter. The range leaves out strays: a few members
 * that are far worse than another in one objective and hardly better in any. An unknown name gets
 * an {@link IllegalArgumentException} that lists the known ones, even from an empty list.
 *
 * <p>With a {@link Problem.Builder#noisy} problem, these four judge each objective as two standard
 * errors worse than its mean.
 */
public interface Solutions extends List<Solution> {
  /**
   * Returns the best compromise: the member with the least sum of scaled objectives, where the
   * front bulges most towards the ideal. A flat or concave front has no such bulge between its
   * ends, and gives the member whose worst scaled objective is best. Empty if none is feasible.
   */
  Optional<Solution> knee();

  /** Returns the member that is best in one objective; empty if none is feasible. */
  Optional<Solution> best(String objective);

  /**
   * Returns the member that best fits the importance given to each objective: the one whose largest
   * weighted, scaled shortfall from the best values is least. Unlike a weighted sum, this reaches
   * concave parts of a front too. Empty if none is feasible.
   *
   * @param weights by objective name; finite, none negative and not all zero. Only their ratios
   *     matter, and an objective left out has weight zero
   */
  Optional<Solution> best(Map<String, ? extends Number> weights);

  /**
   * Returns the member nearest to aspiration levels; empty if none is feasible. It meets all the
   * levels if any member does.
   *
   * <ul>
   *   <li>If none does, it is the one whose largest scaled shortfall is least.
   *   <li>If every objective has a level, it is the one that surpasses them by the widest margin.
   *   <li>Otherwise it is the closest of those that meet them, since a margin would be paid for in
   *       the objectives left out.
   * </ul>
   *
   * @param levels by objective name, in its own units and sign; at least one, all finite
   */
  default Optional<Solution> nearestTo(Map<String, ? extends Number> levels) {
    return Core.provider().nearest(this, levels);
  }

  /** Returns the members whose objective, constraint or numeric variable is at most the limit. */
  Solutions atMost(String name, double limit);

  /** Returns the members whose objective, constraint or numeric variable is at least the limit. */
  Solutions atLeast(String name, double limit);

  /** Returns the members that meet a condition. */
  Solutions filter(Predicate<? super Solution> condition);

  /**
   * Returns {@code size} well-spread members, one per objective vector; fewer if there are not that
   * many to choose among. The best in each objective are included if they fit, and then, with three
   * objectives or more, the {@link #knee}. A single member is the knee.
   *
   * @param size 0 or more
   */
  Solutions spread(int size);

  /** Returns the objectives of the feasible members, with their names and goals, for indicators. */
  Front toFront();

  /**
   * Writes these solutions as CSV (RFC 4180, UTF-8): a header, then the variables and outputs of
   * each. Numbers are exact and the same in every locale. The file is replaced atomically, and
   * missing directories are made. {@link Front#read} and {@link Optimizer.Builder#startFrom(Path)}
   * read it back.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  void writeCsv(Path file);
}
