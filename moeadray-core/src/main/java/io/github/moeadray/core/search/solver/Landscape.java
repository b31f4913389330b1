package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.text.Sampling;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The problem as the solver sees it, and what all its routines have learnt of it. */
final class Landscape {
  // Multiplications per evaluation of the run, over all routines: some tens of microseconds. A run
  // begins with the allowance of so many evaluations.
  private static final long WORK_PER_EVALUATION = 50_000;
  private static final long ADVANCE = 1000;

  private static final double LEAST_NEED = 0.25;
  private static final double LIMITS_FOR_FULL_NEED = 4;

  final Commons commons;
  final Space space;
  final RandomGenerator random;
  final int[] reals;
  final int objectives;
  final OutputLimits limits;
  final LocalModels models;
  final FrontSketch front;
  final SwitchEffects effects;
  final NoiseSurvey survey = new NoiseSurvey();

  private final Constraints constraints;
  private final boolean hasEquality;
  private long work;
  private double bindingLimits;

  Landscape(Commons commons, int[] reals) {
    this.commons = commons;
    this.reals = reals;
    SearchContext context = commons.context();
    space = context.space();
    random = context.random();
    constraints = context.constraints();
    hasEquality = constraints.anyTwoSided();
    objectives = context.objectiveCount();
    int outputs = objectives + constraints.count();
    double[] lower = new double[outputs];
    double[] upper = new double[outputs];
    Arrays.setAll(
        lower, j -> j < objectives ? Double.NEGATIVE_INFINITY : constraints.lower(j - objectives));
    Arrays.setAll(
        upper, j -> j < objectives ? Double.POSITIVE_INFINITY : constraints.upper(j - objectives));
    limits = new OutputLimits(lower, upper, new double[outputs], new double[outputs]);
    models = new LocalModels(reals.length, outputs);
    front = new FrontSketch(commons, this::spend);
    effects = new SwitchEffects(space);
  }

  void measureSpreads(List<Point> sample) {
    List<Site> sites = Sampling.evenly(sample, 100).stream().map(this::site).toList();
    for (int j = 0; j < outputs(); j++) {
      int output = j;
      double[] values =
          sites.stream()
              .filter(site -> output >= objectives || site.isScored())
              .mapToDouble(site -> site.outputs()[output])
              .sorted()
              .toArray();
      limits.spreads()[j] = values.length == 0 ? 1 : spreadOf(values);
    }
  }

  private static double spreadOf(double[] sorted) {
    int quarter = sorted.length / 4;
    double middle = sorted[sorted.length - 1 - quarter] - sorted[quarter];
    double spread = middle > 0 ? middle : sorted[sorted.length - 1] - sorted[0];
    return spread > 0 && Double.isFinite(spread) ? spread : 1;
  }

  int outputs() {
    return limits.lower().length;
  }

  long evaluations() {
    return commons.context().evaluations().getAsLong();
  }

  Site site(Point point) {
    return site(point, 0);
  }

  /** Returns a trial's site; null if it failed. */
  @Nullable Site site(Trial trial) {
    return trial.failed() ? null : site(trial.get(), commons.frontier().gainOf(trial));
  }

  private Site site(Point point, double gain) {
    double[] x = new double[reals.length];
    Arrays.setAll(x, i -> point.position[reals[i]]);
    double[] outputs = new double[outputs()];
    Arrays.setAll(
        outputs,
        j -> j < objectives ? point.objectives[j] : constraints.value(point, j - objectives));
    return new Site(point, x, outputs, gain);
  }

  /** Returns an output of a trial that has not failed. */
  double output(Trial trial, int output) {
    return output < objectives
        ? trial.objectives[output]
        : constraints.value(trial, output - objectives);
  }

  /** Writes a design with other reals, which are clipped to the cube. */
  void write(Point base, double[] x, Trial trial) {
    trial.copy(base);
    for (int i = 0; i < reals.length; i++) {
      trial.position[reals[i]] = x[i] > 0 ? Math.min(1, x[i]) : 0;
    }
  }

  /** Returns the step that evaluates a design with other reals; its site is null if it fails. */
  Step evaluate(Point base, double[] x, Function<@Nullable Site, Step> next) {
    return Step.evaluate(trial -> write(base, x, trial), trial -> next.apply(site(trial)));
  }

  /**
   * Goes on with the slopes at a site, and with a curvature that the measuring may have corrected.
   *
   * @param scale the length of the steps that the slopes are for
   * @param lagrangian the weight of each output in the function whose curvature it is
   */
  Step measure(
      Site site,
      double scale,
      Curvature curvature,
      double[] lagrangian,
      BiFunction<Slopes, Curvature, Step> then) {
    return isNoisy()
        ? CentralDifferences.at(this, site, curvature, lagrangian, then)
        : ForwardDifferences.at(this, site, scale, slopes -> then.apply(slopes, curvature));
  }

  /** Takes how many limits a step had to follow. */
  void noteBindingLimits(long count) {
    bindingLimits += 0.05 * ((double) count - bindingLimits);
  }

  /**
   * Returns how much the run depends on the solver, up to 1. A population gets along on one curved
   * limit, but not on several at once, nor on an equality.
   */
  double need() {
    return hasEquality
        ? 1
        : Math.max(LEAST_NEED, Math.min(1, bindingLimits / LIMITS_FOR_FULL_NEED));
  }

  boolean hasRepairedEqualities() {
    return hasEquality && commons.linear().isAllLinear();
  }

  boolean isNoisy() {
    return Vectors.sum(limits.noise()) > 0;
  }

  /** Books multiplications. */
  void spend(long multiplications) {
    work += multiplications;
  }

  /** Returns whether the solver has worked so much that it must sit out some evaluations. */
  boolean isOverworked() {
    return work > WORK_PER_EVALUATION * (evaluations() + ADVANCE);
  }

  /** Draws a number whose logarithm is uniform. */
  double logUniform(double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }
}
