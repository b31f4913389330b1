package io.github.moeadray.core.search.restart;

import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Spends what a stalled run would waste on one {@link FreshStart} after another. Every second one
 * is free, and so an independent try at the whole problem. The others are held to a {@link
 * TargetLine} in a gap of the front or beyond an end. docs/restarts.md gives an overview.
 *
 * <p>There is no test for a stall. The portfolio divides evaluations by recent gain, and this
 * member is granted a standing gain, which wins once the real gains are small.
 */
public final class FreshStarts implements PortfolioMember {
  // In evaluations. Before both have passed, nearing and filling the first front pays more.
  private static final long DELAY_PER_VARIABLE = 700;
  private static final long DELAY_PER_MEMBER = 100;
  // Its claims then grow to their full size over so many such delays.
  private static final double DELAYS_TO_GROW = 2;

  // Four times the population's own, which keeps enough to spread what the starts find.
  private static final double STANDING_GAIN = 0.04;
  private static final double FLOOR = 0.25;
  // Gains are measured in ranges of the front, so those within a corner say nothing.
  private static final double FLOOR_IN_CORNER = 0.6;

  // Nor is there a first front to fill, so starts come this many times sooner.
  private static final double HASTE_IN_CORNER = 5;

  // Of the delay: how often it looks whether the front is a corner.
  private static final double LOOK_SHARE = 0.05;

  private static final int MOST_FRONTS_KEPT = 20;

  private final SearchContext context;
  private final Function<SearchContext, LeadSearch> searches;
  private final double delay;
  private final BySlot<FreshStart> owners = new BySlot<>();
  private final List<List<double[]>> fronts = new ArrayList<>();
  private final TargetLines targets;
  private @Nullable FreshStart current;
  private boolean inCorner;
  private long nextLook;
  private long begun;

  /** Takes a way to make a whole search, which knows only what its context tells it. */
  public FreshStarts(Commons commons, Function<SearchContext, LeadSearch> searches) {
    targets = new TargetLines(commons);
    this.searches = searches;
    context = commons.context();
    delay =
        Math.max(
            DELAY_PER_VARIABLE * context.space().variableCount(),
            DELAY_PER_MEMBER * context.options().populationSize());
  }

  @Override
  public double floor() {
    return maturity() * (inCorner ? FLOOR_IN_CORNER : FLOOR);
  }

  @Override
  public double standingGain() {
    return maturity() * STANDING_GAIN;
  }

  private double maturity() {
    double delays =
        (inCorner ? HASTE_IN_CORNER : 1) * (double) context.evaluations().getAsLong() / delay;
    return Math.max(0, Math.min(1, (delays - 1) / DELAYS_TO_GROW));
  }

  @Override
  public void start(Sample sample) {
    targets.measure(sample.points());
  }

  @Override
  public int ask(List<Trial> free) {
    if (current == null) {
      boolean held = begun++ % 2 == 1 && targets.canDraw();
      current = new FreshStart(context, searches, targets, held ? targets.draw() : null);
    }
    if (!current.ask(free.get(0))) {
      return 0;
    }
    owners.put(free.get(0).slot, current);
    return 1;
  }

  @Override
  public void tell(List<Trial> outcomes) {
    long now = context.evaluations().getAsLong();
    if (now >= nextLook) {
      nextLook = now + (long) (LOOK_SHARE * delay);
      inCorner = targets.isFrontTiny();
    }
    if (begun == 0) {
      return;
    }
    // A start that has ended may still have had candidates out.
    FreshStart start = current;
    List<Trial> own = new ArrayList<>();
    for (Trial trial : outcomes) {
      if (owners.remove(trial.slot) == start) {
        own.add(trial);
      }
    }
    if (start == null || own.isEmpty() || start.tell(own)) {
      return;
    }
    current = null;
    if (start.isFree()) {
      targets.measure(start.sample());
      fronts.add(start.front().stream().map(point -> point.objectives).toList());
      if (fronts.size() > MOST_FRONTS_KEPT) {
        fronts.remove(0);
      }
    }
  }

  @Override
  public List<List<double[]>> independentFronts() {
    return List.copyOf(fronts);
  }
}
