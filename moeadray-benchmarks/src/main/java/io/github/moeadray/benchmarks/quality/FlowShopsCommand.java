package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.primitives.Ints;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.cases.DiscreteInstance;
import io.github.moeadray.core.problem.space.Dominance;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Scores this library on flow shops, beside a local search that runs on any instance. */
@Command(name = "flow-shops", description = "Flow shops, beside a local search.")
public final class FlowShopsCommand extends Report {
  // The best of eight settings on the recorded flow shop of 50 jobs.
  private static final int WEIGHTS = 3;
  private static final double TEMPERATURE = 0.001;

  @Mixin final Selection selection = new Selection("flow50x10-101", "flow50x10-102");
  @Mixin final Seeds seeds = new Seeds(30);
  @Mixin final Settings settings = new Settings();

  private record Evaluated(List<Integer> order, double[] objectives) {}

  @Override
  protected void print(PrintWriter out) {
    List<Row> rows = selection.rows();
    for (Row row : rows) {
      if (!row.name().startsWith("flow")) {
        throw new IllegalArgumentException(
            row.name() + " is no flow shop; use a row such as flow20x5-3");
      }
    }
    out.println(settings + ", " + seeds);
    Table table = new Table(out, 18, "Row", "Mean", "Local search", "/ local search");
    for (Row row : rows) {
      double ours = seeds.sample(row, Ours.with(settings::apply)).mean();
      double local =
          seeds.each(seed -> Score.ofAny(row, localSearch(row, seed))).stream()
              .mapToDouble(score -> score)
              .average()
              .orElseThrow();
      table.add(row.name(), fixed(ours, 3), fixed(local, 3), fixed(ours / local, 3));
    }
  }

  /**
   * Moves a job or swaps two, and anneals a weighted sum of the objectives' logarithms. The weights
   * take equal turns, each from the best order so far.
   */
  private static double[][] localSearch(Row row, long seed) {
    var shop =
        DiscreteInstance.of(row.subject().name(), Long.parseLong(row.subject().arguments().get(0)));
    var random = new Random(seed);
    Function<List<Integer>, Evaluated> evaluate =
        order -> new Evaluated(order, Arrays.copyOf(shop.function().apply(Ints.toArray(order)), 2));
    List<Integer> start = new ArrayList<>(IntStream.range(0, shop.size()).boxed().toList());
    Collections.shuffle(start, random);
    List<Evaluated> front = new ArrayList<>(List.of(evaluate.apply(start)));
    for (int turn = 0; turn < WEIGHTS; turn++) {
      double weight = turn / (WEIGHTS - 1.0);
      ToDoubleFunction<Evaluated> sum =
          e -> (1 - weight) * Math.log(e.objectives[1]) + weight * Math.log(e.objectives[0]);
      Evaluated present = Collections.min(front, Comparator.comparingDouble(sum));
      for (int left = row.evaluations() / WEIGHTS; left > 0; left--) {
        List<Integer> order = new ArrayList<>(present.order);
        int from = random.nextInt(shop.size());
        int to = random.nextInt(shop.size());
        if (random.nextInt(3) == 0) {
          Collections.swap(order, from, to);
        } else {
          order.add(to, order.remove(from));
        }
        Evaluated next = evaluate.apply(order);
        double allowed =
            -TEMPERATURE * left * WEIGHTS / row.evaluations() * Math.log(1 - random.nextDouble());
        present = sum.applyAsDouble(next) <= sum.applyAsDouble(present) + allowed ? next : present;
        if (front.stream().noneMatch(kept -> Dominance.covers(kept.objectives, next.objectives))) {
          front.removeIf(kept -> Dominance.covers(next.objectives, kept.objectives));
          front.add(next);
        }
      }
    }
    return front.stream().map(Evaluated::objectives).toArray(double[][]::new);
  }
}
