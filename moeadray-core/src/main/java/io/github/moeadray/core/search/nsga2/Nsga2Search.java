package io.github.moeadray.core.search.nsga2;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.EpsilonLevel;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.support.check.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002). */
public final class Nsga2Search implements LeadSearch {
  private final int size;
  private final Variation variation;
  private final Space space;
  private final RandomGenerator random;
  private final Breeder breeder;
  private final EpsilonLevel tolerance;
  private final List<RankedPoint> children = new ArrayList<>();
  private List<RankedPoint> parents = new ArrayList<>();

  // Failed children count, so that a generation is always as many evaluations.
  private int bred;
  private int childrenOut;
  private final BySlot<Boolean> own = new BySlot<>();
  private long generations;

  /** Makes the search of one run. */
  public Nsga2Search(SearchContext context) {
    size = context.options().populationSize();
    variation =
        Objects.requireNonNullElseGet(
            context.options().variation(),
            () -> Variation.sbx().then(Variation.polynomialMutation()));
    space = context.space();
    random = context.random();
    breeder = new Breeder(context.space(), random);
    tolerance = new EpsilonLevel(context);
  }

  @Override
  public int sampleSize() {
    return size;
  }

  @Override
  public void sample(Trial trial) {
    space.sample(trial, random);
  }

  @Override
  public void start(Sample sample) {
    tolerance.start(sample.points());
    select(sample.points().stream().map(RankedPoint::new).toList());
  }

  private void select(List<RankedPoint> members) {
    tolerance.shrink();
    for (RankedPoint member : members) {
      member.violation = member.point.violation <= tolerance.level() ? 0 : member.point.violation;
    }
    parents = Survival.select(members, size);
  }

  @Override
  public int ask(List<Trial> free) {
    int count = Math.min(free.size(), size - bred);
    bred += count;
    childrenOut += count;
    for (Trial child : free.subList(0, count)) {
      own.put(child.slot, true);
      int parent = tournament();
      int first = other(parent, parent);
      int second = other(parent, first);
      breeder.breed(
          variation,
          parents.get(parent).point,
          parents.get(first).point,
          parents.get(second).point,
          child);
    }
    return count;
  }

  /** Returns a tournament's winner, or the next member along while that one is taken. */
  private int other(int taken, int alsoTaken) {
    int index = tournament();
    for (int step = 0; step < 2 && (index == taken || index == alsoTaken); step++) {
      index = (index + 1) % parents.size();
    }
    return index;
  }

  private int tournament() {
    int one = random.nextInt(parents.size());
    int two = random.nextInt(parents.size());
    return parents.get(two).beats(parents.get(one)) ? two : one;
  }

  @Override
  public void tell(List<Trial> outcomes) {
    for (Trial trial : outcomes) {
      childrenOut -= own.remove(trial.slot) != null ? 1 : 0;
      if (!trial.failed()) {
        children.add(new RankedPoint(trial.get()));
      }
    }
    if (bred == size && childrenOut == 0) {
      parents.addAll(children);
      select(parents);
      children.clear();
      bred = 0;
      generations++;
    }
  }

  @Override
  public List<Point> population() {
    return parents.stream().map(member -> member.point).toList();
  }

  @Override
  public long generations() {
    return generations;
  }

  @Override
  public Map<String, String> settings() {
    return Map.of("variation", Labels.of(variation));
  }
}
