package io.github.moeadray.benchmarks.quality;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import com.google.common.math.Stats;
import io.github.moeadray.Algorithm;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Termination;
import io.github.moeadray.benchmarks.peer.CustomNsga2;
import io.github.moeadray.benchmarks.table.Report;
import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.examples.DeliveryFleet;
import io.github.moeadray.examples.DeliveryFleet.Plan;
import io.github.moeadray.examples.FormulaFit;
import io.github.moeadray.examples.FormulaFit.Tree;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares the default with jMetal's NSGA-II on the two examples that bring their own type. */
@Command(name = "custom", description = "The default against jMetal's NSGA-II on custom types.")
public final class CustomCommand extends Report {
  /** The rates of crossover and mutation: usual for trees, for routes, and mostly mutation. */
  private static final double[][] RATES = {{0.9, 0.1}, {0.9, 1}, {0.5, 0.5}, {0.1, 1}};

  @Mixin final Seeds seeds = new Seeds(20);

  @Option(names = "--budgets", split = ",", description = "The evaluations of a run.")
  List<Integer> budgets = List.of(2000, 20_000);

  @Option(names = "--algorithm", description = "Our algorithm.")
  Algorithm algorithm = Algorithm.ADAPTIVE;

  /** The scale takes objectives into a unit square, whose dominated share is the score. */
  private record Example(Problem problem, CustomNsga2<?> peer, UnaryOperator<double[]> scale) {
    double score(double[][] points) {
      return Front.of(Stream.of(points).map(scale).toArray(double[][]::new)).hypervolume(1, 1);
    }
  }

  private static Example formula() {
    return new Example(
        FormulaFit.problem(),
        new CustomNsga2<Tree>(
            Tree::grow,
            List.of(Tree::regrow),
            Tree::graft,
            tree -> new double[] {FormulaFit.error(tree), tree.symbols().size()}),
        // The error from 0.01 to 10, each decade alike.
        point -> new double[] {(Math.log10(Math.max(0.01, point[0])) + 2) / 3, point[1] / 43});
  }

  private static Example fleet() {
    return new Example(
        DeliveryFleet.problem(),
        new CustomNsga2<Plan>(
            Plan::draw,
            List.of((plan, random) -> plan.borrow(plan, random), Plan::reverse),
            Plan::borrow,
            plan -> {
              var km = DeliveryFleet.drive(plan);
              return new double[] {km.getSum(), km.getMax()};
            }),
        point -> new double[] {(point[0] - 90) / 210, (point[1] - 25) / 95});
  }

  @Override
  protected void print(PrintWriter out) {
    out.println(algorithm + ", " + seeds + "; the peer at its rates of crossover/mutation");
    List<String> header = new ArrayList<>(List.of("Example", "Ours", "Our worst"));
    Stream.of(RATES).forEach(rates -> header.add("NSGA-II " + rates[0] + "/" + rates[1]));
    header.add("Ours - its best");
    var table = new Table(out, 14, header);
    for (Example example : List.of(formula(), fleet())) {
      budgets.forEach(budget -> table.add(row(example, budget)));
    }
  }

  private List<String> row(Example example, int budget) {
    List<Double> ours = seeds.each(seed -> example.score(ourArchive(example, budget, seed)));
    List<String> cells = new ArrayList<>();
    cells.add(example.problem.name() + "@" + budget);
    cells.add(fixed(Stats.meanOf(ours), 3));
    cells.add(fixed(Stats.of(ours).min(), 3));
    List<List<Double>> peers = new ArrayList<>();
    for (double[] rates : RATES) {
      List<Double> scores =
          seeds.each(seed -> example.score(example.peer.run(rates[0], rates[1], budget, seed)));
      peers.add(scores);
      cells.add(fixed(Stats.meanOf(scores), 3));
    }
    List<Double> best = Collections.max(peers, Comparator.comparingDouble(Stats::meanOf));
    cells.add(Difference.between(ours, best).format(3));
    return cells;
  }

  private double[][] ourArchive(Example example, int budget, long seed) {
    return Ours.points(
        Optimizer.builder(example.problem)
            .algorithm(algorithm)
            .termination(Termination.evaluations(budget))
            .seed(seed)
            .build()
            .run()
            .archive());
  }
}
