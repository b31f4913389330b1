package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.dot;
import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.square;
import static io.github.moeadray.cases.Vectors.table;

import io.github.moeadray.Outputs;
import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Linear objectives of reals that are shifted, rotated and then split into groups, each of which
 * must keep to a unit ball. So every limit depends on every variable, and all of them bind. A
 * weighted sum is least where each group points against the sum's gradient, which gives the true
 * front.
 */
final class Balls implements Case {
  private static final double TOLERANCE = 1e-3;
  private static final double JITTER = 1e-5;

  // Divisions of the weights: 2,000 points with two objectives, and 11,000 with three.
  private static final int FINE = 2000;
  private static final int COARSE = 150;

  /** How the user states the balls. */
  enum Limit {
    /** An upper limit on each squared length. */
    EACH,
    /** The same, but the evaluation fails as soon as one is exceeded. */
    EACH_FAILING,
    /** The same, but the objectives stay unset as soon as one is exceeded. */
    EACH_SKIPPING,
    /** No constraint at all: the evaluation just fails outside. */
    FAILING,
    /** One upper limit on the largest squared length. */
    WORST,
    /** An equality for each squared length. */
    SHELLS,
    /** The same, but each output carries an error that depends erratically on the design. */
    JITTERY_SHELLS
  }

  private final double[][] costs;
  private final double[][] rotation;
  private final double[] centre;
  private final int groups;
  private final int width;
  private final Limit limit;

  Balls(Random random, int objectives, int groups, int width, Limit limit) {
    this.groups = groups;
    this.width = width;
    this.limit = limit;
    int size = groups * width;
    costs = new double[objectives][];
    Arrays.setAll(costs, j -> reals(random, size, -1, 1));
    double[][] drawn = new double[size][];
    Arrays.setAll(drawn, i -> table(size, k -> random.nextGaussian()));
    rotation = new QRDecomposition(new Array2DRowRealMatrix(drawn)).getQ().getData();
    centre = reals(random, size, -0.5, 0.5);
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.reals("x", centre.length, -4, 4);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    IntStream.range(0, costs.length).forEach(j -> builder.minimize("cost" + j));
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    for (int k = 0; k < constraintCount(); k++) {
      if (limit == Limit.SHELLS || limit == Limit.JITTERY_SHELLS) {
        builder.between("length" + k, 1 - TOLERANCE, 1);
      } else {
        builder.atMost("length" + k, 1);
      }
    }
  }

  /** Gives a design that works where sampling would hardly find one, as its user would. */
  @Override
  public Optional<double[]> start() {
    return fails() ? Optional.of(centre) : Optional.empty();
  }

  private boolean fails() {
    return limit == Limit.FAILING || limit == Limit.EACH_FAILING;
  }

  private int constraintCount() {
    return limit == Limit.FAILING ? 0 : limit == Limit.WORST ? 1 : groups;
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] offset = table(x.length, i -> x[i] - centre[i]);
    double[] turned = table(x.length, i -> dot(rotation[i], offset));
    double[] lengths = squaredLengths(turned);
    double worst = Arrays.stream(lengths).max().orElseThrow();
    double[] values =
        table(
            costs.length + constraintCount(),
            k ->
                k < costs.length
                    ? dot(costs[k], turned)
                    : limit == Limit.WORST ? worst : lengths[k - costs.length]);
    if (fails() && worst > 1) {
      Arrays.fill(values, Double.NaN);
    } else if (limit == Limit.EACH_SKIPPING && worst > 1) {
      Arrays.fill(values, 0, costs.length, Outputs.UNSET);
    } else if (limit == Limit.JITTERY_SHELLS) {
      var errors = new SplittableRandom(Double.doubleToLongBits(dot(x, centre)));
      Arrays.setAll(values, k -> values[k] + JITTER * (2 * errors.nextDouble() - 1));
    }
    return values;
  }

  @Override
  public Yardstick yardstick() {
    int steps = costs.length == 2 ? FINE : COARSE;
    List<double[]> front = new ArrayList<>();
    for (int third = 0; third <= (costs.length == 2 ? 0 : steps); third++) {
      for (int second = 0; second + third <= steps; second++) {
        double[] weights =
            Arrays.copyOf(new double[] {steps - second - third, second, third}, costs.length);
        double[] gradient =
            table(centre.length, i -> dot(weights, table(costs.length, j -> costs[j][i])));
        double[] lengths = squaredLengths(gradient);
        double[] best =
            table(centre.length, i -> -gradient[i] / Math.sqrt(lengths[i / width] + 1e-300));
        front.add(table(costs.length, j -> dot(costs[j], best)));
      }
    }
    if (width > 1) {
      return Yardstick.of(front);
    }
    // The balls are then the faces of a cube, and the points its corners.
    ParetoSet corners = new ParetoSet();
    front.forEach(point -> corners.add(point[0], point[1]));
    return Yardstick.of(corners.joined().points());
  }

  private double[] squaredLengths(double[] vector) {
    double[] lengths = new double[groups];
    for (int i = 0; i < vector.length; i++) {
      lengths[i / width] += square(vector[i]);
    }
    return lengths;
  }
}
