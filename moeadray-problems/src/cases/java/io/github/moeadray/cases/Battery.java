package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.dot;
import static io.github.moeadray.cases.Vectors.table;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;

/**
 * A battery trades for 48 hours and loses 8% each way. Its charge stays within limits and ends no
 * lower than it began. The true front comes from dynamic programming over the charge, on a grid.
 */
final class Battery implements Definition {
  private static final int HOURS = 48;
  private static final double KEPT = 0.92;
  private static final double RATE = 25;

  // The charge from 10 to 90, in halves.
  private static final int LEVELS = 161;
  private static final int FIRST_LEVEL = 80;

  private final double[] price;

  Battery(Random random) {
    price = table(HOURS, t -> 70 - 35 * StrictMath.cos(t * Math.PI / 6) + 40 * random.nextDouble());
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.reals("power", HOURS, -RATE, RATE);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("bill").minimize("wear");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    for (int t = 0; t < HOURS; t++) {
      builder.between("charge" + t, t < HOURS - 1 ? 10 : 50, 90);
    }
  }

  @Override
  public double[] evaluate(double[] power) {
    double[] values = new double[2 + HOURS];
    values[0] = dot(price, power);
    values[1] = dot(power, power);
    double charge = 50;
    for (int t = 0; t < HOURS; t++) {
      charge += power[t] > 0 ? power[t] * KEPT : power[t] / KEPT;
      values[2 + t] = charge;
    }
    return values;
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet corners = new ParetoSet();
    for (double weight : Weights.ratios(50, 1e-2, 1e2)) {
      Totals[] best = new Totals[LEVELS];
      Arrays.setAll(best, level -> level == FIRST_LEVEL ? new Totals(0, 0) : Totals.UNREACHED);
      for (int t = 0; t < HOURS; t++) {
        best = afterHour(best, price[t], weight);
      }
      Totals end =
          Collections.min(
              Arrays.asList(best).subList(FIRST_LEVEL, LEVELS),
              Comparator.comparingDouble(e -> e.sum(weight)));
      corners.add(end.bill, end.wear);
    }
    return corners.joined();
  }

  private record Totals(double bill, double wear) {
    static final Totals UNREACHED = new Totals(Double.POSITIVE_INFINITY, 0);

    double sum(double weight) {
      return bill + weight * wear;
    }
  }

  private static Totals[] afterHour(Totals[] before, double price, double weight) {
    Totals[] after = new Totals[LEVELS];
    Arrays.fill(after, Totals.UNREACHED);
    for (int from = 0; from < LEVELS; from++) {
      for (int to = 0; to < LEVELS; to++) {
        double change = (to - from) * 0.5;
        double power = change > 0 ? change / KEPT : change * KEPT;
        double added = (price + weight * power) * power;
        if (Math.abs(power) <= RATE && before[from].sum(weight) + added < after[to].sum(weight)) {
          after[to] =
              new Totals(before[from].bill + price * power, before[from].wear + power * power);
        }
      }
    }
    return after;
  }
}
