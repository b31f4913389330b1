package io.github.moeadray;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The state of a run at one moment. Immutable and safe to keep or to share between threads. The
 * lists are computed on first use, so a snapshot that nobody reads costs next to nothing.
 */
public interface Progress {
  /** Returns the problem being optimized. */
  Problem problem();

  /** Returns the evaluations so far, failed, retried and replayed ones included. */
  long evaluations();

  /** Returns how many evaluations threw, timed out or gave a NaN or infinite output. */
  long failures();

  /** Returns how many of the evaluations were read from the journal; 0 without one. */
  long replayedEvaluations();

  /** Returns the generations completed after the initial population; see {@link Algorithm}. */
  long generations();

  /** Returns the wall time since the run began. A resumed run counts from the resume. */
  Duration elapsed();

  /**
   * Returns how far the run is towards its limit of evaluations or time, from 0 to 1; empty if the
   * termination has neither, or joins it to another kind of condition by {@link Termination#and}.
   */
  OptionalDouble fractionDone();

  /**
   * Returns at most {@code populationSize} well-spread members of the {@link #archive}, sorted by
   * ascending first objective. With {@link Optimizer.Builder#aimAt} they come from the region aimed
   * at. Empty if nothing feasible was found.
   */
  Solutions front();

  /** Returns the size of the {@link #front}; a run's own progress does so without building it. */
  default int frontSize() {
    return front().size();
  }

  /**
   * Returns all feasible, non-dominated solutions found, one per objective vector, sorted by
   * ascending first objective. See {@link Optimizer.Builder#archiveCapacity} for the limit. For a
   * {@link Problem.Builder#noisy} problem it is the front, whose members may seem to dominate each
   * other.
   */
  Solutions archive();

  /** Returns the size of the {@link #archive} without building it. */
  int archiveSize();

  /** Returns whether any design met all constraints. If not, see {@link #leastViolating}. */
  boolean foundFeasible();

  /**
   * Returns the design nearest to meeting the constraints, each measured on its own scale. Empty
   * once something feasible is found, and before the first successful evaluation.
   */
  Optional<Solution> leastViolating();

  /**
   * Returns the best value of one objective among feasible designs; empty if there are none.
   *
   * @throws IllegalArgumentException if no objective has that name
   */
  OptionalDouble bestValue(String objective);
}
