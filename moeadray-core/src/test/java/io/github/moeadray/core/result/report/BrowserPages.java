package io.github.moeadray.core.result.report;

import static io.github.moeadray.core.result.report.Samples.solve;
import static io.github.moeadray.core.result.report.Samples.sphere;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.core.cases.Word;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * Writes the reports that the browser check opens. Its name keeps it out of the ordinary test run.
 */
class BrowserPages {
  @Test
  void write() {
    String folder = System.getProperty("report.pages", "target/pages");
    Map<String, Result> results = new LinkedHashMap<>();
    results.put("staffing", solve(Samples.staffing(), 1000));
    results.put("objectives-2", solve(Samples.pump(), 5000));
    for (int count : new int[] {3, 8, 15}) {
      results.put("objectives-" + count, solve(sphere(count, count + 9), 20_000));
    }
    results.put("points-5000", Samples.crowd(15, 15, 5000));
    results.put("variables-1000", solve(sphere(2, 1000), 3000));
    results.put("variables-3000", solve(sphere(2, 3000), 200));
    results.put("hostile", solve(Samples.hostile(), 500));
    results.put("extreme", solve(Samples.extreme(), 1000));
    results.put("infeasible", solve(Samples.infeasible(), 100));
    results.put(
        "one-objective",
        solve(line().maximize("height", x -> 3 - Math.pow(x.real(0) - 0.3, 2)).build(), 1000));
    results.put(
        "one-point",
        solve(line().minimize("a", x -> x.real(0)).minimize("b", x -> x.real(0)).build(), 1000));
    results.put(
        "all-constant", solve(line().minimize("a", x -> 0).maximize("b", x -> 5).build(), 300));
    results.put(
        "one-constant",
        solve(
            line()
                .minimize("a", x -> x.real(0))
                .minimize("b", x -> 5)
                .minimize("c", x -> 1 - x.real(0))
                .build(),
            1000));
    results.put("crashes", Samples.crashes());
    results.put(
        "long-names",
        solve(
            Problem.builder("tube")
                .real("paint", 0, 1)
                .real("wall thickness mm", 1, 9)
                .minimize("manufacturing cost a unit, EUR", x -> 40 * x.real(1))
                .minimize("deflection at the tip mm", x -> 30 / x.real(1))
                .atMost("surface temperature", 123_456.75, x -> 1e4 * x.real(1))
                .build(),
            1000));
    results.put("noisy", solve(noisy(), 1000));
    results.put("kinds", solve(Samples.depot(), 4000));
    results.put(
        "custom",
        solve(
            line()
                .custom("word", Word.type())
                .minimize("length", x -> x.custom("word", String.class).length() + x.real(0))
                .atMost("length", 11)
                .maximize("sum", x -> x.custom("word", String.class).chars().sum() + 50 * x.real(0))
                .track("root", x -> Math.sqrt(x.real(0) - 0.2))
                .build(),
            1000));
    results.put(
        "order-only",
        solve(
            Problem.builder("order")
                .permutation("order", 2500)
                .minimize("first", x -> x.real(0))
                .build(),
            50));
    results.put("ties", solve(ties(), 100));
    results.put(
        "short-log", Samples.optimizer(Samples.staffing(), 100).logCapacity(10).build().run());
    results.put("near-miss", solve(nearMiss(), 100));
    results.put(
        "surrogate",
        Samples.optimizer(Samples.pump(), 20).algorithm(Algorithm.SURROGATE).build().run());
    results.put(
        "nsga-ii",
        Samples.optimizer(Samples.pump(), 500).algorithm(Algorithm.NSGA_II).build().run());
    Thread.currentThread().interrupt();
    results.put("unstarted", solve(Samples.staffing(), 100));
    Thread.interrupted();
    results.forEach((name, result) -> result.writeHtml(Path.of(folder, name + ".html")));
  }

  /** Each of the five trade-offs comes in two colours. */
  private static Problem ties() {
    return Problem.builder("ties")
        .integer("n", 1, 5)
        .bool("red")
        .minimize("cost", x -> x.integer("n"))
        .maximize("throughput", x -> x.integer("n"))
        .track("MAXIMUM_MEMORY_WORKLOAD", x -> 1)
        .build();
  }

  private static Problem nearMiss() {
    return line()
        .minimize("a", x -> x.real(0))
        .atLeast("far", 3, x -> 1.4999999989999948)
        .atMost("near", 1, x -> 1.000000123456789)
        .atMost("met", 0.99997, x -> 0.99996)
        .build();
  }

  private static Problem noisy() {
    return line()
        .noisy()
        .minimize("cost", x -> x.real(0))
        .minimize(
            "wait",
            x -> 1 - Math.sqrt(x.real(0)) + 0.3 * new SplittableRandom(x.seed()).nextDouble())
        .build();
  }

  private static Problem.Builder line() {
    return Problem.builder("line").real("x", 0, 1);
  }
}
