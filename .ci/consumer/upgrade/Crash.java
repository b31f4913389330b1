package upgrade;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static upgrade.Bracket.check;

import io.github.moeadray.Algorithm;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A run that dies on its first start and resumes on its second. Arguments: a folder, an algorithm.
 */
public final class Crash {
  private static final int BUDGET = 800;
  private static final int RECORDED = 345;
  private static final int THROWING_CALL = 20;
  private static final int STALLING_CALL = 30;

  private Crash() {}

  /** Halts with status 3 unless the folder has a journal; then checks the resume. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Path journal = folder.resolve("bracket.journal");
    Path paid = folder.resolve("paid.txt");
    Path csv = folder.resolve("front.csv");
    boolean resumes = Files.exists(journal);
    var calls = new AtomicInteger();
    Problem problem =
        Bracket.problem(
            (x, out) -> {
              int call = calls.incrementAndGet();
              if (!resumes && call > RECORDED) {
                Runtime.getRuntime().halt(3);
              }
              Files.write(paid, List.of(Arrays.toString(x.toArray())), CREATE, APPEND);
              if (!resumes && call == THROWING_CALL) {
                throw new IOException("no mesh");
              }
              if (!resumes && call == STALLING_CALL) {
                Thread.sleep(Long.MAX_VALUE);
              }
            });
    Optimizer.Builder builder =
        Optimizer.builder(problem)
            .algorithm(Algorithm.valueOf(args[1]))
            .seed(7)
            .onFailure(FailurePolicy.skip())
            .evaluationTimeout(Duration.ofSeconds(2))
            .termination(Termination.evaluations(BUDGET).or(Termination.time(Duration.ofHours(8))))
            .journal(journal);
    if (!resumes) {
      builder.listener(progress -> progress.front().writeCsv(csv));
    }
    Result result = builder.build().run();

    check(result.evaluations() == BUDGET, "the run used its budget");
    check(result.replayedEvaluations() == RECORDED, "every recorded evaluation counts");
    check(calls.get() == BUDGET - RECORDED, "only the rest were paid for");
    check(result.failures() == 2, "the exception and the timeout stay on record");
    List<String> designs = Files.readAllLines(paid);
    // The same search goes on as an unbroken run would, which now and then repeats a design.
    check(
        !result.replayDiverged()
            || Collections.disjoint(
                designs.subList(0, RECORDED), designs.subList(RECORDED, BUDGET)),
        "a new search evaluates no recorded design again");
    checkCsv(csv, result);
    System.out.println(
        "resumed: "
            + RECORDED
            + " evaluations replayed, "
            + calls
            + " paid for, "
            + (result.replayDiverged() ? "with a new search" : "with the same search"));
  }

  private static void checkCsv(Path csv, Result resumed) {
    Front earlier = Front.read(csv);
    check(earlier.size() > 5, "the CSV file holds a front");
    check(resumed.archive().toFront().additiveEpsilon(earlier) <= 0, "nothing in it was lost");
    Result again =
        Optimizer.builder(Bracket.problem((x, out) -> {}))
            .startFrom(csv)
            .termination(Termination.evaluations(earlier.size()))
            .build()
            .run();
    check(again.archive().toFront().equals(earlier), "its designs give its objectives again");
  }
}
