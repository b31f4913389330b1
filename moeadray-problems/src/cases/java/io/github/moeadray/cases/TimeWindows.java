package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.reals;
import static io.github.moeadray.cases.Vectors.square;
import static io.github.moeadray.cases.Vectors.table;
import static io.github.moeadray.cases.Vectors.wholeNumbers;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * One van visits 30 stops, each within its time window, and may wait. The objectives are the
 * distance, and one or two other sums over the legs, such as tolls. The true front is exact: it
 * extends all partial routes that can still be finished.
 */
final class TimeWindows implements Case {
  private static final int STOPS = 30;
  private static final int DEPOT = STOPS;

  // By objective, origin and destination. The first is the distance, and also the time.
  private final double[][][] legs;
  private final double[] opens = new double[STOPS];
  private final double[] closes = new double[STOPS];

  private record State(int seen, int at) {}

  TimeWindows(Random random, int objectives) {
    legs = new double[objectives][STOPS + 1][];
    double[] east = reals(random, STOPS + 1, 0, 100);
    double[] north = reals(random, STOPS + 1, 0, 100);
    Arrays.setAll(
        legs[0],
        i ->
            table(
                STOPS + 1,
                j ->
                    Math.ceil(Math.sqrt(square(east[i] - east[j]) + square(north[i] - north[j])))));
    for (int j = 1; j < objectives; j++) {
      Arrays.setAll(legs[j], i -> wholeNumbers(random, STOPS + 1, 0, 20));
    }
    List<Integer> feasibleRoute = new ArrayList<>(IntStream.range(0, STOPS).boxed().toList());
    Collections.shuffle(feasibleRoute, random);
    double clock = 0;
    int at = DEPOT;
    for (int stop : feasibleRoute) {
      clock += legs[0][at][stop];
      opens[stop] = clock - 30 - random.nextInt(120);
      closes[stop] = clock + 30 + random.nextInt(120);
      at = stop;
    }
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.permutation("route", STOPS);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    List.of("km", "tolls", "risk").subList(0, legs.length).forEach(builder::minimize);
  }

  @Override
  public void declareConstraints(Problem.Builder builder) {
    builder.atMost("minutes late", 0);
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] route = new double[legs.length + 1];
    double late = 0;
    int at = DEPOT;
    for (double stop : x) {
      route = extended(route, at, (int) stop);
      at = (int) stop;
      late += Math.max(0, route[legs.length] - closes[at]);
    }
    route[legs.length] = late;
    return route;
  }

  /** A partial route is its objectives so far, and then the time. */
  private double[] extended(double[] route, int from, int to) {
    return table(
        route.length,
        j ->
            j < legs.length
                ? route[j] + legs[j][from][to]
                : Math.max(opens[to], route[j] + legs[0][from][to]));
  }

  @Override
  public Yardstick yardstick() {
    Map<State, List<double[]>> routes =
        Map.of(new State(0, DEPOT), List.of(new double[legs.length + 1]));
    for (int visited = 0; visited < STOPS; visited++) {
      Map<State, List<double[]>> longer = new HashMap<>();
      routes.forEach((state, partial) -> extendAll(state, partial, longer));
      routes = longer;
    }
    List<double[]> front = new ArrayList<>();
    routes.values().stream()
        .flatMap(List::stream)
        .forEach(route -> InteractingCases.keepIfNew(front, Arrays.copyOf(route, legs.length)));
    return Yardstick.of(front);
  }

  private void extendAll(State state, List<double[]> routes, Map<State, List<double[]>> longer) {
    int[] left = IntStream.range(0, STOPS).filter(stop -> (state.seen >> stop & 1) == 0).toArray();
    for (int stop : left) {
      double deadline =
          IntStream.of(left)
              .mapToDouble(other -> closes[other] - legs[0][stop][other])
              .min()
              .orElseThrow();
      for (double[] route : routes) {
        double[] next = extended(route, state.at, stop);
        if (next[legs.length] <= deadline) {
          var reached = new State(state.seen | 1 << stop, stop);
          InteractingCases.keepIfNew(
              longer.computeIfAbsent(reached, key -> new ArrayList<>()), next);
        }
      }
    }
  }
}
