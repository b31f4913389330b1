package io.github.moeadray.benchmarks.speed;

import static io.github.moeadray.benchmarks.table.Table.fixed;

import io.github.moeadray.benchmarks.table.Table;
import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Times the archive on points of a sphere, of which it must keep every one. */
@Command(name = "archive", description = "The cost of an insertion as the archive grows.")
public final class ArchiveCommand extends TimedReport {
  @Override
  protected void print(PrintWriter out) {
    int most = amount(100_000, 1000);
    Table table =
        new Table(
            out,
            20,
            "ns an insertion",
            "To " + most / 100 + " members",
            "To " + most / 10,
            "To " + most,
            "Last / first");
    for (int objectives : List.of(2, 3, 5)) {
      List<Point> points = sphere(objectives, most);
      fill(points.subList(0, most / 2)); // Warms the code up.
      double small = nanosEach(points.subList(0, most / 100), 99);
      double medium = nanosEach(points.subList(0, most / 10), 11);
      double large = nanosEach(points, 3);
      table.add(
          objectives + " objectives",
          fixed(small, 0),
          fixed(medium, 0),
          fixed(large, 0),
          fixed(large / small, 2));
    }
  }

  private static double nanosEach(List<Point> points, int runs) {
    return Timing.medianMillis(runs, unused -> fill(points)) * 1e6 / points.size();
  }

  private static void fill(List<Point> points) {
    Archive archive = new Archive(points.get(0).objectives.length, points.size());
    for (Point point : points) {
      archive.offer(point.objectives, () -> point);
    }
    if (archive.size() != points.size()) {
      throw new IllegalStateException(
          "the archive kept " + archive.size() + " of " + points.size());
    }
  }

  private static List<Point> sphere(int objectives, int count) {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> random.doubles(objectives).toArray())
        .limit(count)
        .map(ArchiveCommand::onSphere)
        .toList();
  }

  private static Point onSphere(double[] direction) {
    double length = Math.sqrt(Arrays.stream(direction).map(value -> value * value).sum());
    double[] objectives = Arrays.stream(direction).map(value -> value / length).toArray();
    return new Point(direction, new int[0], objectives, 0, objectives, null);
  }
}
