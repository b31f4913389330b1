package io.github.moeadray.core.run.engine;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.nio.file.Path;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.Stream;

/** Runs in a JVM with a small heap, which prints one line on each for {@link SmallHeapTest}. */
final class SmallHeapRuns {
  private static final int VARIABLES = 100_000;

  private SmallHeapRuns() {}

  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[1]);
    switch (arguments[0]) {
      case "wide" -> wide(folder);
      case "tight" -> tight();
      case "many" -> many();
      default -> starved(folder.resolve("journal"), arguments[0].equals("stream"));
    }
  }

  private static void many() {
    Problem problem = Problem.builder("small").real("x", 0, 1).minimize("f").build();
    List<AskTell> runs = Stream.generate(builder(problem, 10).build()::askTell).limit(50).toList();
    runs.forEach(AskTell::close);
    System.out.println(runs.size());
  }

  /** Every design is non-dominated and new, so that the archive fills at once. */
  private static Problem wideProblem(int[] calls) {
    return Problem.builder("wide")
        .reals("x", VARIABLES, 0, 1)
        .minimize("f", x -> ++calls[0] + x.real(0) / 2)
        .maximize("g", x -> calls[0])
        .build();
  }

  /** Its first population may fit, but not the generations after it. */
  private static void tight() {
    try {
      builder(wideProblem(new int[1]), 1000).algorithm(Algorithm.NSGA_II).build().run();
    } catch (OptimizationException e) {
      System.out.println(e.getMessage());
    }
  }

  private static void wide(Path folder) {
    int[] calls = {0};
    Problem problem = wideProblem(calls);
    for (Algorithm algorithm : List.of(Algorithm.MOEAD_RAY, Algorithm.NSGA_II)) {
      try {
        builder(problem, 1000).algorithm(algorithm).populationSize(200).build().run();
      } catch (IllegalStateException e) {
        System.out.println(calls[0] + " calls: " + e.getMessage());
      }
    }
    System.out.println(builder(problem, 5).algorithm(Algorithm.NSGA_II).build().run().frontSize());
    Result result = builder(problem, 300).build().run();
    result.writeHtml(folder.resolve("report.html"));
    System.out.println(result.front().size() + " of " + result.evaluations());
  }

  /** Fills the heap from a termination, as any other part of an application might. */
  private static void starved(Path journal, boolean asynchronous) {
    int[] calls = {0};
    Problem problem =
        Problem.builder("plain")
            .real("x", 0, 1)
            .minimize(
                "f",
                x -> {
                  calls[0]++;
                  return x.real(0);
                })
            .maximize("g", x -> x.real(0))
            .build();
    List<long[]> hoard = new LinkedList<>();
    Termination hoarding =
        Termination.when(
            now -> {
              while (now.evaluations() >= 100) {
                hoard.add(new long[1000]);
              }
              return false;
            });
    Optimizer.Builder builder = builder(problem, 200).journal(journal);
    if (asynchronous) {
      builder.asynchronous().threads(1);
    }
    try {
      builder.termination(hoarding).build().run();
    } catch (OptimizationException e) {
      hoard.clear();
      System.out.println(e.getMessage());
    }
    int made = calls[0];
    Result resumed = builder.termination(Termination.evaluations(200)).build().run();
    System.out.println("lost " + (made - resumed.replayedEvaluations()));
  }

  private static Optimizer.Builder builder(Problem problem, int evaluations) {
    return Optimizer.builder(problem).seed(1).termination(Termination.evaluations(evaluations));
  }
}
