package io.github.moeadray;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a run: its last {@link Progress}, and how it came about. Immutable. It prints as a
 * summary and a table of the front.
 */
public interface Result extends Progress {
  /**
   * Returns the last population, which may hold repeated, dominated and infeasible solutions, and
   * fewer than {@code populationSize}. For the answer to a problem, use {@link #front}.
   */
  Solutions population();

  /** Returns why the run ended. */
  StopReason stopReason();

  /** Returns the seed that repeats this run: the one given, drawn, or kept in the journal. */
  long seed();

  /** Returns the options in effect, in a form for people to read; the wording may change. */
  Map<String, String> settings();

  /**
   * Returns whether the journal held another search than this run's, as it may after a change of
   * seed, options or evaluation limit. Its evaluations still counted and seeded the search, but the
   * result differs from that of an unbroken run.
   */
  boolean replayDiverged();

  /**
   * Returns what keeps this from being the answer that was asked for, each with its remedy: the
   * constraints that were missed if nothing is feasible, bounds so wide that doubles cannot resolve
   * the front, members of a front of up to 1,000 that only rounding errors keep there, starting
   * points that take most of the budget, and a long streak of failures at the end. Mostly empty.
   * The summary and the report show them; their wording may change.
   */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Returns the {@link #evaluations}, failed and replayed ones included, as far as {@link
   * Optimizer.Builder#logCapacity} allows. Reused ones are apart, in {@link #reused}.
   *
   * @throws UnsupportedOperationException by default, in a class that is not the library's
   */
  default EvaluationLog log() {
    throw new UnsupportedOperationException(getClass().getName() + " does not implement log()");
  }

  /**
   * Returns the evaluations that were taken from {@link Optimizer.Builder#reuse(Path)}, in this
   * problem's terms and in the order given; empty if there were none.
   *
   * @throws UnsupportedOperationException by default, in a class that is not the library's
   */
  default EvaluationLog reused() {
    throw new UnsupportedOperationException(getClass().getName() + " does not implement reused()");
  }

  /**
   * Returns how many evaluations were given to {@code reuse} but passed over, by reason, the
   * commonest first; by default none. The wording of the reasons may change.
   */
  default Map<String, Long> notReused() {
    return Map.of();
  }

  /** Writes the front as {@link Solutions#writeCsv} does. */
  void writeCsv(Path file);

  /**
   * Writes the front as JSON, with the problem's declarations, the run's counts and settings, its
   * failures by cause, the knee and the least-violating design. Numbers are exact, and the file is
   * replaced atomically.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  void writeJson(Path file);

  /**
   * Writes an interactive report on the front: one file that works offline, replaced atomically.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  void writeHtml(Path file);
}
