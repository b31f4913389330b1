package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Routines;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Improves a noisy front by models, in which every sample helps to place every design.
 *
 * <p>In each round a {@link Smoother} samples around some anchors along the front, and a search
 * runs on its model. The picks of that search are evaluated, and become the next anchors unless a
 * known design is surely better. Where that keeps happening the model does not suit the problem,
 * and the rounds end early.
 */
final class Fits implements Stage {
  private static final int ANCHORS_PER_OBJECTIVE = 5;
  private static final int MOST_ANCHORS = 24;
  // A search of a model takes these, but no more than the whole run does, and within bounds.
  private static final int MODEL_EVALUATIONS_PER_PICK = 120;
  private static final int LEAST_MODEL_EVALUATIONS = 500;
  private static final int MOST_MODEL_EVALUATIONS = 4000;
  // Each objective takes on this share of all, or the model's errors would draw the front out flat.
  private static final double TRADE_OFF = 0.02;
  // The margin of an exact limit, in the errors that the last model made of it.
  private static final double MISS_MARGIN = 1.5;
  // In ranges. It keeps an exact limit from being missed by the fit's rounding.
  private static final double LEAST_MARGIN = 1e-4;
  // The standard errors by which a pick's means may be worse than it is.
  private static final double BAD_LUCK = 2.5;
  private static final int MOST_LOSSES = 2;

  private final SearchContext context;
  private final Ledger ledger;
  private final Pace pace;
  private final Commission commission;
  private final Smoother smoother;
  private final int anchorCount;
  private List<Point> anchors;
  // The anchors, and more of the last model's front.
  private List<Point> front;
  private int roundsLeft;
  private int losses;
  // The root mean square error of each exact output at the last picks.
  private final double[] misses;
  private final Routines rounds = new Routines(() -> isDone() ? Step.END : round(), () -> 1);

  Fits(Commission commission, Smoother smoother, List<Point> elite) {
    this.commission = commission;
    context = commission.context();
    ledger = commission.ledger();
    pace = commission.pace();
    this.smoother = smoother;
    anchorCount = Math.min(MOST_ANCHORS, ANCHORS_PER_OBJECTIVE * context.objectiveCount());
    front = elite;
    misses = new double[ledger.outputs];
    anchors = commission.best(elite, anchorCount);
    roundsLeft = smoother.rounds(pace.left(), anchorCount);
  }

  @Override
  public int ask(List<Trial> free) {
    return rounds.ask(free);
  }

  @Override
  public void tell(List<Trial> outcomes) {
    rounds.tell(outcomes);
  }

  private boolean isDone() {
    return roundsLeft == 0 || losses >= MOST_LOSSES;
  }

  @Override
  public @Nullable List<Point> finalists() {
    return roundsLeft == 0 ? anchors : isDone() ? List.of() : null;
  }

  private Step round() {
    long spare = pace.left() - pace.finalists();
    // Retries, or a time limit that comes sooner than foreseen, may have used up some rounds.
    roundsLeft = (int) Math.max(1, Math.min(roundsLeft, 1 + spare / anchorCount));
    var scales = new Scales(ledger, front);
    long evaluations = (spare - (roundsLeft - 1L) * anchorCount) / roundsLeft;
    return smoother.sample(anchors, scales, evaluations, () -> pick(scales, roundsLeft == 1));
  }

  private Step pick(Scales scales, boolean last) {
    Function<Trial, Smoother.Prediction> model = smoother.fit(scales, last);
    int size = last ? pace.finalists() : anchorCount;
    long wanted = Math.min((long) MODEL_EVALUATIONS_PER_PICK * size, pace.inAll());
    int effort = (int) Math.max(LEAST_MODEL_EVALUATIONS, Math.min(MOST_MODEL_EVALUATIONS, wanted));
    List<Point> found =
        new ModelRun(commission, trial -> score(model.apply(trial), scales, trial))
            .front(front, effort);

    List<Point> picks = commission.best(found, size);
    Set<Estimate> tried = new LinkedHashSet<>();
    double[] squares = new double[misses.length];
    return new Step(
        picks.size(),
        (trial, i) -> trial.copy(picks.get(i)),
        (trial, i) -> {
          Estimate known = ledger.find(trial);
          if (known != null && tried.add(known)) {
            double[] errors = Vectors.minus(known.all.means(), model.apply(trial).outputs());
            Arrays.setAll(squares, j -> squares[j] + errors[j] * errors[j]);
          }
        },
        () -> {
          Arrays.setAll(
              misses,
              j -> ledger.noise(j) > 0 ? 0 : Math.sqrt(squares[j] / Math.max(1, tried.size())));
          anchors = screen(tried, size);
          front = new ArrayList<>(anchors);
          front.addAll(commission.best(found, 3 * anchorCount));
          roundsLeft--;
          return Step.END;
        });
  }

  private void score(Smoother.Prediction prediction, Scales scales, Trial trial) {
    double[] outputs = prediction.outputs();
    double[] margins = prediction.margins();
    Arrays.setAll(outputs, j -> bounded(outputs[j]));
    for (int j = 0; j < margins.length; j++) {
      double rounding = LEAST_MARGIN * scales.range(j);
      // The best discrete designs often lie right on an exact limit.
      boolean mayTouch = context.space().isDiscrete() && ledger.noise(j) == 0;
      margins[j] = bounded(mayTouch ? -rounding : margins[j] + MISS_MARGIN * misses[j] + rounding);
    }
    ledger.scoring.score(context.constraints().tightened(outputs, margins), trial);
    double penalty = prediction.doubt();
    for (int j = 0; j < trial.objectives.length; j++) {
      penalty += TRADE_OFF * trial.objectives[j] / scales.ofObjective(j);
    }
    for (int j = 0; j < trial.objectives.length; j++) {
      trial.objectives[j] = bounded(trial.objectives[j] + penalty * scales.ofObjective(j));
    }
  }

  /** Sums of huge values may overflow, and a search takes only finite ones. */
  private static double bounded(double value) {
    return Double.isFinite(value) ? value + 0.0 : Double.MAX_VALUE / 4;
  }

  /**
   * Returns the picks, but for those that surely miss a limit or that a known design surely beats.
   * Known designs that no pick can beat fill the places that are left.
   */
  private List<Point> screen(Set<Estimate> picks, int size) {
    List<Estimate> rivals = new ArrayList<>(commission.best(size));
    rivals.removeAll(picks);
    List<Point> sure = rivals.stream().map(ledger::withoutLuck).toList();
    List<Point> kept = new ArrayList<>();
    List<Point> hoped = new ArrayList<>();
    for (Estimate pick : picks) {
      Point atBest = ledger.judge(pick, -BAD_LUCK);
      if (atBest.feasible() && !Ranking.isDominated(atBest, sure)) {
        kept.add(ledger.judge(pick, 0));
        hoped.add(atBest);
      }
    }
    losses = 2 * kept.size() < Math.max(1, picks.size()) ? losses + 1 : 0;
    kept.addAll(
        commission.best(
            sure.stream().filter(rival -> !Ranking.isDominated(rival, hoped)).toList(),
            size - kept.size()));
    return kept.isEmpty() ? anchors : kept;
  }
}
