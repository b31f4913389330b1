package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.dot;
import static io.github.moeadray.cases.Vectors.square;
import static io.github.moeadray.cases.Vectors.table;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Three rate laws, each with a factor, an activation energy and two orders, are fitted to two
 * laboratories that disagree. Factor and energy are strongly correlated, and the misfits are read
 * from a printout. The true front comes from weighted least squares of the logarithms.
 */
final class RateLaws implements Definition {
  private static final int LAWS = 3;
  private static final int RUNS_PER_LAW = 20;
  private static final int RUNS = LAWS * RUNS_PER_LAW;
  private static final int TERMS = 4;

  // The first laboratory's runs, and then the second's.
  private final double[][] terms = new double[2 * RUNS][TERMS * LAWS];
  private final double[] seen = new double[2 * RUNS];
  private final double printedPerUnit;

  /** Takes the number of printed values in a misfit of 1: a thousand for three decimals. */
  RateLaws(Random random, double printedPerUnit) {
    this.printedPerUnit = printedPerUnit;
    double[] least = {14, 50, 1, 1};
    double[] range = {8, 40, 1, 1};
    double[] actual =
        table(TERMS * LAWS, i -> least[i % TERMS] + range[i % TERMS] * random.nextDouble());
    for (int laboratory = 0; laboratory < 2; laboratory++) {
      double[] biased = table(actual.length, i -> actual[i] + 0.1 * random.nextGaussian());
      for (int k = 0; k < RUNS; k++) {
        double kelvin = 330 + 40 * random.nextDouble();
        double logDose = random.nextGaussian();
        double[] own = {
          1, -1 / (8.314e-3 * kelvin), logDose, logDose + 0.3 * random.nextGaussian()
        };
        int run = laboratory * RUNS + k;
        System.arraycopy(own, 0, terms[run], TERMS * (k / RUNS_PER_LAW), TERMS);
        seen[run] = dot(terms[run], biased) + 0.05 * random.nextGaussian();
      }
    }
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    for (int law = 0; law < LAWS; law++) {
      builder
          .logReal("factor" + law, 1e2, 1e14)
          .real("energy" + law, 20, 150)
          .reals("order" + law, 2, 0, 3);
    }
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("misfit0").minimize("misfit1");
  }

  @Override
  public double[] evaluate(double[] x) {
    return misfits(table(x.length, i -> i % TERMS == 0 ? Math.log(x[i]) : x[i]));
  }

  private double[] misfits(double[] coefficients) {
    double[] squares = new double[2];
    for (int run = 0; run < seen.length; run++) {
      squares[run / RUNS] += square(dot(terms[run], coefficients) - seen[run]);
    }
    return table(2, j -> Math.rint(printedPerUnit * Math.sqrt(squares[j] / RUNS)) / printedPerUnit);
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet front = new ParetoSet();
    for (double weight : Weights.ratios(600, 1e-3, 1e3)) {
      double[] factors = table(seen.length, run -> run < RUNS ? 1 : Math.sqrt(weight));
      double[][] rows = new double[seen.length][];
      Arrays.setAll(rows, run -> table(TERMS * LAWS, i -> factors[run] * terms[run][i]));
      var targets = new ArrayRealVector(table(seen.length, run -> factors[run] * seen[run]));
      double[] point =
          misfits(
              new QRDecomposition(new Array2DRowRealMatrix(rows))
                  .getSolver()
                  .solve(targets)
                  .toArray());
      front.add(point[0], point[1]);
    }
    return front;
  }
}
