package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.model.gp.GaussianProcess;
import io.github.moeadray.core.model.gp.Inputs;
import io.github.moeadray.core.model.gp.KernelFit;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Features;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The smoother of a short run: a Gaussian process of each output, over all designs so far. It needs
 * no samples but the picks of each round, and takes every kind of variable.
 */
final class Processes implements Smoother {
  /** A fit takes the cube of this many steps. */
  static final int MOST_DESIGNS = 200;

  private static final int MOST_VARIABLES = 128;
  private static final int MOST_OUTPUTS = 20;
  // In deviations of a prediction.
  private static final double OBJECTIVE_CAUTION = 0.5;
  private static final double LIMIT_CAUTION = 1.65;

  private final Ledger ledger;
  private final Features features;
  private final Cancellation cancellation;

  Processes(SearchContext context, Ledger ledger) {
    cancellation = context.cancellation();
    this.ledger = ledger;
    features = new Features(context.space());
  }

  static boolean suit(Space space, Ledger ledger, long evaluations) {
    return ledger.size() + evaluations <= MOST_DESIGNS
        && space.variableCount() <= MOST_VARIABLES
        && ledger.outputs <= MOST_OUTPUTS;
  }

  @Override
  public int rounds(long evaluations, int picks) {
    return (int) Math.max(1, evaluations / picks);
  }

  @Override
  public Step sample(List<Point> anchors, Scales scales, long evaluations, Supplier<Step> next) {
    return Step.then(next);
  }

  @Override
  public Function<Trial, Prediction> fit(Scales scales, boolean last) {
    List<Estimate> known = ledger.all();
    Map<Integer, GaussianProcess> processes = new TreeMap<>();
    for (int j = 0; j < ledger.outputs; j++) {
      if (scales.range(j) > 0) {
        processes.put(j, process(known, j));
      }
    }
    return trial -> {
      Inputs at = features.inputs(features.of(trial.position, trial.choices));
      double[] outputs = known.get(0).all.means();
      double[] margins = new double[outputs.length];
      double[] mean = new double[1];
      double[] deviation = new double[1];
      processes.forEach(
          (j, process) -> {
            process.predict(at, mean, deviation);
            outputs[j] = mean[0];
            margins[j] = deviation[0];
          });
      double doubt = 0;
      int objectives = ledger.scoring.objectiveCount();
      for (int j = 0; j < objectives; j++) {
        doubt += margins[ledger.scoring.outputOf(j)] / scales.ofObjective(j) / objectives;
      }
      Arrays.setAll(margins, j -> last ? LIMIT_CAUTION * margins[j] : 0);
      return new Prediction(outputs, margins, last ? OBJECTIVE_CAUTION * doubt : 0);
    };
  }

  private GaussianProcess process(List<Estimate> known, int output) {
    List<Estimate> valued = known.stream().filter(e -> e.all.count(output) > 0).toList();
    Inputs inputs =
        features.inputs(
            valued.stream()
                .map(e -> features.of(e.design.position, e.design.choices))
                .toArray(double[][]::new));
    double[] values = valued.stream().mapToDouble(e -> e.all.means()[output]).toArray();
    double share = ledger.noise(output) / Math.max(Double.MIN_NORMAL, ledger.scatter(output));
    return GaussianProcess.of(
        KernelFit.ofNoisy(inputs, values, share * share, cancellation), inputs, values);
  }
}
