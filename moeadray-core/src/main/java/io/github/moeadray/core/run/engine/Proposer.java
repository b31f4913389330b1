package io.github.moeadray.core.run.engine;

import com.google.common.collect.Lists;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Visited;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.AsynchronousSearch;
import io.github.moeadray.core.search.CostlySearch;
import io.github.moeadray.core.search.Search;
import io.github.moeadray.core.search.SearchContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Fills batches with valid trials: first the user's starting points, then a random sample, then
 * whatever the search asks for.
 */
final class Proposer {
  /** The designs of a larger batch are decoded at each use, which halves its memory. */
  static final long MOST_DECODED_BYTES = 4L << 20;

  /** One step of a real is enough, but the step may be an integer's, onto another known design. */
  private static final int MOST_STEPS_OFF_REUSED = 50;

  /** The user's starting points that are yet to be proposed. */
  final Deque<Design> starts = new ArrayDeque<>();

  private final Settings settings;
  private final Encoding encoding;
  private final Space space;
  private final ResultCollector collector;
  private final long seed;
  private final OptionalLong budget;
  private final long mostDecoded;
  private final @Nullable Visited visited;
  private final @Nullable PrecheckRepair repair;
  private final Refiner refiner;
  private final List<Point> sample = new ArrayList<>();
  private Trial[] trials = {};
  private Xoshiro random;
  private Search search;
  private boolean searching;
  private boolean stuck;
  private int proposed;
  private int proposedStarts;
  private int sampled;
  private long earlierGenerations;

  Proposer(
      Settings settings,
      ResultCollector collector,
      long seed,
      OptionalLong budget,
      Precheck precheck,
      Refiner refiner) {
    this.refiner = refiner;
    this.settings = settings;
    this.collector = collector;
    this.seed = seed;
    this.budget = budget;
    encoding = settings.encoding();
    space = encoding.space();
    visited = Visited.isNeeded(space) ? new Visited(space) : null;
    boolean prechecked = encoding.problem().precheckIndexes().length > 0;
    repair = prechecked ? new PrecheckRepair(space, precheck, visited, this::population) : null;
    settings.starts().forEach(numbers -> starts.add(new Design(encoding.problem(), numbers)));
    mostDecoded = MOST_DECODED_BYTES / Double.BYTES / encoding.problem().variables().size();
    random = new Xoshiro(seed);
    search = newSearch();
    keepTrials(Math.max(settings.batchSize(), settings.sampleBatchSize()));
  }

  private void keepTrials(int count) {
    Trial[] old = trials;
    var kept = new Trial[count];
    Arrays.setAll(kept, i -> i < old.length ? old[i] : newTrial());
    trials = kept;
  }

  private Search newSearch() {
    return settings
        .searchFactory()
        .apply(
            new SearchContext(
                settings.search(),
                space,
                collector.scoring.objectiveCount(),
                collector.scoring.constraints(),
                random,
                collector.archive,
                collector::evaluations,
                budget,
                trial -> visited != null && visited.contains(trial)));
  }

  Trial newTrial() {
    return new Trial(space, collector.scoring.objectiveCount());
  }

  /**
   * Returns the next batch: up to the allowance, and empty only if no further design passes the
   * prechecks or the run is stopping. Not once exhausted.
   */
  Attempt[] propose(long allowance) {
    proposedStarts = 0;
    int most =
        searching
            ? settings.batchSize()
            : Math.min(settings.sampleBatchSize(), collector.mostPerBatch());
    int limit = (int) Math.min(allowance, most);
    proposed = stuck ? 0 : searching ? askSearch(limit) : drawSample(limit);
    var attempts = new Attempt[proposed];
    boolean small = proposed <= mostDecoded;
    for (int i = 0; i < attempts.length; i++) {
      attempts[i] = new Attempt(trials[i], encoding, small ? encoding.decode(trials[i]) : null);
    }
    return attempts;
  }

  /** Returns a candidate of an asynchronous run; null if there will never be another. */
  @Nullable Proposal proposeOne(int slot) {
    if (stuck || isExhausted()) {
      return null;
    }
    Trial trial = newTrial();
    trials[0] = trial;
    if (searching) {
      ((AsynchronousSearch) search).askOne(trial, slot);
    }
    if ((searching ? complete(1) : drawSample(1)) == 0) {
      return null;
    }
    Proposal.Origin sampler = proposedStarts > 0 ? Proposal.Origin.START : Proposal.Origin.SAMPLE;
    return new Proposal(
        new Attempt(trial, encoding, encoding.decode(trial)),
        searching ? Proposal.Origin.SEARCH : sampler,
        slot,
        settings.failurePolicy().retries());
  }

  /** Returns an attempt at a design that worked before, of which the search does not hear. */
  Attempt controlAt(Design design) {
    Trial trial = newTrial();
    trial.clear();
    encoding.encode(design.toArray(), trial);
    var attempt = new Attempt(trial, encoding, design);
    attempt.isControl = true;
    return attempt;
  }

  private int askSearch(int limit) {
    int count =
        Math.min(limit, search.ask(trials, search.ignoresBudget() ? settings.batchSize() : limit));
    if (count < 1) {
      throw new IllegalStateException("The search proposed no candidate");
    }
    return complete(count);
  }

  /** Readies the trials that the search wrote, and returns how many may be evaluated. */
  private int complete(int count) {
    if (search instanceof CostlySearch costly && costly.refines()) {
      return refiner.refine(
          costly, trials, count, visited, random.nextLong(), own -> admitAll(count, own));
    }
    return admitAll(count, random);
  }

  private int admitAll(int count, RandomGenerator random) {
    for (int i = 0; i < count; i++) {
      if (isExhausted()) {
        return i;
      }
      trials[i].clear();
      if (!search.repairsItsCandidates()) {
        space.repair(trials[i], random);
      }
      if (!admit(trials[i], random)) {
        return i;
      }
    }
    return count;
  }

  private int drawSample(int limit) {
    int count = 0;
    while (count < limit && !starts.isEmpty()) {
      trials[count].clear();
      encoding.encode(starts.removeFirst().toArray(), trials[count]);
      if (repair != null) {
        repair.passed(trials[count]);
      }
      count += claim(trials[count]) ? 1 : 0;
    }
    proposedStarts = count;
    int wanted = Math.min(limit, Math.max(1, search.initialSize() - sample.size()));
    for (; count < wanted && !isExhausted(); count++) {
      trials[count].clear();
      if (!search.sample(trials[count])) {
        space.sample(trials[count], random);
      }
      if (!admit(trials[count], random)) {
        break;
      }
    }
    return count;
  }

  /** Takes back the candidates of the last batch that were never evaluated. */
  void withdraw(Attempt[] batch) {
    for (int i = batch.length - 1; i >= 0; i--) {
      if (!batch[i].answered) {
        withdraw(batch[i], i < proposedStarts);
      }
    }
  }

  /** Takes back candidates of an asynchronous run that were never evaluated. */
  void withdraw(List<Proposal> unanswered) {
    for (Proposal proposal : Lists.reverse(unanswered)) {
      // A control or a retry is of a design that has been evaluated.
      if (!proposal.attempt().isControl
          && proposal.retriesLeft() == settings.failurePolicy().retries()) {
        withdraw(proposal.attempt(), proposal.origin() == Proposal.Origin.START);
      }
    }
  }

  private void withdraw(Attempt attempt, boolean isStart) {
    if (visited != null) {
      visited.release(attempt.trial);
    }
    if (isStart) {
      starts.addFirst(attempt.design());
    }
  }

  /** Takes the outcomes of the last batch; one that was cut short no longer steers the search. */
  void tell(boolean whole) {
    if (searching) {
      if (whole && !isExhausted() && !stuck) {
        search.tell(trials, proposed);
      }
      return;
    }
    for (int i = 0; i < proposed; i++) {
      addToSample(trials[i]);
    }
    startIfSampled();
  }

  /** Takes one outcome of an asynchronous run. The search starts without the sample's slowest. */
  void tellOne(Proposal answered) {
    Trial trial = answered.attempt().trial;
    if (!searching) {
      addToSample(trial);
      startIfSampled();
    } else if (answered.origin() == Proposal.Origin.SEARCH) {
      ((AsynchronousSearch) search).tellOne(trial, answered.slot());
    } else {
      ((AsynchronousSearch) search).adopt(trial);
    }
  }

  private void addToSample(Trial trial) {
    sampled++;
    if (!trial.failed()) {
      sample.add(trial.get());
    } else if (search instanceof CostlySearch costly) {
      costly.failedInSample(trial);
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
    keepTrials(Math.max(settings.batchSize(), settings.sampleBatchSize()));
    sample.clear();
    sample.addAll(known);
    sampled = known.size();
    startIfSampled();
  }

  private void startIfSampled() {
    int wanted = search.initialSize();
    // Where most of the box fails, a search from a few points does better than more sampling.
    boolean enough = sample.size() >= wanted || (sampled >= 2 * wanted && !sample.isEmpty());
    if (enough && starts.isEmpty() && !isExhausted()) {
      keepTrials(settings.batchSize());
      search.start(collector.calibrate(List.copyOf(sample)));
      sample.clear();
      searching = true;
    }
  }

  /** Marks a design as evaluated; returns false if a discrete space had it already. */
  boolean claim(Trial trial) {
    return visited == null || visited.claim(trial);
  }

  /** Moves a valid trial to a design that may be evaluated; returns false if it finds none. */
  private boolean admit(Trial trial, RandomGenerator random) {
    leaveReused(trial, random);
    if (repair != null) {
      stuck = !repair.admit(trial, random);
      // A repair retreats towards a member, and may land on one that is reused.
      for (int i = 0; i < MOST_STEPS_OFF_REUSED && !stuck && isReused(trial); i++) {
        leaveReused(trial, random);
        stuck = !repair.admit(trial, random);
      }
    } else if (visited != null) {
      visited.claimNearest(trial, random);
    }
    return !stuck;
  }

  private void leaveReused(Trial trial, RandomGenerator random) {
    for (int i = 0; i < MOST_STEPS_OFF_REUSED && isReused(trial); i++) {
      space.step(trial, space.drawVariable(trial.choices, random), random);
    }
  }

  /** False in a discrete space, where reused designs count as visited. */
  private boolean isReused(Trial trial) {
    Set<Design> reused = settings.reuse().designs();
    return !reused.isEmpty() && !space.isDiscrete() && reused.contains(encoding.decode(trial));
  }

  boolean isExhausted() {
    return visited != null && visited.isFull();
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

  long generations() {
    return earlierGenerations + (searching ? search.generations() : 0);
  }

  Map<String, String> searchSettings() {
    return search.settings();
  }
}
