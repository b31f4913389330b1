package io.github.moeadray.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Optimizer;
import io.github.moeadray.core.BuiltSettings;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Visited;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.run.engine.Searches;
import io.github.moeadray.core.run.engine.Settings;
import io.github.moeadray.core.search.noise.Ledger;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Drives a search with no engine, as awkwardly as {@link Search} allows: it asks while candidates
 * are out, tells in any order and grouping, and mixes in outcomes that nobody proposed.
 *
 * <p>Each search runs twice from one seed, and must propose the same. The first run leaves a trial
 * alone once it is told. The second spoils it and uses it again, and takes some deferred designs
 * from the first as a replay would. So whatever a search keeps that it should not shows.
 */
public final class ContractRun {
  /** Stands for the search of a noisy problem, which needs more than a context. */
  public static final Function<SearchContext, LeadSearch> NOISY = context -> null;

  private static final int POPULATION = 10;
  private static final int MOST_OUT = 12;
  private static final int FOREIGN_ONE_IN = 5;
  // A deferred design is slow, so only those with these numbers are computed; the rest are drawn.
  private static final List<Integer> COMPUTED_FIRST = List.of(0, 5);
  private static final List<Integer> COMPUTED_AGAIN = List.of(5);

  private final ContractCase example;
  private final boolean isReplay;
  private final List<Trial> deferredDesigns;
  private final Space space;
  private final Scoring scoring;
  private final Archive archive;
  private final Visited visited;
  // Null unless the search is that of a noisy problem.
  private final Ledger ledger;
  private final LeadSearch search;
  private final Xoshiro random;
  private final Random dice;
  private final List<Trial> out = new ArrayList<>();
  private final Deque<Trial> spare = new ArrayDeque<>();
  private final Map<Point, Integer> contentsOfPoints = new IdentityHashMap<>();
  private final List<String> proposed = new ArrayList<>();
  private int slots;
  private int deferrals;
  private long evaluations;

  private ContractRun(
      ContractCase example,
      Settings settings,
      Function<SearchContext, LeadSearch> searches,
      ContractRun replayed) {
    this.example = example;
    isReplay = replayed != null;
    deferredDesigns = isReplay ? replayed.deferredDesigns : new ArrayList<>();
    long seed = example.toString().hashCode();
    random = new Xoshiro(seed);
    dice = new Random(seed);
    space = settings.encoding().space();
    scoring = new Scoring(settings.encoding().problem());
    archive = new Archive(scoring.objectiveCount(), settings.archiveCapacity(), POPULATION);
    visited = new Visited(settings.encoding(), Cancellation.NEVER);
    var context =
        new SearchContext(
            settings.search(),
            space,
            scoring.objectiveCount(),
            scoring.constraints(),
            random,
            archive,
            () -> evaluations,
            OptionalLong.of(example.budget()),
            visited::contains,
            Cancellation.NEVER);
    int outputs = settings.encoding().problem().outputs().size();
    ledger = searches == NOISY ? new Ledger(scoring, outputs, ContractRun::designOf) : null;
    search =
        ledger == null ? searches.apply(context) : Searches.noisy(context, ledger, example::budget);
    start();
    while (evaluations < example.budget()) {
      if (out.isEmpty() || (out.size() < MOST_OUT && dice.nextBoolean())) {
        ask(1 + dice.nextInt(4));
      } else {
        tell(1 + dice.nextInt(out.size()));
      }
    }
    contentsOfPoints.forEach(
        (point, hash) -> require(contentsOf(point) == hash, "An evaluated point was changed"));
  }

  /** Holds a search to its contract in one case. */
  public static void check(
      ContractCase example,
      UnaryOperator<Optimizer.Builder> options,
      Function<SearchContext, LeadSearch> searches) {
    Settings settings =
        BuiltSettings.of(example.problem(), b -> options.apply(b.populationSize(POPULATION)));
    try {
      var first = new ContractRun(example, settings, searches, null);
      var second = new ContractRun(example, settings, searches, first);
      assertThat(second.proposed).as("the candidates of the same seed").isEqualTo(first.proposed);
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("On " + example + ": " + e, e);
    }
  }

  /** Fails unless a design is whole. A position may lie outside the cube. */
  public static void requireWritten(Space space, Trial trial) {
    for (double u : trial.position) {
      require(!Double.isNaN(u), "A position is NaN, or was not written");
    }
    for (int c = 0; c < trial.choices.length; c++) {
      int choice = trial.choices[c];
      require(choice >= 0 && choice < space.optionCount(c), "A choice is none of its options");
    }
  }

  /** Is an assertion that is cheap enough for every candidate. */
  public static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }

  private void start() {
    require(search.sampleSize() > 0, "It wants no sample");
    // As after a restart or many failures, the sample may be larger than wanted, or a single point.
    int size = List.of(1, search.sampleSize(), search.sampleSize() + 7).get(dice.nextInt(3));
    List<Point> points = new ArrayList<>();
    List<Trial> failures = new ArrayList<>();
    while (points.size() < size) {
      Trial trial = free();
      search.sample(trial);
      requireValid(trial);
      admit(trial);
      evaluate(trial);
      if (trial.failed()) {
        failures.add(copyOf(trial));
      } else {
        points.add(trial.get());
      }
      release(trial);
    }
    search.start(new Sample(scoring.constraints().calibrate(points), failures));
  }

  private void ask(int most) {
    List<Trial> free = new ArrayList<>();
    while (free.size() < most) {
      free.add(free());
    }
    int count = search.ask(Collections.unmodifiableList(free));
    require(count >= 0 && count <= most, "It counts more candidates than there are trials");
    require(count > 0 || !out.isEmpty(), "It has no candidate, though none is out");
    for (Trial trial : free.subList(0, count)) {
      if (trial.deferred != null) {
        writeDeferred(trial, deferrals++);
      }
      requireWritten(space, trial);
      space.repair(trial, random);
      admit(trial);
      out.add(trial);
    }
    free.subList(count, most).forEach(this::release);
  }

  private void writeDeferred(Trial trial, int number) {
    var own = new Xoshiro(number);
    if (example.affordsSlowDesigns()
        && (isReplay ? COMPUTED_AGAIN : COMPUTED_FIRST).contains(number)) {
      trial.deferred.write(trial, own, design -> true);
      requireValid(trial);
    } else if (isReplay) {
      trial.copy(deferredDesigns.get(number));
    } else {
      space.sample(trial, own);
    }
    if (!isReplay) {
      deferredDesigns.add(copyOf(trial));
    }
  }

  private void tell(int count) {
    Collections.shuffle(out, dice);
    List<Trial> outcomes = new ArrayList<>();
    if (dice.nextInt(FOREIGN_ONE_IN) == 0) {
      Trial foreign = free();
      space.sample(foreign, random);
      admit(foreign);
      outcomes.add(foreign);
    }
    // Now and then the foreign outcome comes alone.
    for (int left = count - outcomes.size(); left > 0; left--) {
      outcomes.add(dice.nextInt(outcomes.size() + 1), out.remove(out.size() - 1));
    }
    outcomes.forEach(this::evaluate);
    long generations = search.generations();
    search.tell(Collections.unmodifiableList(outcomes));
    outcomes.forEach(this::release);
    require(search.generations() >= generations, "The generations went back");
    List<Point> population = search.population();
    require(!population.isEmpty(), "The population is empty");
    require(population.stream().allMatch(member -> member != null), "A member is missing");
  }

  private void admit(Trial trial) {
    proposed.add(designOf(trial));
    require(
        ledger != null || (!visited.isFull() && visited.claimNearest(trial, random)),
        "The space is used up");
  }

  private void evaluate(Trial trial) {
    evaluations++;
    double[] outputs = example.outputs(space, trial);
    if (ledger != null) {
      outputs[0] += 0.2 * new Xoshiro(trial.seed).nextDouble();
    }
    if (Arrays.stream(outputs).allMatch(Double::isFinite)) {
      scoring.constraints().learn(outputs);
      scoring.score(outputs, trial);
      if (trial.violation() == 0) {
        archive.submit(trial.objectives, trial);
      }
      contentsOfPoints.put(trial.get(), contentsOf(trial.get()));
    }
    if (ledger != null) {
      ledger.add(trial);
    }
  }

  private void requireValid(Trial trial) {
    requireWritten(space, trial);
    Trial repaired = copyOf(trial);
    space.repair(repaired, new Xoshiro(0));
    require(designOf(repaired).equals(designOf(trial)), "A design that must be valid is not");
  }

  private Trial free() {
    Trial last = spare.poll();
    int slot = last == null ? slots++ : last.slot;
    Trial trial =
        isReplay && last != null ? last : new Trial(space, scoring.objectiveCount(), slot);
    trial.seed = ledger == null ? 0 : dice.nextInt(Integer.MAX_VALUE);
    return spoil(trial);
  }

  private void release(Trial trial) {
    spare.push(isReplay ? spoil(trial) : trial);
  }

  private static Trial spoil(Trial trial) {
    trial.clear();
    Arrays.fill(trial.position, Double.NaN);
    Arrays.fill(trial.choices, -1);
    Arrays.fill(trial.objectives, Double.NaN);
    return trial;
  }

  private Trial copyOf(Trial trial) {
    var copy = new Trial(space, 0);
    copy.copy(trial);
    return copy;
  }

  private static String designOf(Trial trial) {
    return Arrays.hashCode(trial.position) + "/" + Arrays.hashCode(trial.choices);
  }

  private static int contentsOf(Point point) {
    return Arrays.deepHashCode(new Object[] {point.position, point.choices, point.objectives});
  }
}
