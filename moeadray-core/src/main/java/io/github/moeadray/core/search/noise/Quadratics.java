package io.github.moeadray.core.search.noise;

import com.google.common.primitives.Doubles;
import io.github.moeadray.core.model.regression.LocalRegression;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The smoother of a long run: a {@link LocalRegression} on clouds around the anchors. The designs
 * of a cloud come in mirrored pairs that share a seed, so whatever noise they share leaves the
 * slopes alone.
 */
final class Quadratics implements Smoother {
  private static final int MOST_TERMS = 250;
  private static final int EVALUATIONS_PER_TERM = 2;
  private static final int ROUNDS = 7;
  // A cloud's width grows with the root of the noise, so that its curvature shows through that.
  private static final double WIDTH_PER_ROOT = 0.45;
  private static final double LEAST_WIDTH = 0.07;
  private static final double MOST_WIDTH = 0.2;
  // Of that width, from the first round on.
  private static final double FIRST_WIDENING = 1.2;
  private static final double NARROWING = 0.935;
  // The least noise that a fit assumes, as a share of the range.
  private static final double LEAST_NOISE = 1e-3;
  // The model is trusted within a distance of an anchor, a share of the samples' distance, or a
  // share of the way to the next anchor. Beyond, so many ranges are added per unit.
  private static final double TRUSTED = 0.2;
  private static final double TRUSTED_REACH = 0.8;
  private static final double TRUSTED_SPACING = 0.6;
  private static final double DISTRUST = 5;
  // In errors of a fit, each the noise times the root of the terms per sample.
  private static final double LIMIT_MARGIN = 2.2;

  private final Ledger ledger;
  private final RandomGenerator random;
  private final Perturbation perturbation;
  private final LocalRegression regression;
  // The regression learns the differences from these, which may be small beside them.
  private final double[] offsets;

  private double widening = FIRST_WIDENING;
  // The mean squared distance of this round's samples from their anchors.
  private double reach;
  private double sampled;
  private int seed;

  Quadratics(SearchContext context, Ledger ledger) {
    this.ledger = ledger;
    random = context.random();
    perturbation = new Perturbation(context.space());
    regression = new LocalRegression(perturbation.terms, ledger.outputs, context.cancellation());
    offsets = ledger.best(1, null).get(0).all.means();
  }

  static boolean suit(Space space, long evaluations) {
    if (!IntStream.range(0, space.choiceCount()).allMatch(space::isPlainChoice)) {
      return false;
    }
    int terms = new Perturbation(space).terms.count();
    return terms <= MOST_TERMS && evaluations >= (long) EVALUATIONS_PER_TERM * terms;
  }

  @Override
  public int rounds(long evaluations, int picks) {
    return (int) Math.max(1, Math.min(ROUNDS, evaluations / (5L * picks)));
  }

  @Override
  public Step sample(List<Point> anchors, Scales scales, long evaluations, Supplier<Step> next) {
    int pairs = (int) Math.max(1, Math.min(Integer.MAX_VALUE, evaluations) / 2);
    double width =
        widening
            * Math.max(
                LEAST_WIDTH, Math.min(MOST_WIDTH, WIDTH_PER_ROOT * Math.sqrt(scales.mostNoise())));
    widening *= NARROWING;
    regression.begin(anchors.stream().map(this::inputs).toList(), scales.noise(LEAST_NOISE));
    reach = 0;
    sampled += 2.0 * pairs;
    return new Step(
        2 * pairs,
        (trial, i) -> {
          seed = i % 2 == 0 ? NoisySearch.drawSeed(random) : seed;
          perturbation.write(
              anchors.get(i / 2 % anchors.size()),
              seed,
              i % 2 == 0 ? width : -width,
              trial,
              random);
        },
        (trial, i) -> {
          if (!trial.failed() && Scoring.isScored(trial.objectives)) {
            reach += learn(i / 2 % anchors.size(), trial.get()) / (2.0 * pairs);
          }
        },
        next);
  }

  /** Adds a sample, and returns its squared distance from its anchor. */
  private double learn(int anchor, Point sample) {
    double[] inputs = inputs(sample);
    double[] values = new double[offsets.length];
    Arrays.setAll(values, j -> sample.output(j) - offsets[j]);
    regression.add(anchor, inputs, values);
    return regression.squaredDistances(inputs)[anchor];
  }

  @Override
  public Function<Trial, Prediction> fit(Scales scales, boolean last) {

    UnaryOperator<double[]> fit = regression.fit();
    double trusted =
        Doubles.max(
            TRUSTED, TRUSTED_REACH * Math.sqrt(reach), TRUSTED_SPACING * regression.spacing());
    double[] margins =
        ledger.noiseTimes(
            last ? LIMIT_MARGIN * Math.sqrt(perturbation.terms.count() / sampled) : 0);
    return trial -> {
      double[] inputs = perturbation.inputs(trial.position, trial.choices);
      double[] outputs = fit.apply(inputs);
      Vectors.add(outputs, 1, offsets);
      double beyond = Math.sqrt(Doubles.min(regression.squaredDistances(inputs))) - trusted;
      return new Prediction(outputs, margins.clone(), DISTRUST * Math.max(0, beyond));
    };
  }

  private double[] inputs(Point design) {
    return perturbation.inputs(design.position, design.choices);
  }
}
