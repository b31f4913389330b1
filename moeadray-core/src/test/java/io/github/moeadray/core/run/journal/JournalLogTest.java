package io.github.moeadray.core.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.moeadray.BackgroundRun;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.EvaluationLog.Entry;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.core.run.driver.Runs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalLogTest {
  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("run.journal");
  }

  private static List<String> lines(List<Entry> log) {
    return log.stream().map(Entry::toString).toList();
  }

  @Test
  void versionOneIsReadWithNoProblemAtHand() throws IOException {
    try (InputStream in = FormatTest.class.getResourceAsStream("version-1.journal")) {
      Files.copy(in, file);
    }
    EvaluationLog log = EvaluationLog.read(file);
    assertThat(log.problem().name()).isEqualTo("Träger");
    assertThat(log)
        .extracting(
            Entry::id,
            entry -> entry.variables().integer("ribs"),
            entry -> entry.variables().choice("alloy", String.class),
            Entry::feasible,
            entry -> entry.failure().orElse(""))
        .containsExactly(
            tuple(0L, 4, "brass", false, "java.io.IOException: no mesh"),
            tuple(1L, 5, "steel", false, "mass = Infinity"),
            tuple(2L, 3, "steel", true, ""),
            tuple(4L, 9, "brass", true, ""));
    assertThat(log.get(2).value("lift")).isEqualTo(2.5);
  }

  @Test
  void everyKindComesBackAsItWasDeclared() throws IOException {
    Problem problem =
        Problem.builder("kinds")
            .choice("day", List.of(DayOfWeek.values()))
            .bool("night")
            .stepped("gap", 0, 1, 1.0 / 3)
            .logReal("rate", 1e-3, 1)
            .permutation("route", List.of("Bad Ems", "Ulm", "Trier"))
            .permutation("order", 4)
            .subset("depots", 5, 0, 2)
            .shares("mix", List.of("oat", "rye", "nut"), 2)
            .shareBounds("mix[oat]", 0.1, 1.5)
            .mostUsed("mix", 2)
            .onlyWhen("gap", "day", DayOfWeek.MONDAY, DayOfWeek.FRIDAY)
            .onlyWhen("route", "night", true)
            .onlyWhen("rate", "depots[1]", true)
            .maximize("f", x -> x.real("gap") + x.reals("mix")[0])
            .equalTo("c", 1, 0.7, x -> x.real("rate"))
            .atLeast("d", 0, x -> x.subset("depots").length)
            .build();
    Result result =
        Optimizer.builder(problem)
            .seed(1)
            .termination(Termination.evaluations(200))
            .journal(file)
            .build()
            .run();
    EvaluationLog log = EvaluationLog.read(file);
    assertThat(Identity.of(log.problem())).isEqualTo(Identity.of(problem));
    log.writeCsv(file.resolveSibling("read.csv"));
    result.log().writeCsv(file.resolveSibling("kept.csv"));
    assertThat(file.resolveSibling("read.csv"))
        .hasSameBinaryContentAs(file.resolveSibling("kept.csv"));
    for (Path source : List.of(file, file.resolveSibling("read.csv"))) {
      Result next = Optimizer.builder(problem).reuse(source).build().askTell().result();
      assertThat(next.reused()).isEqualTo(result.log().stream().distinct().toList());
    }
    try (var run = Optimizer.builder(problem).startFrom(log.subList(0, 5)).build().askTell()) {
      assertThat(run.ask().subList(0, 5))
          .extracting(candidate -> candidate.variables().toString())
          .isEqualTo(
              log.subList(0, 5).stream().map(entry -> entry.variables().toString()).toList());
    }
  }

  @Test
  void aLargeJournalIsReadFromDiskInTheOrderProposed() throws IOException {
    Optimizer optimizer =
        Runs.builder(9000).batchSize(700).onFailure(FailurePolicy.skip()).journal(file).build();
    Result result = Runs.answerShuffled(optimizer.askTell(), Runs::failSome);
    EvaluationLog paged = JournalLog.read(file, 1000);
    assertThat(lines(paged)).isEqualTo(lines(result.log()));
    assertThat(paged.toString()).isEqualTo(result.log().toString());
    EvaluationLog kept = EvaluationLog.read(file);
    EvaluationLog stale = JournalLog.read(file, 1000);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1000));
    assertThat(lines(kept)).isEqualTo(lines(result.log()));
    assertThatThrownBy(() -> stale.get(8999)).hasMessageContaining("has changed");
  }

  @Test
  void aJournalIsReadWhileItIsWritten() {
    Optimizer.Builder builder = Runs.builder(4000, Runs::failSome).onFailure(FailurePolicy.skip());
    Result unbroken = builder.build().run();
    List<String> expected = lines(unbroken.log());
    try (BackgroundRun run = builder.journal(file).build().start()) {
      do {
        EvaluationLog log = EvaluationLog.read(file);
        assertThat(lines(log)).isEqualTo(expected.subList(0, log.size()));
      } while (!run.isDone());
      assertThat(Runs.fingerprint(run.await())).isEqualTo(Runs.fingerprint(unbroken));
    }
    assertThat(lines(EvaluationLog.read(file))).isEqualTo(expected);
  }

  @Test
  void aTornTailIsLeftAloneAndOtherFaultsAreNamed() throws IOException {
    assertThatThrownBy(() -> EvaluationLog.read(file))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(file.toString());
    assertThat(file).doesNotExist();
    Runs.builder(10).journal(file).build().run();
    byte[] torn = Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 5);
    assertThat(EvaluationLog.read(Files.write(file, torn))).hasSize(9);
    assertThat(file).hasBinaryContent(torn);
    torn[torn.length - 200] ^= 1;
    assertThatThrownBy(() -> EvaluationLog.read(Files.write(file, torn)))
        .hasMessageContaining("damaged at byte");
    assertThatThrownBy(() -> EvaluationLog.read(Files.writeString(file, "x,y\n")))
        .hasMessageContaining("not a journal");
    assertThatThrownBy(() -> EvaluationLog.read(Files.writeString(file, "")))
        .hasMessageContaining("is empty");
  }
}
