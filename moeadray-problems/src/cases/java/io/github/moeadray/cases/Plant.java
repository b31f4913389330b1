package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.dot;
import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.sum;
import static io.github.moeadray.cases.Vectors.table;

import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Six units over eight hours. Each is off, or runs between a least and a most load and pays a fixed
 * charge. Supply must equal demand in each hour. The true front sums, over the hours, the best
 * dispatches of every set of units.
 */
final class Plant implements Definition {
  private static final int UNITS = 6;
  private static final int HOURS = 8;
  private static final int SLOTS = UNITS * HOURS;
  private static final double TOLERANCE = 0.5;
  private static final int BISECTIONS = 50;

  private final double[] least;
  private final double[] most;
  private final double[] charge;
  private final double[] cost;
  private final double[] emission;
  private final double[] demand;
  private final double bend;

  /** Takes what a unit pays for the square of its load. */
  Plant(Random random, double bend) {
    this.bend = bend;
    most = table(UNITS, u -> 60 + random.nextInt(101));
    cost = table(UNITS, u -> 20 + random.nextInt(41));
    least = table(UNITS, u -> 0.4 * most[u]);
    charge = table(UNITS, u -> 200 + random.nextInt(601));
    emission = table(UNITS, u -> 1.2 - cost[u] / 60 + 0.3 * random.nextDouble());
    demand = reals(random, HOURS, 0.25 * sum(most), 0.7 * sum(most));
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    for (int i = 0; i < SLOTS; i++) {
      builder.bool("on" + i);
    }
    for (int i = 0; i < SLOTS; i++) {
      builder.real("load" + i, least[i % UNITS], most[i % UNITS]);
    }
  }

  /** Says that a load counts only while its unit is on. */
  @Override
  public Optional<Formulation> declared() {
    Consumer<Problem.Builder> conditional =
        builder -> {
          declareVariables(builder);
          IntStream.range(0, SLOTS).forEach(i -> builder.onlyWhen("load" + i, "on" + i, true));
        };
    return Optional.of(new Formulation(conditional, Variables::toArray, true));
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("cost").minimize("co2");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    for (int hour = 0; hour < HOURS; hour++) {
      builder.equalTo("supply" + hour, demand[hour], TOLERANCE);
    }
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] values = new double[2 + HOURS];
    for (int i = 0; i < SLOTS; i++) {
      double load = x[i] * x[SLOTS + i];
      values[0] += x[i] * charge[i % UNITS] + (cost[i % UNITS] + bend * load) * load;
      values[1] += emission[i % UNITS] * load;
      values[2 + i / UNITS] += load;
    }
    return values;
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet total = ParetoSet.origin();
    for (double need : demand) {
      ParetoSet hour = new ParetoSet();
      for (int set = 1; set < 1 << UNITS; set++) {
        hour.addShifted(dispatches(set, need - TOLERANCE), 0, 0);
      }
      ParetoSet sums = new ParetoSet();
      for (double[] point : hour.thinned(100).points()) {
        sums.addShifted(total, point[0], point[1]);
      }
      total = sums.thinned(600);
    }
    return total;
  }

  private ParetoSet dispatches(int set, double need) {
    double[] on = table(UNITS, u -> (set >> u) & 1);
    ParetoSet corners = new ParetoSet();
    if (dot(on, least) <= need && dot(on, most) >= need) {
      for (double weight : Weights.ratios(60, 1, 3000)) {
        double[] price = table(UNITS, u -> cost[u] + weight * emission[u]);
        double[] load = bend == 0 ? inMeritOrder(on, price, need) : atEqualMargins(on, price, need);
        corners.add(
            dot(on, charge) + dot(cost, load) + bend * dot(load, load), dot(emission, load));
      }
    }
    return corners.joined();
  }

  private double[] inMeritOrder(double[] on, double[] price, double need) {
    double[] load = table(UNITS, u -> on[u] * least[u]);
    for (int u : Weights.cheapestFirst(UNITS, u -> price[u])) {
      load[u] += on[u] * Math.min(need - sum(load), most[u] - least[u]);
    }
    return load;
  }

  private double[] atEqualMargins(double[] on, double[] price, double need) {
    double[] load = {};
    double low = 0;
    double high = 1e5;
    for (int round = 0; round < BISECTIONS; round++) {
      double margin = (low + high) / 2;
      load =
          table(
              UNITS,
              u -> on[u] * Math.max(least[u], Math.min(most[u], (margin - price[u]) / 2 / bend)));
      if (sum(load) < need) {
        low = margin;
      } else {
        high = margin;
      }
    }
    return load;
  }
}
