package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.wholeNumbers;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * 13 machines stand in a line, and four jobs wait between each two. A job goes to the machine on
 * its left, to the one on its right, or to a contractor. The objectives are the longest time that
 * any machine works, and one or two sums over the jobs, such as their cost. The true front is
 * exact: for each makespan, by dynamic programming along the line.
 */
final class Makespan implements Case {
  private static final int GAPS = 12;
  private static final int JOBS_PER_GAP = 4;
  private static final int JOBS = GAPS * JOBS_PER_GAP;
  private static final List<String> PLACES = List.of("left", "right", "contractor");
  private static final int CONTRACTOR = 2;
  private static final int WAYS_PER_GAP = 81;
  private static final int LONGEST_JOB = 9;

  // By job and side; and by sum, job and place. The second sum may be all zeros.
  private final double[][] hours = new double[JOBS][];
  private final double[][][] charges = new double[2][JOBS][PLACES.size()];
  private final int sums;

  Makespan(Random random, int sums) {
    this.sums = sums;
    Arrays.setAll(hours, job -> wholeNumbers(random, 2, 1, LONGEST_JOB));
    for (int sum = 0; sum < sums; sum++) {
      for (double[] charge : charges[sum]) {
        Arrays.setAll(charge, place -> 1 + random.nextInt(9) + (place == CONTRACTOR ? 8 : 0));
      }
    }
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.choices("place", JOBS, PLACES);
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    List.of("makespan", "cost", "energy").subList(0, 1 + sums).forEach(builder::minimize);
  }

  @Override
  public double[] evaluate(double[] x) {
    double[] loads = new double[GAPS + 1];
    double[] values = new double[3];
    for (int job = 0; job < JOBS; job++) {
      int place = (int) x[job];
      if (place != CONTRACTOR) {
        loads[job / JOBS_PER_GAP + place] += hours[job][place];
      }
      values[1] += charges[0][job][place];
      values[2] += charges[1][job][place];
    }
    values[0] = Arrays.stream(loads).max().orElseThrow();
    return Arrays.copyOf(values, 1 + sums);
  }

  @Override
  public Yardstick yardstick() {
    List<double[]> front = new ArrayList<>();
    for (int makespan = 0; makespan <= 2 * JOBS_PER_GAP * LONGEST_JOB; makespan++) {
      for (double[] point : bestWithin(makespan).points()) {
        double[] values = {makespan, point[0], point[1]};
        InteractingCases.keepIfNew(front, Arrays.copyOf(values, 1 + sums));
      }
    }
    return Yardstick.of(front);
  }

  private ParetoSet bestWithin(int makespan) {
    // The best sums so far, among the plans that load the next machine with at most so much.
    ParetoSet[] byLoad = new ParetoSet[makespan + 1];
    Arrays.fill(byLoad, ParetoSet.origin());
    for (int gap = 0; gap < GAPS; gap++) {
      ParetoSet[] next = new ParetoSet[makespan + 1];
      Arrays.setAll(next, load -> new ParetoSet());
      for (int way = 0; way < WAYS_PER_GAP; way++) {
        int[] loads = new int[PLACES.size()];
        double[] added = new double[2];
        for (int k = 0, digits = way; k < JOBS_PER_GAP; k++, digits /= PLACES.size()) {
          int job = gap * JOBS_PER_GAP + k;
          int place = digits % PLACES.size();
          loads[place] += place == CONTRACTOR ? 0 : (int) hours[job][place];
          Arrays.setAll(added, sum -> added[sum] + charges[sum][job][place]);
        }
        if (Math.max(loads[0], loads[1]) <= makespan) {
          next[loads[1]].addShifted(byLoad[makespan - loads[0]], added[0], added[1]);
        }
      }
      for (int load = 1; load <= makespan; load++) {
        next[load].addShifted(next[load - 1], 0, 0);
      }
      byLoad = next;
    }
    return byLoad[makespan];
  }
}
