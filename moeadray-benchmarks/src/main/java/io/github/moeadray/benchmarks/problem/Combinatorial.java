package io.github.moeadray.benchmarks.problem;

import com.google.common.primitives.Ints;
import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The discrete problems of the suite {@code unseen}: textbook kinds with two objectives and seeded
 * data, each declared in the form that comes first to mind.
 */
final class Combinatorial {
  private Combinatorial() {}

  static Problem of(String name, long seed) {
    Problem.Builder builder = Problem.builder(name);
    Random random = new Random(seed);
    switch (name) {
      case "setCover100x200" -> setCover(builder, random, 100, 200);
      case "nextRelease140" -> nextRelease(builder, random, 140, 100);
      case "redundancy20" -> redundancy(builder, random, 20);
      case "projectCrashing40" -> projectCrashing(builder, random, 40, 5);
      case "tardiness50" -> tardiness(builder, random, 50);
      case "maxCoverage150" -> maxCoverage(builder, random, 150, 10);
      default ->
          throw new IllegalArgumentException(
              "no discrete problem is named "
                  + name
                  + "; use one that is drawn from unseen-pool.csv");
    }
    return builder.build();
  }

  /** Each element lies in 2 to 20 sets, and one of them must be taken. A set has two costs. */
  private static void setCover(Problem.Builder builder, Random random, int elements, int sets) {
    int[][] holders = new int[elements][];
    Arrays.setAll(holders, e -> distinct(random, 2 + random.nextInt(19), sets));
    builder.bools("taken", sets);
    for (String objective : List.of("cost", "otherCost")) {
      int[] costs = whole(random, sets, 1, 100);
      builder.minimize(objective, x -> sum(costs, x.bools("taken")));
    }
    builder.atMost(
        "uncovered",
        0,
        x -> {
          boolean[] taken = x.bools("taken");
          int uncovered = 0;
          for (int[] ofElement : holders) {
            uncovered += count(ofElement, taken) == 0 ? 1 : 0;
          }
          return uncovered;
        });
  }

  /** A feature brings its prerequisites along. A customer pays once all of theirs are built. */
  private static void nextRelease(
      Problem.Builder builder, Random random, int features, int customers) {
    int[] costs = whole(random, features, 1, 10);
    int[][] needs = new int[features][];
    Arrays.setAll(
        needs, f -> distinct(random, f < features / 7 ? 0 : random.nextInt(3), Math.max(1, f)));
    int[] profits = whole(random, customers, 10, 50);
    int[][] requests = new int[customers][];
    Arrays.setAll(requests, c -> distinct(random, 1 + random.nextInt(5), features));
    builder.bools("chosen", features).minimize("cost").maximize("profit");
    builder.evaluatedBy(
        (x, out) -> {
          boolean[] built = x.bools("chosen").clone();
          for (int f = features - 1; f >= 0; f--) {
            for (int needed : needs[f]) {
              built[needed] |= built[f];
            }
          }
          int profit = 0;
          for (int c = 0; c < customers; c++) {
            profit += count(requests[c], built) == requests[c].length ? profits[c] : 0;
          }
          out.set("cost", sum(costs, built));
          out.set("profit", profit);
        });
  }

  /** Stages in series, each of parallel copies of a part, whose wiring adds cost and weight. */
  private static void redundancy(Problem.Builder builder, Random random, int stages) {
    int[] percentFailing = whole(random, stages, 5, 35);
    int[] costs = whole(random, stages, 1, 10);
    int[] weights = whole(random, stages, 1, 10);
    double limitAtFourCopies = IntStream.of(weights).sum() * 4 * Math.E;
    builder.integers("copies", stages, 1, 8).maximize("reliability").minimize("cost");
    builder.atMost("weight", limitAtFourCopies);
    builder.evaluatedBy(
        (x, out) -> {
          int[] copies = x.integers("copies");
          double reliability = 1;
          double cost = 0;
          double weight = 0;
          for (int s = 0; s < stages; s++) {
            double wiring = StrictMath.exp(copies[s] / 4.0);
            reliability *= 1 - StrictMath.pow(percentFailing[s] / 100.0, copies[s]);
            cost += costs[s] * (copies[s] + wiring);
            weight += weights[s] * copies[s] * wiring;
          }
          out.set("reliability", reliability);
          out.set("cost", cost);
          out.set("weight", weight);
        });
  }

  /** Each activity waits for up to three earlier ones. A higher mode is quicker and dearer. */
  private static void projectCrashing(
      Problem.Builder builder, Random random, int activities, int modes) {
    int[][] before = new int[activities][];
    Arrays.setAll(before, a -> distinct(random, a < 3 ? 0 : 1 + random.nextInt(3), Math.max(1, a)));
    int[][] days = new int[activities][];
    Arrays.setAll(days, a -> rising(random, modes, 8));
    int[][] costs = new int[activities][];
    Arrays.setAll(costs, a -> rising(random, modes, 40));
    builder.integers("mode", activities, 0, modes - 1).minimize("days").minimize("cost");
    builder.evaluatedBy(
        (x, out) -> {
          int[] mode = x.integers("mode");
          int[] ends = new int[activities];
          int cost = 0;
          for (int a = 0; a < activities; a++) {
            for (int earlier : before[a]) {
              ends[a] = Math.max(ends[a], ends[earlier]);
            }
            ends[a] += days[a][modes - 1 - mode[a]];
            cost += costs[a][mode[a]];
          }
          out.set("days", Ints.max(ends));
          out.set("cost", cost);
        });
  }

  /** Jobs on one machine, due at 10% to 70% of the whole time. */
  private static void tardiness(Problem.Builder builder, Random random, int jobs) {
    int[] lengths = whole(random, jobs, 1, 100);
    int[] weights = whole(random, jobs, 1, 10);
    int total = IntStream.of(lengths).sum();
    int[] due = whole(random, jobs, total / 10, 7 * total / 10);
    builder.permutation("order", jobs).minimize("weightedTardiness").minimize("flowTime");
    builder.evaluatedBy(
        (x, out) -> {
          int time = 0;
          int tardiness = 0;
          int flowTime = 0;
          for (int job : x.permutation("order")) {
            time += lengths[job];
            tardiness += weights[job] * Math.max(0, time - due[job]);
            flowTime += time;
          }
          out.set("weightedTardiness", tardiness);
          out.set("flowTime", flowTime);
        });
  }

  /** A few sites in a square serve the places near them. Each objective has its own 200 places. */
  private static void maxCoverage(Problem.Builder builder, Random random, int sites, int opened) {
    int places = 200;
    int reach = 120;
    int[] east = whole(random, sites, 0, 1000);
    int[] north = whole(random, sites, 0, 1000);
    builder.subset("open", sites, opened, opened);
    for (String objective : List.of("residents", "workers")) {
      int[] people = whole(random, places, 1, 100);
      int[] placeEast = whole(random, places, 0, 1000);
      int[] placeNorth = whole(random, places, 0, 1000);
      int[][] near = new int[sites][];
      Arrays.setAll(
          near,
          s ->
              IntStream.range(0, places)
                  .filter(
                      p ->
                          StrictMath.hypot(east[s] - placeEast[p], north[s] - placeNorth[p])
                              <= reach)
                  .toArray());
      builder.maximize(
          objective,
          x -> {
            boolean[] served = new boolean[places];
            for (int site : x.subset("open")) {
              for (int place : near[site]) {
                served[place] = true;
              }
            }
            return sum(people, served);
          });
    }
  }

  private static int[] whole(Random random, int count, int least, int most) {
    return IntStream.range(0, count).map(i -> least + random.nextInt(most - least + 1)).toArray();
  }

  private static int[] distinct(Random random, int count, int below) {
    return IntStream.generate(() -> random.nextInt(below)).distinct().limit(count).toArray();
  }

  private static int[] rising(Random random, int count, int longestStep) {
    int[] values = whole(random, count, 1, longestStep);
    for (int i = 1; i < count; i++) {
      values[i] += values[i - 1];
    }
    return values;
  }

  private static int sum(int[] values, boolean[] on) {
    int sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += on[i] ? values[i] : 0;
    }
    return sum;
  }

  private static int count(int[] indexes, boolean[] on) {
    int count = 0;
    for (int i : indexes) {
      count += on[i] ? 1 : 0;
    }
    return count;
  }
}
