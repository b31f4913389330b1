package io.github.moeadray.core.search.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Algorithm;
import io.github.moeadray.AskTell;
import io.github.moeadray.BackgroundRun;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.core.QuickHandOver;
import io.github.moeadray.core.problem.space.DeferredDesign;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.run.driver.Runs;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.support.check.Cancellation;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Resuming and stopping, where the models' time is at stake. */
@Timeout(120)
class SurrogateRunTest {
  private Path journal;
  private int picks;
  private int questions;
  private Runnable onQuestion = () -> {};

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    journal = folder.resolve("run.journal");
  }

  /** Returns the real search, but counts its picks and how often it asks whether to stop. */
  private LeadSearch watched(SearchContext context) {
    var asking =
        new SearchContext(
            context.options(),
            context.space(),
            context.objectiveCount(),
            context.constraints(),
            context.random(),
            context.archive(),
            context.evaluations(),
            context.budget(),
            context.isVisited(),
            new Cancellation(() -> ask(context.cancellation())));
    LeadSearch search = QuickHandOver.search(asking, 48);
    return (LeadSearch)
        Proxy.newProxyInstance(
            LeadSearch.class.getClassLoader(),
            new Class<?>[] {LeadSearch.class},
            (proxy, method, arguments) -> {
              Object answer = method.invoke(search, arguments);
              if (method.getName().equals("ask")) {
                watch((Trial) ((List<?>) arguments[0]).get(0));
              }
              return answer;
            });
  }

  private void watch(Trial asked) {
    DeferredDesign pick = asked.deferred;
    if (pick != null) {
      asked.deferred =
          (trial, random, passes) -> {
            picks++;
            pick.write(trial, random, passes);
          };
    }
  }

  private boolean ask(Cancellation real) {
    questions++;
    onQuestion.run();
    real.check();
    return false;
  }

  private Optimizer.Builder builder(long budget) {
    return QuickHandOver.withSearch(Runs.builder(budget, Runs::failSome), this::watched)
        .algorithm(Algorithm.SURROGATE)
        .onFailure(FailurePolicy.skip());
  }

  private static Termination pausedAt(int evaluations, int budget) {
    return Termination.evaluations(budget).or(progress -> progress.evaluations() >= evaluations);
  }

  @Test
  void aResumeComputesOnlyTheLastRecordedBatchAgain() {
    Result unbroken = builder(56).build().run();
    assertThat(picks).isGreaterThan(24);
    builder(56).termination(pausedAt(52, 56)).journal(journal).build().run();
    picks = 0;
    Result resumed = builder(56).journal(journal).build().run();
    assertThat(resumed.replayedEvaluations()).isBetween(52L, 55L);
    // Those of the last recorded batch of four, and of the one after it.
    assertThat(picks).isBetween(1, 8);
    assertThat(Runs.fingerprint(resumed)).isEqualTo(Runs.fingerprint(unbroken));
  }

  @Test
  void raisingAJournalsBudgetContinuesTheSameSearch() {
    // Of three budgets in a row, at least two cut a batch short.
    for (int budget = 29; budget <= 31; budget++) {
      Path file = journal.resolveSibling(budget + ".journal");
      builder(budget).journal(file).build().run();
      Result raised = builder(40).journal(file).build().run();
      assertThat(raised.replayDiverged()).isFalse();
      assertThat(Runs.fingerprint(raised)).isEqualTo(Runs.fingerprint(builder(40).build().run()));
    }
  }

  @Test
  void aResumeAfterTheHandOverFitsNoModel() {
    // The journal is longer than a buffer, so its two readers must each keep their place.
    Result first = builder(1500).journal(journal).build().run();
    picks = 0;
    Result resumed = builder(1500).journal(journal).build().run();
    assertThat(picks).isZero();
    assertThat(resumed.replayDiverged()).isFalse();
    assertThat(Runs.fingerprint(resumed)).isEqualTo(Runs.fingerprint(first));
  }

  @Test
  void anotherSearchsJournalIsNoticedKeptAndContinuedExactly() {
    builder(40).batchSize(8).journal(journal).build().run();
    Result paused = builder(80).termination(pausedAt(68, 80)).journal(journal).build().run();
    assertThat(paused.replayDiverged()).isTrue();
    assertThat(paused.replayedEvaluations()).isEqualTo(40);
    Result resumed = builder(80).journal(journal).build().run();
    Path other = journal.resolveSibling("other.journal");
    builder(40).batchSize(8).journal(other).build().run();
    assertThat(Runs.fingerprint(resumed))
        .isEqualTo(Runs.fingerprint(builder(80).journal(other).build().run()));
  }

  @Test
  void cancellingDuringAFitEndsItAndEvaluatesNothingMore() {
    var handle = new CompletableFuture<BackgroundRun>();
    onQuestion = () -> stopAtFifthQuestion(() -> handle.join().cancel());
    handle.complete(builder(56).journal(journal).build().start());
    assertStoppedInTheFirstFit(handle.join().await(), StopReason.CANCELLED);
  }

  @Test
  void anInterruptDuringAFitDoesTheSame() {
    onQuestion = () -> stopAtFifthQuestion(Thread.currentThread()::interrupt);
    Result result = builder(56).journal(journal).build().run();
    assertThat(Thread.interrupted()).isTrue();
    assertStoppedInTheFirstFit(result, StopReason.INTERRUPTED);
  }

  private void stopAtFifthQuestion(Runnable stop) {
    if (questions == 5) {
      stop.run();
    }
  }

  private void assertStoppedInTheFirstFit(Result result, StopReason reason) {
    assertThat(result.stopReason()).isEqualTo(reason);
    assertThat(result.evaluations() - result.failures()).isEqualTo(12);
    // Fitting the four kernels would ask eighty times.
    assertThat(questions).isEqualTo(5);
    onQuestion = () -> {};
    assertThat(Runs.fingerprint(builder(56).journal(journal).build().run()))
        .isEqualTo(Runs.fingerprint(builder(56).build().run()));
  }

  @Test
  void withAskAndTellAnInterruptIsTheCallersBusiness() {
    onQuestion = Thread.currentThread()::interrupt;
    Result result;
    try (AskTell run = builder(30).build().askTell()) {
      result = Runs.answerShuffled(run, Runs::failSome);
    }
    assertThat(Thread.interrupted()).isTrue();
    onQuestion = () -> {};
    assertThat(Runs.fingerprint(result)).isEqualTo(Runs.fingerprint(builder(30).build().run()));
  }

  @Test
  void theModelsProposeOnlyWhatPassesThePrechecks() {
    // Unchecked, the models would head for (0, 0) and be moved back each time.
    Problem problem =
        Problem.builder("corner")
            .reals("x", 2, 0, 1)
            .minimize("f1", x -> x.real(0))
            .minimize("f2", x -> x.real(1))
            .atLeast("allowed", 1, x -> x.real(0) + x.real(1) >= 1 ? 1 : 0)
            .precheck("allowed")
            .build();
    Result result =
        Optimizer.builder(problem)
            .algorithm(Algorithm.SURROGATE)
            .seed(1)
            .termination(Termination.evaluations(40))
            .build()
            .run();
    assertThat(result.archive())
        .filteredOn(s -> s.value("f1") + s.value("f2") < 1.005)
        .hasSizeGreaterThan(20);
  }

  @Test
  void aFrontOnARealsBoundIsNotPaidForTwice() {
    Problem problem =
        Problem.builder("bound")
            .real("a", 0, 1)
            .integer("n", 1, 6)
            .minimize("f", x -> x.real("a") + x.integer("n"))
            .minimize("g", x -> x.real("a") + 1.0 / x.integer("n"))
            .build();
    Result result =
        Optimizer.builder(problem)
            .algorithm(Algorithm.SURROGATE)
            .seed(2)
            .termination(Termination.evaluations(60))
            .build()
            .run();
    assertThat(result.log()).extracting(Solution::variables).doesNotHaveDuplicates();
  }
}
