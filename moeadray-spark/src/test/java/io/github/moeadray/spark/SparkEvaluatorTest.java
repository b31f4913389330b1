package io.github.moeadray.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.moeadray.Algorithm;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.Command;
import io.github.moeadray.CustomType;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.OptimizationException;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs Spark inside this JVM, where static fields can show what the tasks do. */
@Timeout(60)
class SparkEvaluatorTest {
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static final Semaphore SIGNALS = new Semaphore(0);
  private static JavaSparkContext context;

  @BeforeAll
  static void startSpark() {
    // Kryo cannot carry lambdas by itself, so it is the harder case.
    var conf =
        new SparkConf().set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    conf.set("spark.kryo.registrationRequired", "true");
    context = new JavaSparkContext(conf.setAppName("moeadray"));
  }

  @AfterAll
  static void stopSpark() {
    context.close();
  }

  @AfterEach
  void freeTheCores() {
    context.cancelAllJobs();
  }

  @BeforeEach
  void reset() {
    CALLS.set(0);
  }

  @Test
  void aNoisyEvaluationGetsItsSeed() {
    Problem problem =
        Problem.builder("noisy")
            .real("x", 0, 1)
            .bool("extra")
            .permutation("order", 3)
            .subset("some", 3, 1, 2)
            .real("more", 0, 1)
            .onlyWhen("more", "extra", true)
            .noisy()
            .minimize("seed", x -> x.seed())
            .build();
    Result result =
        Optimizer.builder(problem)
            .evaluator(SparkEvaluator.of(context.sc(), problem))
            .batchSize(12)
            .termination(Termination.evaluations(12))
            .seed(1)
            .build()
            .run();

    assertThat(result.log())
        .hasSize(12)
        .allMatch(entry -> entry.value("seed") == entry.variables().seed());
    assertThat(result.log().stream().map(entry -> entry.value("seed"))).doesNotHaveDuplicates();
  }

  private static Optimizer.Builder onSpark(long budget, Trials.Hook hook) {
    Problem problem = Trials.problem(hook);
    return Trials.builder(problem, budget).evaluator(SparkEvaluator.of(context.sc(), problem));
  }

  private static OptimizationException failureOf(Optimizer.Builder builder) {
    return catchThrowableOfType(OptimizationException.class, builder.build()::run);
  }

  private static void failSome(Variables x) throws IOException {
    if ((int) (x.real(0) * 100) % 5 == 2) {
      throw new IOException("no convergence");
    }
  }

  @Test
  void everyKindOfVariableGivesTheLocalResult() {
    Problem problem =
        Problem.builder("kinds")
            .permutation("route", List.of("mill", "dock", "farm", "shop"))
            .subset("depots", 6, 1, 3)
            .shares("mix", 4, 1)
            .mostUsed("mix", 2)
            .stepped("gap", 0.5, 4, 0.1)
            .onlyWhen("gap", "depots[0]", true)
            .minimize(
                "a",
                x ->
                    x.permutation("route", String.class).indexOf("farm")
                        + x.reals("mix")[0]
                        + x.real("gap"))
            .maximize("b", x -> x.subset("depots").length * x.real("gap") + x.reals("mix")[0])
            .atMost("first", 2, x -> x.permutation("route")[0])
            .precheck("first")
            .build();
    Result remote =
        Trials.builder(problem, 40)
            .evaluator(SparkEvaluator.of(context.sc(), problem))
            .build()
            .run();
    assertThat(remote.archive())
        .isNotEmpty()
        .isEqualTo(Trials.builder(problem, 40).build().run().archive());
  }

  /** Not serializable. */
  private record Word(String letters) {}

  @Test
  void anUnsetObjectiveIsNoFailure() {
    Problem problem =
        Problem.builder("skipping")
            .real("x", 0, 1)
            .minimize("f")
            .atMost("c", 0)
            .evaluatedBy((x, out) -> out.set("c", 1))
            .build();
    Result remote =
        Trials.builder(problem, 4)
            .evaluator(SparkEvaluator.of(context.sc(), problem))
            .build()
            .run();
    assertThat(remote.failures()).isZero();
  }

  @Test
  void aCustomValueTravelsAsText() {
    Problem problem =
        Problem.builder("words")
            .custom(
                "word",
                CustomType.of(Word.class, random -> new Word("a"), Word::letters, Word::new)
                    .mutation(
                        "grow", (word, random) -> new Word(word.letters() + random.nextInt(3))))
            // An array is equal only to itself.
            .choice("scale", List.of(new int[] {1}, new int[] {2}))
            .permutation("route", 3)
            .subset("depots", 3, 1, 2)
            .shares("mix", 2, 1)
            .onlyWhen("word", "depots[0]", true)
            .minimize("a", x -> x.custom("word", Word.class).letters().length() + x.reals("mix")[0])
            .maximize("b", x -> x.choice("scale", int[].class)[0] * x.permutation("route")[0])
            .build();
    Result remote =
        Trials.builder(problem, 40)
            .evaluator(SparkEvaluator.of(context.sc(), problem))
            .build()
            .run();
    assertThat(remote.log()).hasSize(40).isEqualTo(Trials.builder(problem, 40).build().run().log());
  }

  @Test
  void anItemThatCannotTravelIsNamed() {
    Problem problem =
        Problem.builder("p")
            .permutation("route", List.of(Optional.of(1), Optional.of(2)))
            .minimize("a", x -> 0)
            .build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkEvaluator.of(context.sc(), problem))
        .withMessageContainingAll("An item of 'route'", "Optional");
  }

  @Test
  void retriesGiveTheLocalResult() {
    Result local =
        Trials.builder(Trials.problem(SparkEvaluatorTest::failSome), 70)
            .onFailure(FailurePolicy.retry(1))
            .build()
            .run();
    Result remote =
        onSpark(70, SparkEvaluatorTest::failSome).onFailure(FailurePolicy.retry(1)).build().run();
    assertThat(local.failures()).isPositive();
    assertThat(Trials.fingerprint(remote)).isEqualTo(Trials.fingerprint(local));
  }

  @Test
  void anExceptionEndsTheRunWithItsCauseAndInput() {
    OptimizationException error = failureOf(onSpark(200, SparkEvaluatorTest::failSome));
    assertThat(error).hasCauseExactlyInstanceOf(IOException.class);
    assertThatThrownBy(() -> failSome(error.input().orElseThrow())).hasMessage("no convergence");
  }

  @Test
  void aMisspeltNameEndsTheRunUnderEveryPolicy() {
    OptimizationException error =
        failureOf(onSpark(200, x -> x.real("y")).onFailure(FailurePolicy.skip()));
    assertThat(error).hasMessageStartingWith("An evaluation failed").hasMessageContaining("x[0]");
  }

  private static final class Unsendable extends Exception {
    final Object handle = new Object();
  }

  @Test
  void anExceptionThatCannotTravelArrivesAsText() {
    assertThat(
            failureOf(
                onSpark(
                    1,
                    x -> {
                      throw new Unsendable();
                    })))
        .hasMessageContaining("Unsendable");
  }

  private static final class Model implements Serializable {
    private void writeObject(ObjectOutputStream out) {
      CALLS.incrementAndGet();
    }

    private void readObject(ObjectInputStream in) {
      CALLS.addAndGet(100);
    }
  }

  @Test
  void theProblemIsPackedOnceAndUnpackedOnce() {
    var model = new Model();
    onSpark(48, x -> assertThat(model).isNotNull()).build().run();
    assertThat(CALLS).hasValue(101);
  }

  @Test
  void whatCannotBeSerializedIsNamed() {
    var solver = new Thread();
    assertRefused(Trials.problem(x -> solver.getName()), "the output 'mass'");
    assertRefused(
        Problem.builder("wing")
            .real("x", 0, 1)
            .minimize("f")
            .evaluatedBy((x, out) -> out.set(0, solver.getPriority()))
            .build(),
        "evaluatedBy() function of the problem 'wing'");
    assertRefused(
        Problem.builder("wing").choice("solver", List.of(solver)).minimize("f", x -> 0).build(),
        "the variable 'solver'");
  }

  private static void assertRefused(Problem problem, String culprit) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkEvaluator.of(context, problem))
        .withMessageContainingAll(culprit, "java.lang.Thread");
  }

  private static void hangAfterTwenty(Variables x) throws InterruptedException {
    if (CALLS.incrementAndGet() == 21) {
      try {
        Thread.sleep(Long.MAX_VALUE);
      } finally {
        SIGNALS.release();
      }
    }
  }

  @Test
  void evaluationsReachTheJournalBeforeTheirBatchEnds(@TempDir Path folder) throws Exception {
    Path journal = folder.resolve("run.journal");
    Path reference = folder.resolve("reference.journal");
    Trials.builder(Trials.problem(x -> {}), 31).journal(reference).build().run();
    BackgroundRun run =
        onSpark(32, SparkEvaluatorTest::hangAfterTwenty).journal(journal).build().start();
    while (Files.size(journal) < Files.size(reference)) {
      Thread.sleep(10);
    }
    run.cancel();
    assertThat(run.await().stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(run.await().evaluations()).isEqualTo(31);
    assertThat(SIGNALS.tryAcquire(60, TimeUnit.SECONDS)).as("the task is interrupted").isTrue();

    Result resumed =
        onSpark(32, SparkEvaluatorTest::hangAfterTwenty).journal(journal).build().run();
    assertThat(CALLS).hasValue(33);
    assertThat(Trials.fingerprint(resumed)).isEqualTo(Trials.fingerprint(Trials.locally(32)));
  }

  @Test
  void cancellingInterruptsTasksInTheCallersJobGroup() throws InterruptedException {
    context.setJobGroup("study", "a group as most callers set it");
    try (BackgroundRun run = onSpark(32, SparkEvaluatorTest::hangAfterTwenty).build().start()) {
      while (CALLS.get() < 32) {
        Thread.sleep(10);
      }
      run.cancel();
      assertThat(SIGNALS.tryAcquire(30, TimeUnit.SECONDS)).as("the task is interrupted").isTrue();
      assertThat(context.statusTracker().getJobIdsForGroup("study")).isNotEmpty();
    } finally {
      context.clearJobGroup();
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aCommandGivesTheLocalResult() {
    Problem problem =
        Problem.builder("echo")
            .reals("x", 2, 0, 1)
            .minimize("a")
            .maximize("b")
            .evaluatedBy(Command.of("cat").input("a = {{x[0]}}\nb = {{x[1]}}"))
            .build();
    Optimizer.Builder remote =
        Trials.builder(problem, 20).evaluator(SparkEvaluator.of(context, problem));
    assertThat(Trials.fingerprint(remote.build().run()))
        .isEqualTo(Trials.fingerprint(Trials.builder(problem, 20).build().run()));
  }

  @Test
  void anAsynchronousRunGoesOnPastATaskThatHangs() throws InterruptedException {
    context.setJobGroup("stream", "the workers' threads inherit it");
    try (BackgroundRun run =
        onSpark(40, SparkEvaluatorTest::hangAfterTwenty)
            .algorithm(Algorithm.ADAPTIVE)
            .asynchronous()
            .batchSize(2)
            .build()
            .start()) {
      while (run.progress().evaluations() < 39) {
        Thread.sleep(10);
      }
      run.cancel();
      assertThat(run.await().evaluations()).isEqualTo(39);
      assertThat(SIGNALS.tryAcquire(30, TimeUnit.SECONDS)).as("the task is interrupted").isTrue();
      assertThat(context.statusTracker().getJobIdsForGroup("stream")).isNotEmpty();
    } finally {
      context.clearJobGroup();
    }
  }

  @Test
  void aJobThatSparkEndsIsNoFailureOfTheDesigns() throws InterruptedException {
    BackgroundRun run =
        onSpark(64, SparkEvaluatorTest::hangAfterTwenty)
            .onFailure(FailurePolicy.skip())
            .build()
            .start();
    while (CALLS.get() < 32) {
      Thread.sleep(10);
    }
    context.cancelAllJobs();
    var error = catchThrowableOfType(OptimizationException.class, run::await);
    assertThat(error).hasMessageContaining("cancelled");
    assertThat(error.result().failures()).isZero();
    SIGNALS.acquire();
  }

  @Test
  void aWrongProblemOrAClosedEvaluatorEndsTheRun() {
    Problem problem = Trials.problem(x -> {});
    SparkEvaluator spark = SparkEvaluator.of(context, problem);
    assertThat(failureOf(Trials.builder(Trials.problem(x -> {}), 5).evaluator(spark)))
        .hasMessageContaining("same Problem");
    spark.close();
    spark.close();
    assertThat(failureOf(Trials.builder(problem, 5).evaluator(spark)))
        .hasMessageContaining("closed");
    assertThat(context.sc().isStopped()).isFalse();
  }
}
