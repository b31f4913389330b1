package io.github.moeadray.examples;

import io.github.moeadray.CustomType;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shares deliveries among several vans: few kilometres in all, against a short longest round. */
public final class DeliveryFleet {
  private static final int VANS = 5;
  private static final int STOPS = 40;

  /** An invented town: the kilometres east and north of each stop, after those of the depot. */
  private static final double[] PLACES =
      DoubleStream.concat(DoubleStream.of(0, 0), new Random(7).doubles(2 * STOPS, -10, 10))
          .toArray();

  /** Each stop once, and the depot, which is 0, between any two vans' rounds. */
  private static final List<Integer> ALL_VISITS =
      IntStream.rangeClosed(2 - VANS, STOPS).map(stop -> Math.max(0, stop)).boxed().toList();

  /** The vans' rounds one after another, such as {@code 3 1 0 2 0 0 4}. A round may be empty. */
  public record Plan(List<Integer> visits) {
    static Plan parse(String text) {
      List<Integer> visits = Stream.of(text.split(" ")).map(Integer::valueOf).toList();
      if (!visits.stream().sorted().toList().equals(ALL_VISITS)) {
        throw new IllegalArgumentException("Give each stop once, and 0 between the rounds");
      }
      return new Plan(visits);
    }

    String text() {
      return visits.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    public static Plan draw(RandomGenerator random) {
      List<Integer> visits = new ArrayList<>();
      ALL_VISITS.forEach(visit -> visits.add(random.nextInt(visits.size() + 1), visit));
      return new Plan(visits);
    }

    public Plan reverse(RandomGenerator random) {
      List<Integer> copy = new ArrayList<>(visits);
      Collections.reverse(stretch(copy, copy.size(), random));
      return new Plan(copy);
    }

    /** Puts a few visits that follow each other in the mate together, anywhere. */
    public Plan borrow(Plan mate, RandomGenerator random) {
      List<Integer> moved = stretch(mate.visits, 4, random);
      List<Integer> copy = new ArrayList<>(visits);
      moved.forEach(copy::remove);
      copy.addAll(random.nextInt(copy.size() + 1), moved);
      return new Plan(copy);
    }
  }

  private DeliveryFleet() {}

  /** Returns the problem. */
  public static Problem problem() {
    CustomType<Plan> plans =
        CustomType.of(Plan.class, Plan::draw, Plan::text, Plan::parse)
            .mutation("relocate", (plan, random) -> plan.borrow(plan, random))
            .mutation("reverse", Plan::reverse)
            .crossover("borrow", Plan::borrow);
    return Problem.builder("fleet")
        .custom("plan", plans)
        .minimize("km")
        .minimize("longest km")
        .track("vans")
        .evaluatedBy(
            (x, out) -> {
              DoubleSummaryStatistics km = drive(x.custom("plan", Plan.class));
              out.set("km", km.getSum());
              out.set("longest km", km.getMax());
              out.set("vans", (double) km.getCount());
            })
        .build();
  }

  /** Returns a view of up to so many consecutive visits. */
  private static List<Integer> stretch(List<Integer> visits, int most, RandomGenerator random) {
    int from = random.nextInt(visits.size());
    return visits.subList(from, from + 1 + random.nextInt(Math.min(most, visits.size() - from)));
  }

  /** Returns the lengths of the rounds that are driven, in kilometres. */
  public static DoubleSummaryStatistics drive(Plan plan) {
    double[] km = new double[VANS];
    int van = 0;
    int at = 0;
    for (int next : plan.visits()) {
      km[van] += leg(at, next);
      van += next == 0 ? 1 : 0;
      at = next;
    }
    km[van] += leg(at, 0);
    return DoubleStream.of(km).filter(length -> length > 0).summaryStatistics();
  }

  /** Rounds to a sixty-fourth, so that a round and its reverse sum to exactly the same. */
  private static double leg(int from, int to) {
    double east = PLACES[2 * to] - PLACES[2 * from];
    double north = PLACES[2 * to + 1] - PLACES[2 * from + 1];
    return Math.rint(64 * Math.sqrt(east * east + north * north)) / 64;
  }

  /** Prints the front and the best compromise. */
  public static void main(String[] args) {
    Result result = Optimizer.builder(problem()).seed(1).build().run();
    System.out.println(result);
    result.front().knee().ifPresent(knee -> System.out.println("\nBest compromise:\n" + knee));
  }
}
