package io.github.moeadray.core.run.driver;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import io.github.moeadray.core.QuickHandOver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A small mixed, constrained problem, and ways to run it and to compare its runs. */
public final class Runs {
  private Runs() {}

  /** Runs before each evaluation, to count, wait or throw. */
  public interface Hook {
    void before(Variables x) throws Exception;
  }

  public static Problem problem(Hook hook) {
    return Problem.builder("bracket")
        .reals("x", 3, 0, 1)
        .integer("ribs", 0, 9)
        .choice("alloy", List.of("steel", "brass", "zinc"))
        .minimize("mass")
        .maximize("strength")
        .atMost("cost", 1.6)
        .evaluatedBy(
            (x, out) -> {
              hook.before(x);
              double[] outputs = outputs(x);
              for (int i = 0; i < outputs.length; i++) {
                out.set(i, outputs[i]);
              }
            })
        .build();
  }

  public static double[] outputs(Variables variables) {
    double[] x = variables.toArray();
    double waste = (x[1] - 0.3) * (x[1] - 0.3) + Math.abs(x[3] - 4) / 20 + x[4] / 10;
    return new double[] {x[0] + waste, Math.sqrt(x[0]) - waste, x[0] + x[2]};
  }

  public static Optimizer.Builder builder(long budget, Hook hook) {
    return QuickHandOver.of(Optimizer.builder(problem(hook)))
        .seed(7)
        .populationSize(20)
        .termination(Termination.evaluations(budget));
  }

  public static Optimizer.Builder builder(long budget) {
    return builder(budget, x -> {});
  }

  /** Answers every batch in a random order, until the run ends. */
  public static Result answerShuffled(AskTell run, Hook hook) {
    var random = new Random(1);
    for (List<Candidate> batch = run.ask(); !batch.isEmpty(); batch = run.ask()) {
      List<Candidate> shuffled = new ArrayList<>(batch);
      Collections.shuffle(shuffled, random);
      for (Candidate candidate : shuffled) {
        try {
          hook.before(candidate.variables());
          run.tell(candidate.id(), outputs(candidate.variables()));
        } catch (Exception e) {
          run.fail(candidate.id(), e);
        }
      }
    }
    return run.result();
  }

  /** Throws for a fifth of the box, in stripes. */
  public static void failSome(Variables x) {
    if ((int) (x.real(0) * 100) % 5 == 2) {
      throw new ArithmeticException("no convergence");
    }
  }

  /** Returns everything that the search decided, bit for bit. */
  public static List<String> fingerprint(Result result) {
    List<String> lines = new ArrayList<>();
    lines.add(result.stopReason() + " " + result.seed() + " " + result.generations());
    lines.add(result.evaluations() + " evaluations, " + result.failures() + " failures");
    for (List<Solution> part : List.of(result.front(), result.archive(), result.population())) {
      lines.add(part.size() + " solutions");
      for (Solution s : part) {
        lines.add(Arrays.toString(s.variables().toArray()) + Arrays.toString(s.outputs()));
      }
    }
    return lines;
  }

  /** Waits until interrupted. */
  public static void hang() throws InterruptedException {
    Thread.sleep(Long.MAX_VALUE);
  }
}
