package io.github.moeadray.core.run.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A journal does not record that a worker asked in vain, so that must change nothing. */
class EmptyAskTest {
  private static final Problem NOISY =
      Problem.builder("noisy").reals("x", 2, 0, 1).minimize("f").minimize("g").noisy().build();

  @Test
  void aNoisyRunWithIdleWorkersReplays(@TempDir Path folder) {
    Optimizer optimizer =
        Optimizer.builder(NOISY)
            .seed(1)
            .asynchronous()
            .termination(Termination.evaluations(400))
            .journal(folder.resolve("journal"))
            .build();
    runWithManyWorkers(optimizer);

    Result replayed = runWithManyWorkers(optimizer);

    assertThat(replayed.replayedEvaluations()).isEqualTo(400);
    assertThat(replayed.replayDiverged()).isFalse();
  }

  private static Result runWithManyWorkers(Optimizer optimizer) {
    Deque<Candidate> out = new ArrayDeque<>();
    try (AskTell run = optimizer.askTell()) {
      while (!run.isDone()) {
        out.addAll(run.ask(8 - out.size()));
        Candidate done = out.remove();
        double[] x = done.variables().toArray();
        double luck = 0.2 * new SplittableRandom(done.variables().seed()).nextDouble();
        run.tell(done.id(), x[0] + luck, 1 - x[0] + x[1] + luck);
      }
      return run.result();
    }
  }
}
