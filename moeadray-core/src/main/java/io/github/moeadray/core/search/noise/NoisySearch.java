package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.BySlot;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.support.text.Sampling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The search of a noisy problem. docs/noise.md gives an overview. A run has three parts:
 *
 * <ol>
 *   <li>The usual search leads on single samples, and the {@link Tide} repeats the best designs.
 *       Once the noise is in the way, the tide also breeds the new ones.
 *   <li>A {@link Stage} takes most of the run: a {@link Race} where shared seeds help, or else
 *       {@link Fits}. Where neither suits, or the run's end cannot be foreseen, the tide goes on.
 *   <li>The check evaluates the final designs in turn, on fresh seeds, until the run ends.
 * </ol>
 */
public final class NoisySearch implements LeadSearch {
  // Shares of the evaluations before the check. The lead is reviewed once in a period, which is
  // long in a short run, where every sample serves the fits.
  private static final double LEAD_PERIOD = 0.1;
  private static final double SHORT_LEAD_PERIOD = 0.6;
  private static final double FIT_FROM = 0.22;
  private static final double BREED_UNTIL = 0.95;
  private static final int MOST_LEAD_PERIOD = 1000;
  // Of a range. With less noise the usual search is not misled, and leads to the end.
  private static final double SLIGHT_NOISE = 0.002;
  // One candidate in so many is a repeat.
  private static final int LEAD_TURNS = 8;
  private static final int TIDE_TURNS = 2;
  // Early on, what one batch teaches is worth more than busy workers.
  private static final int LEAST_BATCH = 4;
  private static final int EVALUATIONS_PER_BATCH_MEMBER = 16;

  private enum Source {
    LEAD,
    TIDE,
    STAGE,
    CHECK
  }

  private final SearchContext context;
  private final Ledger ledger;
  private final Pace pace;
  private final Commission commission;
  private final LeadSearch lead;
  private final Tide tide;
  private final BySlot<Source> sources = new BySlot<>();
  private boolean leading = true;
  private boolean raceTried;
  private boolean fitsTried;
  private @Nullable Stage stage;
  private List<Point> finalists = List.of();
  private long turn;
  // The evaluations when the lead was last reviewed.
  private long reviewedAt;

  /**
   * Makes the search of one run.
   *
   * @param ledger the engine fills it
   * @param forecast the evaluations that the run is likely to make; the greatest long if unknown
   * @param lead the usual search, made for this context
   * @param onMeans makes a search for means over shared seeds, some of which are only guessed
   * @param onModels makes a search for a smooth model
   */
  public NoisySearch(
      SearchContext context,
      Ledger ledger,
      LongSupplier forecast,
      LeadSearch lead,
      Function<SearchContext, LeadSearch> onMeans,
      Function<SearchContext, LeadSearch> onModels) {
    this.context = context;
    this.ledger = ledger;
    this.lead = lead;
    pace = new Pace(context, forecast);
    commission = new Commission(context, ledger, pace, onMeans, onModels);
    tide = new Tide(context, ledger);
    // What an earlier search checked, this one will choose by.
    ledger.checks.clear();
    ledger.finalists = 0;
  }

  /** Draws the seed of an evaluation. */
  public static int drawSeed(RandomGenerator random) {
    return (int) (random.nextLong() >>> 33);
  }

  @Override
  public int sampleSize() {
    return (int) Math.max(1, Math.min(lead.sampleSize(), pace.inAll() / 2));
  }

  @Override
  public void sample(Trial trial) {
    lead.sample(trial);
  }

  @Override
  public void start(Sample sample) {
    lead.start(sample);
    tide.restart(commission.best(context.options().populationSize()));
  }

  @Override
  public int ask(List<Trial> free) {
    Trial trial = free.get(0);
    Source source = write(trial);
    if (source == null) {
      return 0;
    }
    sources.put(trial.slot, source);
    pace.out++;
    return 1;
  }

  /** Writes a candidate; returns null to wait for those that are out. */
  private @Nullable Source write(Trial trial) {
    // A stage may take a little of the check's share to reach its end.
    if (stage != null && pace.left() > -pace.finalists()) {
      if (stage.ask(List.of(trial)) > 0) {
        return Source.STAGE;
      }
      closeStageIfOver();
    }
    boolean fills = context.options().fillsBatches();
    boolean mayWait = pace.out > 0;
    if (stage != null && mayWait && (!fills || pace.left() < 2L * pace.finalists())) {
      return null;
    }
    if (finalists.isEmpty() && pace.left() <= 0) {
      if (mayWait && !fills) {
        return null;
      }
      stage = null;
      beginCheck(commission.best(pace.finalists()).stream().map(best -> best.design).toList());
    }
    if (!finalists.isEmpty()) {
      trial.repeat(finalists.get((int) (turn++ % finalists.size())));
      trial.isCheck = true;
      return Source.CHECK;
    }
    boolean isBatchFull =
        pace.out >= Math.max(LEAST_BATCH, pace.spent() / EVALUATIONS_PER_BATCH_MEMBER);
    return isBatchFull && !fills ? null : explore(trial);
  }

  private Source explore(Trial trial) {
    boolean onlyRepeats = pace.share() >= BREED_UNTIL || context.space().variableCount() == 0;
    if (turn++ % (leading ? LEAD_TURNS : TIDE_TURNS) == 0 || onlyRepeats) {
      tide.repeat(trial);
      return Source.TIDE;
    }
    boolean led = leading && lead.ask(List.of(trial)) > 0;
    if (!led) {
      tide.breed(trial);
    }
    if (trial.deferred == null) {
      commission.avoid(design -> ledger.find(design) != null, trial);
    }
    return led ? Source.LEAD : Source.TIDE;
  }

  @Override
  public void tell(List<Trial> outcomes) {
    List<Trial> led = new ArrayList<>();
    List<Trial> staged = new ArrayList<>();
    for (Trial trial : outcomes) {
      Source source = sources.remove(trial.slot);
      pace.out -= source == null ? 0 : 1;
      if (source == Source.STAGE) {
        staged.add(trial);
      } else if (source != Source.CHECK) {
        tide.tell(trial);
      }
      if (source == Source.LEAD || source == null) {
        led.add(trial);
      }
    }
    if (leading && !led.isEmpty()) {
      lead.tell(led);
    }
    if (stage != null) {
      stage.tell(staged);
      closeStageIfOver();
    } else if (finalists.isEmpty()) {
      advance();
    }
  }

  private void closeStageIfOver() {
    List<Point> found = stage == null ? null : stage.finalists();
    if (found != null) {
      stage = null;
      tide.restart(commission.best(context.options().populationSize()));
      beginCheck(found);
    }
  }

  /** Ends the lead, or begins a stage, if that is due. */
  private void advance() {
    Space space = context.space();
    boolean isShort = Processes.suit(space, ledger, pace.left());
    boolean smooths = isShort || Quadratics.suit(space, pace.left());
    double period = (isShort ? SHORT_LEAD_PERIOD : LEAD_PERIOD) * pace.inAll();
    if (leading && pace.spent() - reviewedAt >= Math.min(period, MOST_LEAD_PERIOD)) {
      List<Point> elite = elite();
      leading =
          elite.stream().noneMatch(Point::feasible)
              || new Scales(ledger, elite).mostNoise() < SLIGHT_NOISE;

      reviewedAt = pace.spent();
    }
    if (leading
        || !pace.isEndKnown()
        || pace.share() >= BREED_UNTIL
        || space.variableCount() == 0) {
      return;
    }
    boolean mostlyDiscrete = space.isDiscrete() || space.choiceCount() > space.dimensions();
    // A race starts from the few designs that it can afford, and would lose a large reused front.
    boolean isMostlyKnown = ledger.size() > pace.inAll();
    if (!raceTried && !isShort && !isMostlyKnown && (mostlyDiscrete || !smooths)) {
      raceTried = true;
      stage = new Race(commission, elite());
    } else if (!fitsTried && smooths && pace.share() >= FIT_FROM) {
      fitsTried = true;
      stage =
          new Fits(
              commission,
              isShort ? new Processes(context, ledger) : new Quadratics(context, ledger),
              elite());
    }
  }

  private List<Point> elite() {
    return tide.elite().stream().map(estimate -> ledger.judge(estimate, 0)).toList();
  }

  /** Does nothing for no design. */
  private void beginCheck(List<Point> designs) {
    // In any order, so that a check that is cut short still covers the whole front.
    List<Point> order = new ArrayList<>(designs);
    for (int i = 1; i < order.size(); i++) {
      Collections.swap(order, i, context.random().nextInt(i + 1));
    }
    finalists = order;
    ledger.finalists = order.size();
  }

  @Override
  public List<Point> population() {
    return Sampling.evenly(tide.elite(), context.options().populationSize()).stream()
        .map(estimate -> ledger.show(estimate, estimate.all, j -> ledger.error(estimate, j)))
        .toList();
  }

  @Override
  public long generations() {
    return (pace.spent() - pace.out) / context.options().populationSize();
  }

  @Override
  public Map<String, String> settings() {
    return lead.settings();
  }
}
