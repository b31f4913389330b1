package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Visited;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.CostlySearch;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Lets a {@link CostlySearch} refine a batch, or takes the batch from the record instead. Either
 * way the run goes on with the same bits: refining draws from a generator of its own, and the
 * search hears of each design as the record holds it.
 */
public final class Refiner {
  private final Encoding encoding;
  private final Precheck precheck;

  private final BooleanSupplier ending;
  private final boolean prechecked;
  private @Nullable RecordedDesigns recorded;
  private boolean heedsInterrupts;

  Refiner(Encoding encoding, Precheck precheck, BooleanSupplier ending) {
    this.encoding = encoding;
    this.precheck = precheck;

    this.ending = ending;
    prechecked = encoding.problem().precheckIndexes().length > 0;
  }

  /** Sets the record that is being replayed; null once it has ended. */
  public void recall(@Nullable RecordedDesigns designs) {
    // What the prechecks refused steers later repairs, and is in no record.
    recorded = prechecked ? null : designs;
  }

  /** Makes an interrupt stop the work. With ask and tell, the thread is not the run's to judge. */
  public void heedInterrupts() {
    heedsInterrupts = true;
  }

  /**
   * Returns how many of the trials are ready to be evaluated; 0 if the run is stopping.
   *
   * @param admission makes the trials new and valid with a generator, and counts those that are
   */
  int refine(
      CostlySearch search,
      Trial[] trials,
      int count,
      long firstId,
      @Nullable Visited visited,
      long seed,
      ToIntFunction<RandomGenerator> admission) {
    List<double[]> known = recorded == null ? List.of() : recorded.batch(firstId, count);
    if (!known.isEmpty()) {
      for (int i = 0; i < count; i++) {
        adopt(known.get(i), trials[i], visited);
      }
      return count;
    }
    var random = new Xoshiro(seed);
    search.refine(trials, count, random, this::passes, this::isStopping);
    int admitted = isStopping() ? 0 : admission.applyAsInt(random);
    for (int i = 0; i < admitted; i++) {
      if (visited != null) {
        visited.release(trials[i]);
      }
      adopt(encoding.decode(trials[i]).toArray(), trials[i], visited);
    }
    return admitted;
  }

  private void adopt(double[] numbers, Trial trial, @Nullable Visited visited) {
    trial.clear();
    encoding.encode(numbers, trial);
    if (visited != null) {
      visited.claim(trial);
    }
  }

  private boolean passes(Trial trial) {
    return !prechecked || (!isStopping() && precheck.violation(trial) == 0);
  }

  private boolean isStopping() {
    return ending.getAsBoolean()
        || precheck.error() != null
        || (heedsInterrupts && Thread.currentThread().isInterrupted());
  }
}
