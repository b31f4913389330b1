package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.table;
import static io.github.moeadray.cases.Vectors.wholeNumbers;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * 40 flights each get one of six gates, and no two may hold a gate at once; walking against
 * taxiing. The true front is exact, by dynamic programming over the occupied gates.
 */
final class AirportGates implements Definition {
  private static final int FLIGHTS = 40;
  private static final int GATES = 6;

  private final int[] lands = new int[FLIGHTS];
  private final int[] leaves = new int[FLIGHTS];
  private final double[] people;
  private final double[] tonnes;
  private final double[] walk = table(GATES, gate -> 1 + gate);
  private final double[] taxi;

  AirportGates(Random random) {
    for (int i = 0; i < FLIGHTS; i++) {
      lands[i] = i == 0 ? 0 : lands[i - 1] + 5 + random.nextInt(20);
      // At most five flights are on the ground at once.
      for (int j = 0; j <= i - 5; j++) {
        lands[i] = Math.max(lands[i], leaves[j]);
      }
      leaves[i] = lands[i] + 40 + random.nextInt(40);
    }
    people = wholeNumbers(random, FLIGHTS, 1, 9);
    tonnes = wholeNumbers(random, FLIGHTS, 1, 9);
    taxi = table(GATES, gate -> GATES - gate + random.nextInt(4));
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.choices("gate", FLIGHTS, IntStream.range(0, GATES).boxed().toList());
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("walking").minimize("taxiing");
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    builder.atMost("minutes shared", 0);
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] values = new double[3];
    for (int i = 0; i < FLIGHTS; i++) {
      values[0] += people[i] * walk[(int) x[i]];
      values[1] += tonnes[i] * taxi[(int) x[i]];
      for (int j = 0; j < i; j++) {
        values[2] += x[i] == x[j] ? Math.max(0, Math.min(leaves[i], leaves[j]) - lands[i]) : 0;
      }
    }
    return values;
  }

  @Override
  public ParetoSet trueFront() {
    List<Integer> allFree = Collections.nCopies(GATES, 0);
    // By the time until which each gate is busy; 0 if it is free for the next flight.
    Map<List<Integer>, ParetoSet> plans = Map.of(allFree, ParetoSet.origin());
    for (int i = 0; i < FLIGHTS; i++) {
      int nextLanding = i + 1 < FLIGHTS ? lands[i + 1] : Integer.MAX_VALUE;
      Map<List<Integer>, ParetoSet> longer = new HashMap<>();
      for (Map.Entry<List<Integer>, ParetoSet> plan : plans.entrySet()) {
        for (int gate = 0; gate < GATES; gate++) {
          if (plan.getKey().get(gate) == 0) {
            List<Integer> busyUntil = new ArrayList<>(plan.getKey());
            busyUntil.set(gate, leaves[i]);
            busyUntil.replaceAll(time -> time > nextLanding ? time : 0);
            longer
                .computeIfAbsent(busyUntil, key -> new ParetoSet())
                .addShifted(plan.getValue(), people[i] * walk[gate], tonnes[i] * taxi[gate]);
          }
        }
      }
      plans = longer;
    }
    return Objects.requireNonNull(plans.get(allFree));
  }
}
