package io.github.moeadray.core.run.engine;

import com.google.common.collect.Lists;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.DeferredDesign;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.noise.Ledger;
import io.github.moeadray.core.search.noise.NoisySearch;
import io.github.moeadray.core.support.check.Cancellation.Cancelled;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Fills batches with trials that may be evaluated: first the user's starting points, then a sample,
 * then whatever the search asks for.
 */
final class Proposer {
  /** The designs of a larger batch are decoded at each use, which halves its memory. */
  static final long MOST_DECODED_BYTES = 4L << 20;

  // Enough for a model of where evaluations fail to begin with.
  private static final int MOST_FAILURES_KEPT = 24;

  /** The user's starting points that are yet to be proposed. */
  final Deque<Design> starts = new ArrayDeque<>();

  private final Settings settings;
  private final Encoding encoding;
  private final ResultCollector collector;
  private final Admission admission;
  private final long seed;
  private final StopRule rule;
  private final List<Point> sample = new ArrayList<>();
  private final List<Trial> failures = new ArrayList<>();
  // Trials are used again, each under the slot that it was made with.
  private final Deque<Trial> spare = new ArrayDeque<>();
  private int slots;
  private Xoshiro random;
  private LeadSearch search;
  private boolean searching;
  private boolean stuck;

  // Whether the last batch used up the designs. An empty batch cannot, as no replay repeats it.
  private boolean spent;
  private int sampled;
  private long earlierGenerations;

  Proposer(
      Settings settings, ResultCollector collector, Admission admission, long seed, StopRule rule) {
    this.settings = settings;
    this.collector = collector;
    this.admission = admission;
    this.seed = seed;
    this.rule = rule;
    encoding = settings.encoding();
    starts.addAll(settings.starts());
    random = new Xoshiro(seed);
    search = newSearch();
  }

  private LeadSearch newSearch() {
    var context =
        new SearchContext(
            settings.search(),
            encoding.space(),
            collector.scoring.objectiveCount(),
            collector.scoring.constraints(),
            random,
            collector.archive,
            collector::evaluations,
            rule.evaluationLimit,
            admission::isClaimed,
            admission.cancellation);
    Ledger ledger = collector.ledger;
    return ledger == null
        ? settings.searchFactory().apply(context)
        : Searches.noisy(
            context, ledger, () -> rule.forecast(collector.evaluations(), collector.replayed()));
  }

  /** Returns a trial of a design from outside, and marks that design as evaluated. */
  Trial adopt(Design design) {
    var trial = new Trial(encoding.space(), collector.scoring.objectiveCount());
    encoding.encode(design, trial);
    trial.seed = Design.seedOf(design);
    admission.claim(trial);
    return trial;
  }

  /** Returns an attempt at a design that worked before, of which the search does not hear. */
  Attempt controlAt(Design design) {
    var attempt = new Attempt(adopt(design), encoding, design);
    attempt.isControl = true;
    return attempt;
  }

  /**
   * Returns a batch of up to so many trials. It is empty if no further design is new and passes the
   * prechecks, or the run is stopping.
   */
  Batch propose(int most, long firstId) {
    int size =
        searching
            ? settings.batchSize()
            : Math.min(settings.sampleBatchSize(), collector.mostPerBatch());
    int limit = stuck || isExhausted() ? 0 : Math.min(most, size);
    Runnable rewind = random.mark();
    List<Trial> trials = new ArrayList<>();
    while (trials.size() < limit) {
      Trial trial =
          spare.isEmpty()
              ? new Trial(encoding.space(), collector.scoring.objectiveCount(), slots++)
              : spare.pop();
      trial.clear();
      trial.seed = collector.ledger == null ? 0 : NoisySearch.drawSeed(random);
      trials.add(trial);
    }
    int startCount = takeStarts(trials);
    int count = searching ? askSearch(trials, firstId) : drawSample(trials, startCount);
    if (count == 0) {
      // No journal records an empty batch, so it must leave no trace.
      rewind.run();
    } else {
      spent = stuck || isExhausted();
    }
    while (trials.size() > count) {
      spare.push(trials.remove(trials.size() - 1));
    }
    return new Batch(trials, startCount, !searching);
  }

  private int takeStarts(List<Trial> trials) {
    int count = 0;
    while (count < trials.size() && !starts.isEmpty()) {
      Trial trial = trials.get(count);
      encoding.encode(starts.removeFirst(), trial);
      if (admission.admitStart(trial)) {
        count++;
      } else {
        trial.clear();
      }
    }
    return count;
  }

  private int drawSample(List<Trial> trials, int startCount) {
    int wanted = Math.min(trials.size(), Math.max(1, search.sampleSize() - sample.size()));
    int count = startCount;
    try {
      for (; count < wanted && !isExhausted(); count++) {
        search.sample(trials.get(count));
        if (!admit(trials.get(count), random)) {
          break;
        }
      }
    } catch (Cancelled e) {
      giveUp();
    }
    return count;
  }

  private int askSearch(List<Trial> trials, long firstId) {
    int count = 0;
    try {
      for (int written = 0; count < trials.size() && !isExhausted(); count++) {
        admission.cancellation.check();
        written += count == written ? search.ask(trials.subList(count, trials.size())) : 0;
        if (count == written || !complete(trials.get(count), firstId + count)) {
          break;
        }
      }
    } catch (Cancelled e) {
      giveUp();
    }
    return count;
  }

  /** Leaves a search that was cut off in the middle of its work; only its population is read. */
  private void giveUp() {
    stuck = true;
    spent = true;
  }

  private boolean complete(Trial trial, long id) {
    DeferredDesign deferred = trial.deferred;
    if (deferred == null) {
      encoding.space().repair(trial, random);
      return admit(trial, random);
    }
    stuck = !admission.admitDeferred(deferred, trial, id, random.nextLong(), this::population);
    return !stuck;
  }

  private boolean admit(Trial trial, RandomGenerator random) {
    stuck = !admission.admit(trial, random, this::population);
    return !stuck;
  }

  /** Takes back a candidate that was never evaluated. */
  void withdraw(Attempt attempt, boolean isStart) {
    admission.release(attempt.trial);
    if (isStart) {
      starts.addFirst(attempt.design());
    }
  }

  /**
   * Takes the outcomes of a batch. One that was cut short no longer steers the search. In an
   * asynchronous run, the search starts without the slowest of the sample.
   */
  void tell(Batch batch, boolean whole) {
    List<Trial> trials = batch.trials();
    if (!searching) {
      trials.forEach(this::addToSample);
    } else if (whole && !spent) {
      try {
        search.tell(trials);
      } catch (Cancelled e) {
        giveUp();
      }
    }
    Lists.reverse(trials).forEach(spare::push);
    if (!searching) {
      startIfSampled();
    }
  }

  private void addToSample(Trial trial) {
    sampled++;
    if (!trial.failed()) {
      sample.add(trial.get());
    } else if (failures.size() < MOST_FAILURES_KEPT) {
      var failure = new Trial(encoding.space(), 0);
      failure.copy(trial);
      failures.add(failure);
    }
  }

  /** Begins the search anew from points that were evaluated elsewhere. */
  void restart(List<Point> known) {
    earlierGenerations = generations();
    // The old sequence may lead to designs that are on record already.
    random =
        new Xoshiro(
            new Xoshiro(seed).nextLong() + collector.evaluations() + settings.reuse().log().size());
    search = newSearch();
    searching = false;
    stuck = false;
    spent = isExhausted();
    sample.clear();
    failures.clear();
    sample.addAll(known);
    sampled = known.size();
    startIfSampled();
  }

  private void startIfSampled() {
    int wanted = search.sampleSize();
    // Where most of the box fails, a search from a few points does better than more sampling.
    boolean enough = sample.size() >= wanted || (sampled >= 2 * wanted && !sample.isEmpty());
    if (enough && starts.isEmpty() && !spent) {
      // A sample's batches may be far larger than the search's.
      spare.clear();
      try {
        search.start(new Sample(collector.calibrate(List.copyOf(sample)), List.copyOf(failures)));
      } catch (Cancelled e) {
        giveUp();
        return;
      }
      sample.clear();
      failures.clear();
      searching = true;
    }
  }

  boolean isExhausted() {
    return admission.isExhausted();
  }

  /** Returns whether it proposes no more, since none could be admitted or its work was cut off. */
  boolean isStuck() {
    return stuck;
  }

  boolean isSearching() {
    return searching;
  }

  List<Point> population() {
    if (searching) {
      return search.population();
    }
    return List.copyOf(
        sample.subList(0, Math.min(sample.size(), settings.search().populationSize())));
  }

  List<List<double[]>> independentFronts() {
    return search.independentFronts();
  }

  long generations() {
    return earlierGenerations + (searching ? search.generations() : 0);
  }

  Map<String, String> searchSettings() {
    return search.settings();
  }
}
