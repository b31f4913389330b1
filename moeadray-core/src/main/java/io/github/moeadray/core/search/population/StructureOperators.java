package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.StructureMoves;
import io.github.moeadray.core.problem.space.StructureMoves.Repertoire;
import io.github.moeadray.core.problem.space.Trial;
import java.util.List;

/**
 * Picks among the mutations, or the crossovers, that the structures bring along. Each structure has
 * an {@link OperatorSelection} of its own, since adjacency may matter in one order and position in
 * the next.
 */
final class StructureOperators {
  // A move that is out of favour needs few trials, since what suits a structure seldom changes.
  private static final double EVEN_SHARE = 0.15;

  // The engine would move a repeated child a second step away, where few are any good.
  private static final int MOST_DRAWS = 3;

  // A selection is brought up to date about once a batch.
  private static final int UPDATE_INTERVAL = 16;

  private final Move.Context context;
  private final boolean crosses;
  private final List<Repertoire> repertoires;
  private final List<OperatorSelection> selections;
  private final int[] sinceUpdate;

  /** One of a structure's moves. */
  record Pick(int structure, int move) {}

  StructureOperators(Move.Context context, boolean crosses) {
    this.context = context;
    this.crosses = crosses;
    repertoires = new StructureMoves(context.space()).repertoires(crosses);
    selections =
        repertoires.stream()
            .map(moves -> new OperatorSelection(EVEN_SHARE, new double[moves.size()]))
            .toList();
    sinceUpdate = new int[repertoires.size()];
  }

  int structureCount() {
    return repertoires.size();
  }

  /** Picks a move of an active structure; with none active, a repair undoes what it changes. */
  Pick pick(Point parent) {
    int count = repertoires.size();
    int structure = context.random().nextInt(count);
    for (int left = count;
        left > 0 && !repertoires.get(structure).isActive(parent.choices);
        left--) {
      structure = (structure + 1) % count;
    }
    return new Pick(structure, selections.get(structure).draw(context.random()));
  }

  /** Writes a child; returns false if a few draws gave none that is yet to be evaluated. */
  boolean apply(Pick pick, Point parent, MatingPool pool, Trial trial) {
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
      trial.copy(parent);
      Point mate = crosses ? pool.drawBesides(parent, context.random()) : parent;
      repertoires.get(pick.structure).apply(pick.move, trial, mate, context.random());
      if (!context.search().isVisited().test(trial)) {
        return true;
      }
    }
    return false;
  }

  void credit(Pick pick, double credit) {
    OperatorSelection selection = selections.get(pick.structure);
    selection.credit(pick.move, credit);
    if (++sinceUpdate[pick.structure] == UPDATE_INTERVAL) {
      sinceUpdate[pick.structure] = 0;
      selection.update(any -> true);
    }
  }
}
