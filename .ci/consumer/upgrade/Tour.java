package upgrade;

import static upgrade.Bracket.check;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Candidate;
import io.github.moeadray.Evaluator;
import io.github.moeadray.Front;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variation;
import io.github.moeadray.problems.Problems;
import io.github.moeadray.problems.TrueFronts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Uses the rest of release 0.1.0's API, and hands the library stand-ins. Argument: a folder. */
public final class Tour {
  private static final int BUDGET = 400;
  private static final Problem BRACKET = Bracket.problem((x, out) -> {});

  private Tour() {}

  /** Fails unless each part does what release 0.1.0 promised. */
  public static void main(String[] args) throws Exception {
    Result result = builder().build().run();
    everyWayToEvaluateAgrees(result);
    plugInsAreCalled();
    standInsAreAccepted(new StandIns.OwnResult(result));
    resultsAreChosenFromAndSaved(result, Files.createDirectories(Path.of(args[0])));
    for (Algorithm algorithm :
        List.of(
            Algorithm.ADAPTIVE,
            Algorithm.MOEAD_RAY,
            Algorithm.MOEAD,
            Algorithm.MOEAD_SIMPLEX,
            Algorithm.NSGA_II)) {
      Front front =
          Optimizer.builder(Problems.dtlz(2, 3, 7))
              .algorithm(algorithm)
              .seed(1)
              .termination(Termination.evaluations(5_000))
              .build()
              .run()
              .front()
              .toFront();
      check(front.igdPlus(Front.of(TrueFronts.dtlz(2, 3, 200))) < 0.1, algorithm + " solves DTLZ2");
    }
    System.out.println("toured");
  }

  private static Optimizer.Builder builder() {
    return Optimizer.builder(BRACKET).seed(1).termination(Termination.evaluations(BUDGET));
  }

  private static double[] outputsOf(Candidate candidate) {
    return BRACKET.evaluate(candidate.variables().toArray()).outputs();
  }

  private static void everyWayToEvaluateAgrees(Result expected) {
    Evaluator evaluator =
        batch -> batch.candidates().forEach(each -> batch.tell(each.id(), outputsOf(each)));
    List<Result> results = new ArrayList<>();
    results.add(builder().threads(3).build().run());
    results.add(builder().executor(Runnable::run).build().run());
    results.add(builder().evaluator(evaluator).build().run());
    try (BackgroundRun run = builder().build().start()) {
      results.add(run.await());
    }
    try (AskTell run = new StandIns.OwnAskTell(builder().build().askTell())) {
      while (!run.isDone()) {
        run.ask().forEach(each -> run.tell(each.id(), outputsOf(each)));
      }
      results.add(run.result());
    }
    results.forEach(each -> check(each.front().equals(expected.front()), "the fronts agree"));
  }

  private static void plugInsAreCalled() {
    Set<String> called = new HashSet<>();
    Scalarizer scalarizer =
        (objectives, weight) -> {
          called.add("scalarizer");
          return Scalarizer.tchebycheff().value(objectives, weight);
        };
    Variation variation = (child, mates, random) -> called.add("variation");
    LocalSearch search =
        scene -> {
          called.add("local search");
          return LocalSearch.reflectedRay().begin(scene);
        };
    Termination termination = progress -> progress.generations() >= 3;
    Result result =
        builder()
            .algorithm(Algorithm.MOEAD_RAY)
            .populationSize(20)
            .scalarizer(scalarizer)
            .variation(Variation.sbx().then(variation))
            .localSearch(search)
            .localSearchRate(1)
            .termination(termination)
            .listener(progress -> called.add("listener"))
            .build()
            .run();
    check(called.size() == 4, "four plug-ins were called: " + called);
    check(result.stopReason() == StopReason.CONDITION, "the termination ended the run");
  }

  private static void standInsAreAccepted(Result own) {
    int size = own.front().size();
    Result restarted =
        builder().startFrom(own).termination(Termination.evaluations(size)).build().run();
    check(restarted.front().toFront().equals(own.front().toFront()), "a stand-in starts a run");
    check(Termination.target("mass", 1e6).forRun(BRACKET).isMet(own), "a termination reads one");

    var printed = new ByteArrayOutputStream();
    ProgressListener bar =
        ProgressListener.progressBar(new PrintStream(printed, true, StandardCharsets.UTF_8));
    ProgressListener.History history = ProgressListener.history();
    for (ProgressListener listener : List.of(bar.forRun(BRACKET), history.forRun(BRACKET))) {
      listener.onProgress(own);
      listener.onFinish(own);
    }
    check(
        printed.toString(StandardCharsets.UTF_8).contains(BUDGET + " evaluations"),
        "a progress bar reads one");
    check(history.entries().get(0).evaluations() == BUDGET, "a history reads one");
  }

  private static void resultsAreChosenFromAndSaved(Result result, Path folder) throws IOException {
    Solutions front = result.front();
    Solution lightest = front.best("mass").orElseThrow();
    check(front.contains(front.knee().orElseThrow()), "the knee is on the front");
    check(front.best(Map.of("mass", 1)).orElseThrow().equals(lightest), "weights choose");
    check(front.atMost("mass", lightest.value("mass")).size() == 1, "limits filter");
    check(front.spread(3).contains(lightest), "a spread keeps the ends");
    result.writeJson(folder.resolve("result.json"));
    result.writeHtml(folder.resolve("report.html"));
    check(Files.readString(folder.resolve("result.json")).contains("stiffness"), "JSON is written");
    check(Files.readString(folder.resolve("report.html")).contains("stiffness"), "HTML is written");
  }
}
