package io.github.moeadray.core.search.population;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.learning.LinearLearning;
import io.github.moeadray.core.search.learning.LinearModel;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Makes valid candidates by the moves on offer, more often by those that have lately gained more,
 * and repairs them by what is known of the constraints.
 */
final class Reproduction {
  // Only a design beyond a limit can show that the model is wrong to keep the search away.
  private static final int UNREPAIRED_ONE_IN = 50;
  // A small feasible set runs out of new designs, and a hard one defeats the repair.
  private static final int MOST_REPAIRS = 6;
  // Shares can be bounded so tightly that rounding undoes every change.
  private static final int MOST_MUTATIONS = 100;

  private static final int NO_MOVE = -1;

  private final Space space;
  private final RandomGenerator random;
  private final Predicate<Trial> isVisited;

  private final LinearLearning learning;
  private final OneVariableMutation mutation;
  private final Move[] moves;
  private final OperatorSelection selection;

  private int[] used = new int[0];

  Reproduction(SearchContext context, PopulationParts parts, LinearLearning learning) {
    this.learning = learning;
    space = context.space();
    random = context.random();
    isVisited = context.isVisited();
    mutation = new OneVariableMutation(space, random);

    var shared = new Move.Context(context, new Breeder(space, random), mutation, learning);
    moves = parts.moves().values().stream().map(move -> move.apply(shared)).toArray(Move[]::new);
    selection =
        new OperatorSelection(
            parts.evenMoveShare(),
            Arrays.stream(moves).mapToDouble(Move::standingCredit).toArray());
  }

  /** Takes evaluated points that no move made. */
  void adopt(List<Point> known) {
    for (Point point : known) {

      Arrays.stream(moves).forEach(move -> move.learn(() -> point));
    }
    update();
  }

  /** Writes a candidate that lies in the space and differs from its parent. */
  void make(MatingPool pool, Trial trial) {
    int slot = trial.slot;
    if (slot >= used.length) {
      used = Arrays.copyOf(used, 2 * slot + 1);
    }

    LinearModel model = learning.model();
    if (model != null && model.isOverworked() && !space.isDiscrete()) {
      used[slot] = NO_MOVE;
      blend(pool, trial);
      return;
    }
    do {
      used[slot] = selection.draw(random);
    } while (!moves[used[slot]].isReady());
    Point parent = moves[used[slot]].make(pool, trial);

    space.repair(trial.position, random);
    repairStructures(trial, parent);

    mutateIfCopy(trial, parent);
    if (model != null && random.nextInt(UNREPAIRED_ONE_IN) > 0) {
      repair(model, trial, parent);
    } else if (!space.isDiscrete()) {
      mutateIfVisited(trial, parent);
    }
  }

  /** Needs no repair: a design between two others meets the linear constraints that both meet. */
  private void blend(MatingPool pool, Trial trial) {
    Point parent = pool.parent();
    trial.copy(parent);
    double[] way = Vectors.minus(pool.drawAdjacent(random).position, parent.position);
    Vectors.add(trial.position, random.nextDouble(), way);
    space.repair(trial, random);
    mutateIfCopy(trial, parent);
  }

  private void repair(LinearModel model, Trial trial, Point parent) {
    for (int repairs = 1; ; repairs++) {
      boolean met = model.repair(trial, parent);
      repairStructures(trial, parent);
      if (repairs == MOST_REPAIRS || (met && !isCopy(trial, parent) && !isVisited.test(trial))) {

        break;
      }
      if (!met && parent.feasible()) {
        trial.copy(parent);
      }
      mutate(trial);
    }
    mutateIfCopy(trial, parent);
  }

  /**
   * The engine would move a repeat too, but by drawing a real anew, which seldom gives any good.
   */
  private void mutateIfVisited(Trial trial, Point parent) {
    for (int left = MOST_REPAIRS; left > 0 && isVisited.test(trial); left--) {
      mutate(trial);
      mutateIfCopy(trial, parent);
    }
  }

  private void mutateIfCopy(Trial trial, Point parent) {
    for (int left = MOST_MUTATIONS; left > 0 && isCopy(trial, parent); left--) {
      mutate(trial);
    }
  }

  private void mutate(Trial trial) {
    mutation.apply(trial);
    space.repair(trial, random);
  }

  private void repairStructures(Trial trial, Point parent) {
    if (space.isStructured()) {
      space.repairChild(trial, parent.choices, random);
    }
  }

  private static boolean isCopy(Trial trial, Point parent) {
    return Arrays.equals(trial.position, parent.position)
        && Arrays.equals(trial.choices, parent.choices);
  }

  /** Shows the moves an outcome, whoever proposed the candidate. */
  void learn(Trial trial) {
    if (!trial.failed()) {
      for (Move move : moves) {
        move.learn(trial);
      }
    }
  }

  /** Takes the outcome of a candidate that it made, and what that earned. */
  void credit(Trial trial, double credit) {
    int move = used[trial.slot];
    if (move != NO_MOVE) {
      selection.credit(move, moves[move].observe(trial, credit));
    }
  }

  /** Recomputes the moves' probabilities after a batch. */
  void update() {
    selection.update(move -> moves[move].applies());
  }
}
