package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The portfolio's member for constraints that say only yes or no. It rests unless {@link Plateaus}
 * finds one, or the search keeps meeting a {@link FailingRegion}, which says as little.
 *
 * <p>While all designs violate equally, it samples at random, since nothing can do better. Once
 * some violate less, it also wanders among the least violating ones. When one is feasible, {@link
 * EdgeWalk}s push the reals toward the limits.
 */
public final class PassFailSearch implements PortfolioMember {
  // Random designs guard against a walk that keeps the wrong checks passed.
  private static final double SAMPLE_SHARE = 0.25;
  // It applies in full while designs violate at least so many such constraints on average.
  private static final double FLOOR = 0.65;
  private static final double FULL_PRESSURE = 0.2;
  // Among discrete variables, most of the search for a feasible design falls to the walks.
  private static final double LEAST_SEEKING_FLOOR = 0.1;
  private static final double SEEKING_FLOOR = 0.85;

  // Where some checks pass but so many evaluations bring no feasible design, the objectives may
  // lead the population to one.
  private static final double PATIENCE_PER_VARIABLE = 50;
  private static final double LATE_SEEKING_FLOOR = 0.4;
  // Just enough to reach the ends of the front.
  private static final double TRIM = 0.15;
  private static final double BLEND_SHARE = 0.2;
  private static final int MOST_REACHED = 20;
  // A step takes time by the square of their number.
  private static final int MOST_REALS = 100;

  private final Commons commons;
  private final SearchContext context;
  private final Plateaus plateaus;
  private final FailingRegion failures = new FailingRegion();
  private final Headings headings;
  private final int[] reals;
  // Where the latest walks ended.
  private final List<Point> reached = new ArrayList<>();
  private @Nullable Point leastViolating;
  private @Nullable EdgeWalk walk;

  private PassFailSearch(Commons commons) {
    this.commons = commons;
    context = commons.context();
    plateaus = new Plateaus(context.constraints());
    headings = new Headings(commons, TRIM);
    reals = context.space().continuousReals();
  }

  /** Returns the member, if the problem has constraints or reals. */
  public static List<PortfolioMember> of(Commons commons) {
    var search = new PassFailSearch(commons);
    return commons.context().constrained() || search.reals.length > 0 ? List.of(search) : List.of();
  }

  @Override
  public double floor() {
    if (plateaus.pressure() > 0 && !commons.frontier().isFeasible()) {
      double patience =
          PATIENCE_PER_VARIABLE
              * context.space().variableCount()
              / (context.evaluations().getAsLong() + 1.0);
      double share = Math.max(LATE_SEEKING_FLOOR, Math.min(SEEKING_FLOOR, patience));
      return plateaus.isFlat() ? 1 : Math.max(LEAST_SEEKING_FLOOR, share * realShare());
    }
    double pressure = plateaus.pressure() + failures.pressure();
    return reals.length > MOST_REALS || !commons.frontier().isFeasible()
        ? 0
        : FLOOR * realShare() * Math.min(1, pressure / FULL_PRESSURE);
  }

  private double realShare() {
    return reals.length / (double) context.space().variableCount();
  }

  @Override
  public void start(Sample sample) {
    sample.points().forEach(this::observe);
  }

  @Override
  public int ask(List<Trial> free) {
    Trial trial = free.get(0);
    Space space = context.space();
    RandomGenerator random = context.random();
    if (commons.frontier().isFeasible()) {
      askEdge(trial);
    } else if (leastViolating == null || plateaus.isFlat() || random.nextDouble() < SAMPLE_SHARE) {
      space.sample(trial, random);
    } else {
      trial.copy(leastViolating);
      for (int left = Neighbourhood.anyScale(space.variableCount(), random); left > 0; left--) {
        space.step(trial, space.drawVariable(trial.choices, random), random);
      }
    }
    return 1;
  }

  private void askEdge(Trial trial) {
    if (walk != null && walk.isOver()) {
      reached.add(walk.best());
      reached.subList(0, Math.max(0, reached.size() - MOST_REACHED)).clear();
      walk = null;
    }
    if (reached.size() > 1 && context.random().nextDouble() < BLEND_SHARE) {
      blend(trial);
      return;
    }
    if (walk == null) {
      walk = new EdgeWalk(context, reals, headings.next());
    }
    walk.ask(trial);
  }

  /** Fills the front between two near results. Within a convex region the blend is feasible. */
  private void blend(Trial trial) {
    RandomGenerator random = context.random();
    Point one = reached.get(random.nextInt(reached.size()));
    List<Point> nearestFirst = new ArrayList<>(reached);
    nearestFirst.sort(
        Comparator.comparingDouble(p -> MathArrays.distance1(p.position, one.position)));
    Point other =
        nearestFirst.get(
            1 + random.nextInt(Math.min(reached.size() - 1, context.objectiveCount() + 1)));
    double share = random.nextDouble();
    trial.copy(one);
    for (int v : reals) {
      trial.position[v] += share * (other.position[v] - one.position[v]);
    }
  }

  @Override
  public void tell(List<Trial> outcomes) {
    for (Trial trial : outcomes) {
      failures.observe(trial.failed(), trial.isMeasurement);
      if (plateaus.isWatching() && !trial.failed()) {
        observe(trial.get());
      }
      if (walk != null) {
        walk.tell(trial);
      }
    }
  }

  /** The latest of equals is kept, which makes the walk cross a plateau. */
  private void observe(Point point) {
    plateaus.observe(point);
    if (leastViolating == null || point.violation <= leastViolating.violation) {
      leastViolating = point;
    }
  }
}
