package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import io.github.moeadray.core.search.portfolio.Routines;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The portfolio's member for discrete variables that interact. Its turns go to a few {@link Walk}s,
 * to a {@link FrontWalk}, and at first to the {@link Survey}s whose models screen their moves.
 * docs/walks.md gives an overview.
 */
public final class WalkSearch implements PortfolioMember {
  // The population tries the neighbours of fewer variables soon enough.
  private static final int FEWEST_VARIABLES = 8;
  // A run as short as this is better left to the population.
  private static final int FIRST_EVALUATIONS = 100;
  // A walk gains late and seldom, so its recent gain understates its worth.
  private static final double FLOOR = 0.85;
  // The population does well where it can repair every constraint.
  private static final double LINEAR_FLOOR = 0.15;
  // However early a run ends, surveys have had no more of it than this.
  private static final double SURVEY_SHARE = 0.5;
  private static final double FRONT_SHARE = 0.3;
  // A walk advances by one step a batch at most, so a single one would waste much of each.
  private static final int WALKS = 3;
  // Only a walk that ignores the other objectives wanders freely on the plateaus of a makespan.
  private static final double TRIM = 0.5;
  // These bound the time of a turn.
  private static final int MOST_DRAWS = 100;
  private static final int MOST_WORK = 10_000;

  private final Commons commons;
  private final SearchContext context;
  private final Terrain terrain;
  private final Headings headings;
  private final FrontWalk front;
  private final Routines surveys;
  private final BySlot<Proposal> proposals = new BySlot<>();
  private final @Nullable Walk[] walks = new Walk[WALKS];
  private int turn;
  private @Nullable Aim aim;
  private int surveysBegun;
  private long surveyed;
  private double firstViolation;
  private boolean flat;
  private boolean surveying = true;

  private WalkSearch(Commons commons, Terrain terrain) {
    this.commons = commons;
    this.terrain = terrain;
    context = commons.context();
    headings = new Headings(commons, TRIM);
    front = new FrontWalk(terrain);
    surveys = new Routines(this::nextSurvey, () -> 1);
  }

  /** Returns the member, if the problem has more than a few discrete variables. */
  public static List<PortfolioMember> of(Commons commons) {
    SearchContext context = commons.context();
    var levels = new Levels(context.space());
    List<Neighbourhood> parts = Neighbourhood.of(context.space(), levels, context.random());
    return parts.stream().mapToInt(part -> part.variables.length).sum() < FEWEST_VARIABLES
        ? List.of()
        : List.of(new WalkSearch(commons, new Terrain(context, levels, parts)));
  }

  @Override
  public double floor() {
    if (flat
        || commons.linear().isProbing()
        || context.evaluations().getAsLong() < FIRST_EVALUATIONS) {
      return 0;
    }
    // A walk leaves the other variables as they are, so its worth falls quickly with their share.
    double share = terrain.variableCount() / (double) context.space().variableCount();
    double floor = !surveying && commons.linear().isAllLinear() ? LINEAR_FLOOR : FLOOR;
    return floor * share * share * share;
  }

  @Override
  public void start(Sample sample) {
    firstViolation = sample.points().get(0).violation;
    flat = firstViolation > 0;
    sample.points().forEach(this::observe);
  }

  @Override
  public int ask(List<Trial> free) {
    if (surveyed < SURVEY_SHARE * (double) context.evaluations().getAsLong()
        && surveys.ask(free) > 0) {
      surveyed++;
      return 1;
    }
    Trial trial = free.get(0);
    boolean feasible = commons.frontier().isFeasible();
    turn = feasible ? (turn + 1) % walks.length : 0;
    Walk walk = walks[turn];
    if (walk == null || !walk.age()) {
      walk =
          feasible
              ? nextWalk()
              : seekFrom(terrain.spotOf(commons.frontier().drawLeader(context.random())));
    }
    walks[turn] = walk;
    boolean onFront = feasible && context.random().nextDouble() < FRONT_SHARE;
    Proposal proposal = null;
    long mostWork = terrain.work + MOST_WORK;
    for (int left = MOST_DRAWS; proposal == null && left > 0 && terrain.work < mostWork; left--) {
      proposal = onFront ? front.step(trial) : walk.step(trial);
    }
    if (proposal == null) {
      return 0;
    }
    proposals.put(trial.slot, proposal);
    return 1;
  }

  private Step nextSurvey() {
    surveying = surveysBegun < terrain.parts.size();
    if (!surveying) {
      return Step.END;
    }
    Point origin = commons.frontier().drawLeader(context.random());
    return new Survey(
            new Probes(context, terrain.responses, terrain.parts.get(surveysBegun++), origin))
        .begin();
  }

  private Walk nextWalk() {
    Headings.Heading heading = headings.next();
    aim =
        new PenalizedSum(
            terrain, heading.weights(), aim instanceof PenalizedSum last ? last.penalty : 1);
    return new Walk(terrain, aim, terrain.spotOf(heading.start()));
  }

  private Walk seekFrom(Spot start) {
    aim = new Feasibility(terrain, start.y);
    return new Walk(terrain, aim, start);
  }

  @Override
  public void tell(List<Trial> outcomes) {
    for (Trial trial : outcomes) {
      Proposal proposal = proposals.remove(trial.slot);
      if (trial.failed()) {
        continue;
      }
      Spot spot = observe(trial.get());
      if (proposal != null) {
        learn(proposal, spot);
      } else if (aim instanceof Feasibility seeking && seeking.isBest(spot.y)) {
        walks[0] = seekFrom(spot);
      }
    }
    surveys.tell(outcomes);
  }

  private Spot observe(Point point) {
    flat &= point.violation == firstViolation;
    Spot spot = terrain.spotOf(point);
    terrain.responses.byDesign.put(spot.hash, spot.y.clone());
    return spot;
  }

  private void learn(Proposal proposal, Spot to) {
    Responses responses = terrain.responses;
    double[] evaluated = responses.byDesign.get(proposal.from().hash);
    double[] from = evaluated != null ? evaluated : proposal.from().y;
    double[] effects = Vectors.minus(to.y, from);
    if (proposal.key() != 0) {
      responses.byChange.put(proposal.key(), effects);
    }
    if (proposal.walk() != null) {
      responses.learn(effects);
      proposal.walk().tell(proposal, from, to);
    }
    if (evaluated != null
        && to.hash == proposal.hash()
        && terrain.refutes(proposal.part(), proposal.expected(), effects)) {
      // Where they stand, the outputs may be predictions of that model.
      Arrays.fill(walks, null);
    }
  }
}
