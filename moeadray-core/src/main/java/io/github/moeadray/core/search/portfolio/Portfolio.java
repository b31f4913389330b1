package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.Search;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.learning.LinearLearning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The default search: a population, and the {@link PortfolioMember}s that suit the problem. Every
 * outcome goes to all of them, and the {@link Division} gives the evaluations to those that have
 * lately advanced the {@link Frontier}.
 */
public final class Portfolio implements LeadSearch {
  // Enough for the population to spread what the others find, and to show when it does better.
  private static final double POPULATION_FLOOR = 0.05;

  // Early on, what one batch teaches is worth more than busy workers. In all, this ramp costs a
  // parallel run a dozen more rounds than full batches would.
  private static final int LEAST_BATCH = 8;
  private static final int EVALUATIONS_PER_BATCH_MEMBER = 8;

  private record Turn(long number, int search, Trial trial) {}

  private final boolean fillsBatches;
  private final LeadSearch population;
  private final Frontier frontier;
  private final List<PortfolioMember> members = new ArrayList<>();
  // The population, and then the members.
  private final List<Search> searches = new ArrayList<>();
  private final BySlot<Turn> turns = new BySlot<>();
  private final Division division;
  private final double[] floors;
  private final boolean[] passed;
  private long asked;
  private long told;
  private int out;

  /** Makes the search of one run. A factory gives no member for a problem that it does not suit. */
  public Portfolio(
      SearchContext context,
      LeadSearch population,
      LinearLearning linear,
      Collection<Function<Commons, List<PortfolioMember>>> factories) {
    this.population = population;
    fillsBatches = context.options().fillsBatches();
    frontier = new Frontier(context.archive(), context.objectiveCount(), population::population);
    var commons =
        new Commons(context, frontier, linear, population::population, this::candidatesOut);
    factories.forEach(factory -> members.addAll(factory.apply(commons)));
    searches.add(population);
    searches.addAll(members);
    division = new Division(searches.size());
    floors = new double[searches.size()];
    passed = new boolean[searches.size()];
  }

  @Override
  public int sampleSize() {
    int size = population.sampleSize();
    for (PortfolioMember member : members) {
      size = member.sampleSize(size);
    }
    return size;
  }

  @Override
  public void sample(Trial trial) {
    population.sample(trial);
  }

  @Override
  public void start(Sample sample) {
    population.start(sample);
    frontier.start(sample.points());
    members.forEach(member -> member.start(sample));
    divide();
  }

  /** Writes one candidate, so that the engine has admitted it before the next is made. */
  @Override
  public int ask(List<Trial> free) {
    if (!fillsBatches && out >= Math.max(LEAST_BATCH, told / EVALUATIONS_PER_BATCH_MEMBER)) {
      return 0;
    }
    List<Trial> one = List.of(free.get(0));
    for (int i = 1; i < searches.size(); i++) {
      if (members.get(i - 1).hasWorkInHand() && division.mayBorrow(i) && asks(i, one)) {
        division.borrow(i);
        return 1;
      }
    }
    Arrays.fill(passed, false);
    for (int next = division.next(passed); next >= 0; next = division.next(passed)) {
      if (asks(next, one)) {
        division.take(next);
        return 1;
      }
      passed[next] = true;
    }
    return 0;
  }

  private boolean asks(int search, List<Trial> one) {
    if (searches.get(search).ask(one) == 0) {
      return false;
    }

    turns.put(one.get(0).slot, new Turn(asked++, search, one.get(0)));
    out++;
    return true;
  }

  @Override
  public void tell(List<Trial> outcomes) {
    told += outcomes.size();
    boolean contested = !members.isEmpty();
    if (contested) {
      frontier.rescale(told);
    }
    for (Trial trial : outcomes) {
      double gain = contested ? frontier.take(trial) : 0;
      Turn turn = turns.remove(trial.slot);
      if (turn != null) {
        out--;
        division.credit(turn.search, gain);
      }
    }
    for (Search search : searches) {
      search.tell(outcomes);
    }
    divide();
  }

  private void divide() {
    Arrays.setAll(floors, i -> i == 0 ? POPULATION_FLOOR : members.get(i - 1).floor());
    for (int i = 1; i < floors.length; i++) {
      division.grant(i, members.get(i - 1).standingGain());
    }
    division.update(floors);
  }

  private List<Trial> candidatesOut() {
    return turns.values().sorted(Comparator.comparingLong(Turn::number)).map(Turn::trial).toList();
  }

  @Override
  public List<Point> population() {
    return population.population();
  }

  @Override
  public long generations() {
    return population.generations();
  }

  @Override
  public List<List<double[]>> independentFronts() {
    return members.stream().flatMap(member -> member.independentFronts().stream()).toList();
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    members.forEach(member -> settings.putAll(member.settings()));
    settings.putAll(population.settings());
    return settings;
  }
}
