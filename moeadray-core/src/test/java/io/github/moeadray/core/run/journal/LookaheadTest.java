package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.AskTell;
import io.github.moeadray.Candidate;
import io.github.moeadray.Optimizer;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LookaheadTest {
  private static final int BATCH = 4;

  private final Map<Long, Candidate> handedOut = new HashMap<>();
  @TempDir private Path folder;

  private Optimizer.Builder builder() {
    return Runs.builder(100).batchSize(BATCH).journal(folder.resolve("journal"));
  }

  /** Answers some batches, each from its last candidate to its first, and asks for one more. */
  private void record(Optimizer.Builder builder, int batches) {
    try (AskTell run = builder.build().askTell()) {
      for (int batch = 0; batch < batches; batch++) {
        List<Candidate> candidates = run.ask();
        for (int i = BATCH - 1; i >= 0; i--) {
          Candidate candidate = candidates.get(i);
          handedOut.put(candidate.id(), candidate);
          run.tell(candidate.id(), Runs.outputs(candidate.variables()));
        }
      }
      run.ask();
    }
  }

  /** Returns which of these ids get a design, and checks that each is the one handed out. */
  private List<Long> recalled(long... ids) throws IOException {
    Path path = folder.resolve("journal");
    DefinedProblem problem = DefinedProblem.of(Runs.problem(x -> {}));
    List<Long> recalled = new ArrayList<>();
    try (LockedFile file = LockedFile.open(path)) {
      var entries = new Entries(file, new Header(path, problem).length(), problem);
      var lookahead = new Lookahead(entries, BATCH);
      for (long id : ids) {
        Design design = lookahead.design(id);
        if (design != null) {
          assertThat(design.toArray()).isEqualTo(handedOut.get(id).variables().toArray());
          recalled.add(id);
        }
      }
    }
    return recalled;
  }

  @Test
  void itGivesEveryBatchButTheLastInWhateverOrderItWasAnswered() throws IOException {
    record(builder(), 3);
    assertThat(recalled(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12))
        .containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L);
  }

  @Test
  void idsMayBeSkipped() throws IOException {
    record(builder(), 10);
    assertThat(recalled(2, 3, 21, 35, 36, 90)).containsExactly(2L, 3L, 21L, 35L);
  }

  @Test
  void anotherRunsRecordsDoNotVouchForTheLastBatchOfThisOne() throws IOException {
    record(builder(), 2);
    record(builder().seed(8), 2);
    assertThat(recalled(0, 3, 4, 7, 8, 11, 12, 15)).containsExactly(0L, 3L, 8L, 11L);
  }

  @Test
  void proposalsVouchForNothing() throws IOException {
    record(builder().asynchronous(), 2);
    assertThat(recalled(0, 3, 4, 7, 8)).containsExactly(0L, 3L);
  }
}
