package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.model.linear.SparseLeastSquares;
import io.github.moeadray.core.model.linear.SparseVector;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Fits the unknown weights of some terms to random designs, and gives the neighbourhood its model.
 * There are more designs than weights, and only an exact fit is trusted.
 */
final class Fit {
  // These bound the evaluations, and the memory and arithmetic.
  private static final int MOST_UNKNOWNS = 5200;
  private static final double MOST_ENTRIES = 1.5e6;
  // With fewer rows for each unknown, the solution takes many more iterations.
  private static final double ROWS_PER_UNKNOWN = 1.2;
  // So many rows show that all unknowns are 0, and so many spare ones that a fit is no chance.
  private static final int FEW_ROWS = 16;

  private final Probes probes;
  private final Terms terms;
  private final List<ValueTerms.Pair> pairs;
  private final int[] outputs;
  private final List<int[]> designs = new ArrayList<>();

  Fit(Probes probes, Terms terms, List<ValueTerms.Pair> pairs, int[] outputs) {
    this.probes = probes;
    this.terms = terms;
    this.pairs = pairs;
    this.outputs = outputs;
  }

  Step begin() {
    if (outputs.length == 0 || terms.unknowns() > MOST_UNKNOWNS) {
      return Step.END;
    }
    int rows = FEW_ROWS + (int) (ROWS_PER_UNKNOWN * terms.unknowns());
    return evaluate(
        FEW_ROWS,
        y -> {
          boolean affordable =
              (double) rows * designs.get(0).length * outputs.length <= MOST_ENTRIES;
          return solve(y, false) || !affordable
              ? Step.END
              : evaluate(
                  rows,
                  all -> {
                    solve(all, true);
                    return Step.END;
                  });
        });
  }

  private Step evaluate(int count, Function<double[][], Step> next) {
    while (designs.size() < count) {
      designs.add(probes.randomDesign());
    }
    return probes.evaluate(count, designs::get, next);
  }

  /**
   * Sets the model, with the unknowns fitted or else at 0; returns whether all outputs have one.
   */
  private boolean solve(double[][] y, boolean fitsUnknowns) {
    var model = new Model(terms, y.length);
    int exact = 0;
    for (int o : outputs) {
      double[] weights = new double[terms.unknowns() + pairs.size()];
      for (int k = 0; k < pairs.size(); k++) {
        weights[terms.unknowns() + k] = pairs.get(k).weights()[o];
      }
      List<SparseVector> rows = new ArrayList<>();
      double[] residuals = residuals(y[o], weights, rows);
      if (rows.size() < FEW_ROWS / 2 + (fitsUnknowns ? terms.unknowns() : 0)) {
        continue;
      }
      if (fitsUnknowns) {
        double[] fitted =
            SparseLeastSquares.solve(
                rows, residuals, terms.unknowns(), probes.context.cancellation());
        System.arraycopy(fitted, 0, weights, 0, fitted.length);
        Arrays.setAll(residuals, r -> residuals[r] - rows.get(r).dot(fitted));
      }
      double tolerance = Probes.tolerance(DoubleStream.of(y[o]).filter(Double::isFinite).toArray());
      if (DoubleStream.of(residuals).allMatch(r -> Math.abs(r) <= tolerance)) {
        model.weights[o] = weights;
        probes.responses.tolerances[o] = Math.max(probes.responses.tolerances[o], tolerance);
        exact++;
      }
    }
    probes.part.model = exact > 0 ? model : null;

    return exact == outputs.length;
  }

  /** Returns what the weights leave of each difference from the first design, and adds its row. */
  private double[] residuals(double[] values, double[] weights, List<SparseVector> rows) {
    int[] usable =
        IntStream.range(0, values.length).filter(r -> !Double.isNaN(values[r])).toArray();
    double[] residuals = new double[usable.length];
    for (int r = 0; r < usable.length; r++) {
      probes.context.cancellation().check();
      int[] first = designs.get(usable[0]);
      terms.list(first, Change.between(first, designs.get(usable[r])));
      residuals[r] = values[usable[r]] - values[usable[0]] - terms.effect(weights);
      rows.add(terms.row());
    }
    return residuals;
  }
}
