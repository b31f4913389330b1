package upgrade.second;

import io.github.moeadray.Algorithm;
import io.github.moeadray.Command;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/**
 * Uses what release 0.2.0 added, and writes that release's formats. A second start goes on from the
 * files of the first. Argument: a folder.
 */
public final class Depot {
  private static final int STAGE = 40;

  private Depot() {}

  /** Fails unless each part does what release 0.2.0 promised. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    int recorded = Files.exists(folder.resolve("batches.journal")) ? STAGE : 0;
    goOn(folder.resolve("batches"), recorded, builder -> builder.aimAt(Map.of("cost", 12)));
    goOn(folder.resolve("stream"), recorded, builder -> builder.asynchronous().threads(3));
    goOn(folder.resolve("models"), recorded, builder -> builder.algorithm(Algorithm.SURROGATE));
    aCommandIsRun(folder);
    System.out.println("went on from " + recorded + " evaluations");
  }

  private static Problem problem(AtomicInteger calls) {
    return Problem.builder("depot")
        .choice("van", List.of("diesel", "electric"))
        .stepped("charger", 3.5, 22, 0.5)
        .onlyWhen("charger", "van", "electric")
        .permutation("route", List.of("Mill", "Old Dock", "Farm", "School"))
        .subset("days", 5, 1, 3)
        .shares("load", 3, 100)
        .atMost("first load", 80, x -> x.reals("load")[0])
        .precheck("first load")
        .minimize("cost")
        .minimize("hours", Depot::hours)
        .evaluatedBy(
            (x, out) -> {
              calls.incrementAndGet();
              double charger = x.isActive("charger") ? x.real("charger") : 0;
              out.set("cost", charger + 3 * x.subset("days").length + x.reals("load")[1] / 9);
            })
        .build();
  }

  private static double hours(Variables x) {
    return 90 / x.real("charger") + x.permutation("route")[0] + 90 / (9 + x.reals("load")[1]);
  }

  private static void goOn(Path stem, int recorded, UnaryOperator<Optimizer.Builder> options) {
    Path journal = Path.of(stem + ".journal");
    Path front = Path.of(stem + "-front.csv");
    Path log = Path.of(stem + "-log.csv");
    if (recorded > 0) {
      checkFiles(journal, front, log);
    }
    var calls = new AtomicInteger();
    Result result = options.apply(builder(calls, recorded + STAGE)).journal(journal).build().run();
    check(result.evaluations() == recorded + STAGE, "the run used its budget");
    check(result.replayedEvaluations() == recorded, "every recorded evaluation counts");
    check(calls.get() == STAGE, "only the rest were paid for");
    if (recorded > 0) {
      Front earlier = Front.read(front);
      check(result.archive().toFront().additiveEpsilon(earlier) <= 0, "nothing was lost");
    }
    result.front().writeCsv(front);
    result.log().writeCsv(log);
    result.writeJson(Path.of(stem + ".json"));
  }

  private static Optimizer.Builder builder(AtomicInteger calls, int budget) {
    return Optimizer.builder(problem(calls)).seed(7).termination(Termination.evaluations(budget));
  }

  private static void checkFiles(Path journal, Path front, Path log) {
    var calls = new AtomicInteger();
    EvaluationLog entries = EvaluationLog.read(journal);
    check(entries.size() == STAGE, "the journal is read whole");
    for (Solution entry : entries) {
      double[] again = problem(calls).evaluate(entry.variables().toArray()).outputs();
      check(Arrays.equals(again, entry.outputs()), "its designs give its outputs again");
    }
    long designs = entries.stream().map(Solution::variables).distinct().count();
    for (Path source : List.of(journal, log)) {
      Result reusing = builder(calls, 1).reuse(source).build().run();
      check(reusing.reused().size() == designs, source + " is reused whole");
    }
    Front earlier = Front.read(front);
    Result restarted = builder(calls, earlier.size()).startFrom(front).build().run();
    check(restarted.archive().toFront().equals(earlier), "the front's designs give it again");
  }

  private static void aCommandIsRun(Path folder) {
    Problem echo =
        Problem.builder("echo")
            .stepped("size", 256, 1024, 256)
            .maximize("size read")
            .evaluatedBy(
                Command.of("cat", "in").template("in", "size read = {{size}}\n").workIn(folder))
            .build();
    Solution best = Optimizer.builder(echo).build().run().front().get(0);
    check(best.value("size read") == 1024, "a command gets its value and is read");
  }

  private static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("It is not so that " + claim);
    }
  }
}
