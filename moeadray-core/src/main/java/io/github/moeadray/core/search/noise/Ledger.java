package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a noisy run knows: each design's samples, and each output's noise. The engine adds every
 * outcome, reused and recorded ones too, so it outlasts a restart of the search.
 */
public final class Ledger {
  private static final long MOST_BYTES = 48L << 20;
  // A design is held as a point and as a key, beside its tallies.
  private static final int BYTES_PER_POINT_BYTE = 4;
  private static final int LEAST_DESIGNS = 200;
  private static final int CONTENDERS_KEPT = 500;
  // A design's own variance counts as much as the pooled one after so many repeats.
  private static final int POOLED_FREEDOM = 4;
  // In standard errors. There are far more designs with few samples, so their luck reaches further.
  private static final double LUCK = 1;
  private static final double LUCK_OF_ONE = 3;
  // Keeps a margin finite whatever the values.
  private static final double MOST_DEVIATION = 1e150;

  final Scoring scoring;
  final int outputs;

  /** The samples of each design that the check has reached, in that order. */
  final Map<Estimate, Tally> checks = new LinkedHashMap<>();

  /** How many designs are being checked; 0 before the check. */
  int finalists;

  private final Function<Trial, ?> identity;
  // The least recently used comes first.
  private final Map<Object, Estimate> designs = new LinkedHashMap<>(16, 0.75f, true);
  // Those that may be among the best: they were repeated, or no earlier sample covered them.
  private final Set<Estimate> contenders = new LinkedHashSet<>();
  private final Archive samples;
  private final Tally overall;
  private final double[] squares;
  private final long[] freedom;
  private double leastViolation = Double.POSITIVE_INFINITY;

  /** Starts empty. The identity gives equal objects for trials of one design. */
  public Ledger(Scoring scoring, int outputs, Function<Trial, ?> identity) {
    this.scoring = scoring;
    this.outputs = outputs;
    this.identity = identity;
    samples = new Archive(scoring.objectiveCount(), LEAST_DESIGNS);
    overall = new Tally(outputs);
    squares = new double[outputs];
    freedom = new long[outputs];
  }

  /** Takes an outcome, which may be a failure. */
  public void add(Trial trial) {
    Object key = identity.apply(trial);
    if (trial.failed()) {
      Estimate known = designs.get(key);
      if (known != null) {
        known.failures++;
      }
      return;
    }
    Point outcome = trial.get();
    Estimate estimate = designs.computeIfAbsent(key, unused -> new Estimate(outcome, outputs));
    // Rounding may make one design of two that share a seed. The seed 0 stands for any unknown one.
    if (trial.seed == estimate.lastSeed && trial.seed != 0) {
      return;
    }
    estimate.lastSeed = trial.seed;
    addAndPool(estimate.all, outcome);
    overall.add(outcome);
    if (trial.isCheck) {
      checks.computeIfAbsent(estimate, unused -> new Tally(outputs)).add(outcome);
    }
    if (isBestSample(outcome) || estimate.all.samples() > 1) {
      contenders.add(estimate);
    }
    forgetSome(outcome.bytes());
  }

  private void addAndPool(Tally tally, Point outcome) {
    for (int j = 0; j < outputs; j++) {
      double square = tally.squareAddedBy(outcome, j);
      if (!Double.isNaN(square)) {
        squares[j] += Math.min(square, MOST_DEVIATION * MOST_DEVIATION);
        freedom[j]++;
      }
    }
    tally.add(outcome);
  }

  private boolean isBestSample(Point outcome) {
    boolean leastViolating = outcome.violation < leastViolation;
    leastViolation = Math.min(leastViolation, outcome.violation);
    return outcome.feasible() ? samples.offer(outcome.objectives, () -> outcome) : leastViolating;
  }

  private void forgetSome(long bytes) {
    if (contenders.size() > 2 * CONTENDERS_KEPT) {
      contenders.retainAll(new HashSet<>(best(CONTENDERS_KEPT, null)));
    }
    long most = Math.max(LEAST_DESIGNS, MOST_BYTES / (BYTES_PER_POINT_BYTE * bytes));
    if (designs.size() > most) {
      Set<Estimate> best = new HashSet<>(best((int) most / 2, null));
      for (var oldest = designs.values().iterator(); designs.size() > most * 3 / 4; ) {
        Estimate estimate = oldest.next();
        if (!best.contains(estimate)) {
          contenders.remove(estimate);
          oldest.remove();
        }
      }
    }
  }

  /** Returns what is known of a valid trial's design; null if nothing is. */
  @Nullable Estimate find(Trial trial) {
    return designs.get(identity.apply(trial));
  }

  int size() {
    return designs.size();
  }

  List<Estimate> all() {
    return List.copyOf(designs.values());
  }

  /** Returns the deviation of an output between evaluations of one design; 0 if none was seen. */
  double noise(int output) {
    return Math.sqrt(squares[output] / Math.max(1, freedom[output]));
  }

  /** Returns each output's noise times a factor. */
  double[] noiseTimes(double factor) {
    return IntStream.range(0, outputs).mapToDouble(j -> factor * noise(j)).toArray();
  }

  /** Returns the deviation of an output over all evaluations. */
  double scatter(int output) {
    return Math.min(
        MOST_DEVIATION, Math.sqrt(overall.squares(output) / Math.max(1, overall.freedom(output))));
  }

  /** Returns the standard error of a design's mean over all its samples; 0 if no noise was seen. */
  double error(Estimate estimate, int output) {
    Tally own = estimate.all;
    double squared = own.squares(output) + POOLED_FREEDOM * noise(output) * noise(output);
    double variance = squared / (own.freedom(output) + POOLED_FREEDOM);
    return Math.min(MOST_DEVIATION, Math.sqrt(variance / own.samples()));
  }

  /** Returns a design with its means judged worse by so many standard errors, or better. */
  Point judge(Estimate estimate, double errors) {
    double[] margins = new double[outputs];
    Arrays.setAll(margins, j -> errors * error(estimate, j));
    return scoring.scoreWorse(estimate.all.means(), margins, estimate.design);
  }

  /** Returns a design with the means of some of its samples, as the user sees it. */
  Point show(Estimate estimate, Tally basis, IntToDoubleFunction error) {
    DoubleStream errors =
        IntStream.range(0, outputs)
            .mapToDouble(
                j -> freedom[j] > 0 && basis.count(j) > 0 ? error.applyAsDouble(j) : Double.NaN);
    return scoring.score(basis.means(), estimate.design).asMeans(basis.samples(), errors);
  }

  /** Returns a design with its means judged worse by as much as luck may have flattered them. */
  Point withoutLuck(Estimate estimate) {
    return judge(estimate, LUCK + LUCK_OF_ONE / Math.sqrt(estimate.all.samples()));
  }

  /**
   * Returns up to so many designs that make the best front {@link #withoutLuck}; the few least
   * violating if none is surely feasible. It is empty only if nothing has succeeded.
   */
  List<Estimate> best(int size, @Nullable Aspiration aim) {
    List<Estimate> reliable = contenders.stream().filter(Estimate::isReliable).toList();
    return Ranking.best(
        reliable.isEmpty() ? List.copyOf(contenders) : reliable, this::withoutLuck, size, aim);
  }
}
