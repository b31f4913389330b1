package io.github.moeadray.core.search.population;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.support.check.Checks;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A local search as a move. Several walks are under way, each with one point in a batch at most.
 */
final class LocalSearchMove implements Move {
  // As the paper's simplex search; a walk that never ends must not hold its place for good.
  private static final int MOST_STEPS = 300;

  private final LocalSearch localSearch;

  private final Move.Context context;
  private final Deque<OpenWalk> ready = new ArrayDeque<>();
  private final BySlot<OpenWalk> waiting = new BySlot<>();

  LocalSearchMove(LocalSearch localSearch, Move.Context context) {

    this.localSearch = localSearch;
    this.context = context;
  }

  @Override
  public boolean applies() {
    return context.space().dimensions() > 0;
  }

  @Override
  public Point make(MatingPool pool, Trial trial) {
    for (OpenWalk open = ready.poll(); open != null; open = ready.poll()) {
      if (step(open, trial)) {
        return open.scene.origin;
      }
    }
    var scene = new MatingPoolScene(pool, context.random());
    LocalSearch.Walk walk =
        Checks.notNull("What the local search's begin() returns", localSearch.begin(scene));
    if (!step(new OpenWalk(walk, scene), trial)) {
      trial.copy(scene.origin);
    }
    return scene.origin;
  }

  private boolean step(OpenWalk open, Trial trial) {
    trial.copy(open.scene.origin);
    if (open.steps++ == MOST_STEPS || !open.walk.next(trial.position)) {
      return false;
    }
    waiting.put(trial.slot, open);
    return true;
  }

  @Override
  public double observe(Trial trial, double credit) {
    OpenWalk open = waiting.remove(trial.slot);
    if (open != null) {
      open.walk.observe(open.scene.valueOf(trial));
      ready.add(open);
    }
    return credit;
  }

  private static final class OpenWalk {
    final LocalSearch.Walk walk;
    final MatingPoolScene scene;
    int steps;

    OpenWalk(LocalSearch.Walk walk, MatingPoolScene scene) {
      this.walk = walk;
      this.scene = scene;
    }
  }
}
