package io.github.moeadray.core.search;

import io.github.moeadray.core.problem.space.Trial;
import java.util.List;
import java.util.Map;

/**
 * Proposes candidates and takes their outcomes. It calls no function of the user's problem, starts
 * no thread and reads no clock, so all that it does follows from the seed and from the order of
 * these calls. The engine draws the sample, keeps the archive, and admits each candidate: it clips
 * and rounds it, and moves one that is a repeat or fails a precheck.
 */
public interface Search {
  /** Takes the evaluated designs to start from. It comes once, before the other calls. */
  void start(Sample sample);

  /**
   * Writes candidates into the first of some free trials, and returns how many. Earlier candidates
   * may still be out; with 0 it waits for those.
   */
  int ask(List<Trial> free);

  /**
   * Takes outcomes, in any order and grouping. They are in the archive already. Some may have
   * failed, and some may be of candidates that it did not propose. The trials are used again
   * afterwards, so it keeps only their points.
   */
  void tell(List<Trial> outcomes);

  /** Returns the objectives of the fronts that starts within it have reached, each on its own. */
  default List<List<double[]>> independentFronts() {
    return List.of();
  }

  /** Returns its options in effect, by their builder names, for people to read. */
  default Map<String, String> settings() {
    return Map.of();
  }
}
