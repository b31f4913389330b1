package io.github.moeadray.core.search.moead;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.support.check.Checks;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The local search after a generation: walks from one source after another until the budget is
 * spent. A batch takes one point from each of several walks.
 */
final class LocalSearchPhase {
  private final MoeadSettings settings;
  private final Subproblems subproblems;
  private final RandomGenerator random;
  private final SubproblemValues values;
  private final SourceSelection sources;
  private final SearchedStarts searched;
  private final LocalSearchReplacement updates;
  private final Queue<Walker> resting = new ArrayDeque<>();
  private final BySlot<Walker> asked = new BySlot<>();
  private int pointsOut;
  private int budgetLeft;

  // One point is fetched ahead, so that the phase knows of its end before it is asked again.
  private final double[] point;
  private @Nullable Walker ahead;

  private record Walker(SourceScene scene, LocalSearch.Walk walk) {}

  LocalSearchPhase(
      MoeadSettings settings, Subproblems subproblems, int dimensions, RandomGenerator random) {
    this.settings = settings;
    this.subproblems = subproblems;
    this.random = random;
    values = subproblems.valuesOf(settings.localScalarizer());
    LocalSearch.Sources kind =
        Checks.notNull(
            "What the local search's sources() returns", settings.localSearch().sources());
    sources = new SourceSelection(kind, subproblems, values, random);
    searched = new SearchedStarts(settings.separation(), subproblems.members.length);
    updates = new LocalSearchReplacement(settings, subproblems, values);
    point = new double[dimensions];
  }

  /** Marks the start of a generation, over which the members' progress is measured. */
  void noteGeneration() {
    sources.noteGeneration();
  }

  /** Begins with the chance ρ; returns whether there is a point to evaluate. */
  boolean beginByChance() {
    if (random.nextDouble() >= settings.rate()) {
      return false;
    }
    budgetLeft = settings.budget();
    resting.clear();
    sources.select();
    return fetch();
  }

  int ask(List<Trial> free) {
    int count = 0;
    while (ahead != null && count < free.size()) {
      Trial trial = free.get(count++);
      trial.copy(ahead.scene().origin);
      System.arraycopy(point, 0, trial.position, 0, point.length);
      asked.put(trial.slot, ahead);
      ahead = null;
      if (count < free.size()) {
        fetch();
      }
    }
    pointsOut += count;
    return count;
  }

  /** Takes outcomes; returns whether the phase goes on. */
  boolean tell(List<Trial> outcomes) {
    for (Trial trial : outcomes) {
      Walker walker = asked.remove(trial.slot);
      if (walker != null) {
        pointsOut--;
        updates.take(trial, walker.scene().subproblem);
        walker.walk().observe(walker.scene().valueOf(trial));
        resting.add(walker);
      }
    }
    if (ahead != null || fetch() || pointsOut > 0) {
      return true;
    }
    updates.finish();
    return false;
  }

  /**
   * Gets a point from a walk under way or a new one. Gives up once every source has offered none.
   */
  private boolean fetch() {
    if (budgetLeft == 0) {
      return false;
    }
    while (!resting.isEmpty()) {
      if (advance(resting.remove())) {
        return true;
      }
    }
    for (int tried = 0; tried < sources.size(); tried++) {
      int subproblem = sources.next();
      if (searched.add(subproblems.members[subproblem])) {
        var scene = new SourceScene(subproblems, values, subproblem, random);
        LocalSearch.Walk walk =
            Checks.notNull(
                "What the local search's begin() returns", settings.localSearch().begin(scene));
        if (advance(new Walker(scene, walk))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean advance(Walker walker) {
    System.arraycopy(walker.scene().origin.position, 0, point, 0, point.length);
    if (!walker.walk().next(point)) {
      return false;
    }
    ahead = walker;
    budgetLeft--;
    return true;
  }
}
