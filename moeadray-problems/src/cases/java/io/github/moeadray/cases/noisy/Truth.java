package io.github.moeadray.cases.noisy;

import io.github.moeadray.Front;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A case's true front, scaled to run from 0 to 1, and the noise's usual size along it. */
final class Truth {
  private static final int DRAWS = 10_000;
  private static final double REFERENCE = 1.1;

  private final Model model;
  private final double[] best;
  private final double[] range;
  private final double[] deviations;
  private final double volume;

  Truth(Model model) {
    this.model = model;
    int objectives = model.objectives();
    List<double[]> designs =
        objectives == 2 ? model.nonDominated(model.optimalDesigns()) : model.optimalDesigns();
    List<double[]> values = designs.stream().map(model::expected).toList();
    best = new double[objectives];
    range = new double[objectives];
    Arrays.setAll(best, j -> values.stream().mapToDouble(y -> y[j]).min().orElseThrow());
    Arrays.setAll(range, j -> values.stream().mapToDouble(y -> y[j]).max().orElseThrow() - best[j]);
    volume = hypervolume(values);
    double[] variances = new double[objectives];
    var random = new SplittableRandom(0);
    for (int k = 0; k < DRAWS; k++) {
      int i = random.nextInt(designs.size());
      double[] y = model.sample(designs.get(i), random.nextLong());
      Arrays.setAll(variances, j -> variances[j] + Model.square(y[j] - values.get(i)[j]) / DRAWS);
    }
    deviations = Arrays.stream(variances).map(v -> v < 1e-18 ? 0 : Math.sqrt(v)).toArray();
  }

  NoisyScore score(List<Answer> answers) {
    List<double[]> feasible = new ArrayList<>();
    double[] limits = model.limits();
    double optimism = 0;
    double values = 0;
    double covered = 0;
    for (Answer answer : answers) {
      double[] y = model.expected(answer.design());
      if (IntStream.range(0, limits.length).allMatch(c -> y[best.length + c] <= limits[c] + 1e-9)) {
        feasible.add(y);
      }
      for (int j = 0; j < best.length; j++) {
        if (deviations[j] > 0) {
          double flattery = y[j] - answer.reported()[j];
          optimism += flattery / deviations[j];
          values++;
          covered +=
              answer.errors().length == 0
                  ? Double.NaN
                  : Math.abs(flattery) <= 2 * answer.errors()[j] ? 1 : 0;
        }
      }
    }
    return new NoisyScore(
        hypervolume(feasible) / volume,
        optimism / values,
        1 - (double) feasible.size() / answers.size(),
        covered / values);
  }

  private double hypervolume(List<double[]> values) {
    double[] reference = new double[best.length];
    Arrays.fill(reference, REFERENCE);
    double[][] scaled =
        values.stream()
            .map(
                y ->
                    IntStream.range(0, best.length)
                        .mapToDouble(j -> (y[j] - best[j]) / range[j])
                        .toArray())
            .toArray(double[][]::new);
    return scaled.length == 0 ? 0 : Front.of(scaled).hypervolume(reference);
  }
}
