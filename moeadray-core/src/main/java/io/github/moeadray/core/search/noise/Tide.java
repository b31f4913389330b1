package io.github.moeadray.core.search.noise;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Breeder;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.SearchContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The rolling tide (Fieldsend and Everson, The Rolling Tide Evolutionary Algorithm, 2015). It keeps
 * an elite of the designs whose means no other dominates, breeds from them, and repeats the least
 * sampled. So a lucky design is soon found out. Each dominated design is guarded by one that
 * dominates it, and is placed again when the means of its guard change.
 */
final class Tide {
  private static final double CROSSOVER = 0.8;
  private static final double MUTATION_WIDTH = 0.2;
  // In deviations of the noise. An elite that lies right on a noisy limit is never surely feasible.
  private static final double LIMIT_MARGIN = 0.3;
  private static final int MOST_MEMBERS = 10_000;

  private static final class Member {
    final Estimate estimate;
    final List<Member> guarded = new ArrayList<>();
    Point judged;
    @Nullable Member guard;
    int out;

    Member(Estimate estimate) {
      this.estimate = estimate;
      judged = estimate.design;
    }

    int spent() {
      return estimate.all.samples() + estimate.failures + out;
    }
  }

  private final SearchContext context;
  private final Ledger ledger;
  private final Breeder breeder;
  private final Variation sbx = Variation.sbx(1, 20);
  private final Map<Estimate, Member> members = new HashMap<>();
  private final List<Member> elite = new ArrayList<>();
  private final BySlot<Member> repeated = new BySlot<>();

  Tide(SearchContext context, Ledger ledger) {
    this.context = context;
    this.ledger = ledger;
    breeder = new Breeder(context.space(), context.random());
  }

  /** Forgets all but these designs, of which there is at least one. */
  void restart(List<Estimate> designs) {
    members.clear();
    elite.clear();
    designs.forEach(this::update);
  }

  List<Estimate> elite() {
    return elite.stream().map(member -> member.estimate).toList();
  }

  /** Writes the design of the elite that has had the fewest evaluations. */
  void repeat(Trial trial) {
    Member least = Collections.min(elite, Comparator.comparingInt(Member::spent));
    least.out++;
    repeated.put(trial.slot, least);
    trial.repeat(least.estimate.design);
  }

  /** Writes a child of the elite. */
  void breed(Trial trial) {
    RandomGenerator random = context.random();
    Space space = context.space();
    Point parent = elite.get(random.nextInt(elite.size())).judged;
    Point mate = elite.get(random.nextInt(elite.size())).judged;
    trial.copy(parent);
    if (random.nextDouble() < CROSSOVER) {
      breeder.recombine(sbx, parent, mate, mate, trial);
      space.repairChild(trial, parent.choices, random);
    }
    int variable = space.drawVariable(trial.choices, random);
    if (variable < space.dimensions() && space.isPlainPosition(variable)) {
      trial.position[variable] += MUTATION_WIDTH * Perturbation.gaussian(random);
    } else {
      space.step(trial, variable, random);
    }
  }

  /** Takes an outcome that the ledger has. */
  void tell(Trial outcome) {
    Member asked = repeated.remove(outcome.slot);
    if (asked != null) {
      asked.out--;
    }
    Estimate estimate = ledger.find(outcome);
    if (estimate != null) {
      update(estimate);
    }
    int size = context.options().populationSize();
    if (elite.size() > 2 * size) {
      elite.retainAll(
          new HashSet<>(
              Ranking.best(elite, member -> member.judged, size * 3 / 2, context.options().aim())));
    }
    if (members.size() > MOST_MEMBERS) {
      restart(elite());
    }
  }

  private void update(Estimate estimate) {
    Member member = members.computeIfAbsent(estimate, Member::new);
    (member.guard == null ? elite : member.guard.guarded).remove(member);
    double[] means = estimate.all.means();
    member.judged =
        ledger.scoring.scoreWorse(means, ledger.noiseTimes(LIMIT_MARGIN), estimate.design);
    List<Member> freed = List.copyOf(member.guarded);
    member.guarded.clear();
    place(member);
    for (Member other : freed) {
      if (beats(member, other)) {
        guard(member, other);
      } else {
        place(other);
      }
    }
  }

  private void place(Member member) {
    member.guard = null;
    for (Member other : elite) {
      if (beats(other, member)) {
        guard(other, member);
        return;
      }
    }
    for (var others = elite.iterator(); others.hasNext(); ) {
      Member other = others.next();
      if (beats(member, other)) {
        others.remove();
        guard(member, other);
      }
    }
    elite.add(member);
  }

  private static void guard(Member guard, Member member) {
    member.guard = guard;
    guard.guarded.add(member);
  }

  private static boolean beats(Member a, Member b) {
    return a.estimate.isReliable() == b.estimate.isReliable()
        ? Dominance.dominates(a.judged, b.judged)
        : a.estimate.isReliable();
  }
}
