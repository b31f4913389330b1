package io.github.moeadray.core.search.nsga2;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.EpsilonLevel;
import io.github.moeadray.core.search.Search;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.support.check.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002). */
public final class Nsga2Search implements Search {
  private final int size;
  private final Variation variation;
  private final RandomGenerator random;
  private final Breeder breeder;
  private final EpsilonLevel tolerance;
  private final List<Member> children = new ArrayList<>();
  private List<Member> parents = new ArrayList<>();

  // Failed children count, so that a generation is always as many evaluations.
  private int bred;
  private long generations;

  /** Makes the search of one run. */
  public Nsga2Search(SearchContext context) {
    size = context.options().populationSize();
    variation =
        Objects.requireNonNullElseGet(
            context.options().variation(),
            () -> Variation.sbx().then(Variation.polynomialMutation()));
    random = context.random();
    breeder = new Breeder(context.space(), random);
    tolerance = new EpsilonLevel(context);
  }

  @Override
  public int initialSize() {
    return size;
  }

  @Override
  public void start(List<Point> known) {
    tolerance.start(known);
    select(known.stream().map(Member::new).toList());
  }

  private void select(List<Member> members) {
    tolerance.shrink();
    for (Member member : members) {
      member.violation = member.point.violation <= tolerance.level() ? 0 : member.point.violation;
    }
    parents = Survival.select(members, size);
  }

  @Override
  public int ask(Trial[] trials, int limit) {
    int count = Math.min(limit, size - bred);
    for (int k = 0; k < count; k++) {
      int parent = tournament();
      int first = other(parent, parent);
      int second = other(parent, first);
      breeder.breed(
          variation,
          parents.get(parent).point,
          parents.get(first).point,
          parents.get(second).point,
          trials[k]);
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
  public void tell(Trial[] trials, int count) {
    for (int k = 0; k < count; k++) {
      if (!trials[k].failed()) {
        children.add(new Member(trials[k].get()));
      }
    }
    bred += count;
    if (bred == size) {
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
