package io.github.moeadray.core.plugin.listener;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Progress;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.ProgressListener.History;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListenersTest {
  private static final Problem PROBLEM =
      Problem.builder("line")
          .reals("x", 2, 0, 1)
          .minimize("f", x -> x.real(0) + x.real(1))
          .maximize("g", x -> x.real(0))
          .build();

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(bytes, false, UTF_8);

  private static Optimizer optimizer(ProgressListener listener) {
    return Optimizer.builder(PROBLEM)
        .seed(1)
        .populationSize(10)
        .termination(Termination.evaluations(1000))
        .listener(listener)
        .build();
  }

  /** Returns a snapshot with a chosen clock; a negative fraction stands for none. */
  private static Progress at(double fraction, long millis) {
    return at(fraction, millis, 0);
  }

  private static Progress at(double fraction, long millis, long replayed) {
    Map<String, Object> answers =
        Map.of(
            "replayedEvaluations",
            replayed,
            "problem",
            PROBLEM,
            "evaluations",
            12_000L,
            "failures",
            3L,
            "frontSize",
            45,
            "foundFeasible",
            true,
            "elapsed",
            Duration.ofMillis(millis),
            "fractionDone",
            fraction < 0 ? OptionalDouble.empty() : OptionalDouble.of(fraction));
    return (Progress)
        Proxy.newProxyInstance(
            Progress.class.getClassLoader(),
            new Class<?>[] {Progress.class},
            (self, method, arguments) -> answers.get(method.getName()));
  }

  @Test
  void printsPlainLinesOffATerminalAndAfreshForEachRun() {
    Optimizer optimizer = optimizer(ProgressListener.progressBar(out));
    for (int run = 0; run < 2; run++) {
      bytes.reset();
      optimizer.run();
      List<String> lines = bytes.toString(UTF_8).lines().toList();
      assertThat(lines).hasSize(11).allMatch(line -> line.startsWith("line: "));
      assertThat(lines.get(5))
          .matches("line:  5\\d% 5\\d\\d evaluations, front \\d+, 0 failed, .* left");
      assertThat(lines.get(10)).startsWith("line: 1,000 evaluations").contains("done in");
    }
  }

  @Test
  void theTimeLeftOfAResumedRunFollowsItsNewEvaluations() {
    var bar = new ProgressBar(out);
    bar.onProgress(at(0.01, 0, 10));
    bar.onProgress(at(0.5, 1000, 500));
    bar.onProgress(at(0.75, 81_000, 500));
    assertThat(bytes.toString(UTF_8).strip()).endsWith(" 1 min 20 s left");
  }

  @Test
  void theBarRedrawsOneLineAndIgnoresAQuickReplay() {
    var bar = new ProgressBar(out);
    bar.onProgress(at(0.25, 0));
    bar.onProgress(at(0.26, 50));
    bar.onProgress(at(0.5, 40_000));
    assertThat(bytes.toString(UTF_8).substring(1).split("\r"))
        .allMatch(frame -> frame.length() == 79)
        .extracting(String::strip)
        .containsExactly(
            "[###---------]  25% 12,000 evaluations, front 45, 3 failed",
            "[######------]  50% 12,000 evaluations, front 45, 3 failed, 1 min 20 s left");
  }

  @Test
  void theBarEndsItsLine() {
    optimizer(new ProgressBar(out)).run();
    assertThat(bytes.toString(UTF_8))
        .contains("\r[############] 1,000 evaluations")
        .endsWith(System.lineSeparator());
  }

  @Test
  void aRunWithoutALimitIsLoggedTwiceAMinute() {
    List<List<Object>> logged = new ArrayList<>();
    var logger =
        (System.Logger)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {System.Logger.class},
                (self, method, arguments) -> logged.add(List.of(arguments)));
    ProgressListener listener = ProgressListener.logger(logger).forRun(PROBLEM);
    for (int second = 1; second <= 70; second++) {
      listener.onProgress(at(-1, 1000L * second));
    }
    assertThat(logged)
        .hasSize(3)
        .last()
        .isEqualTo(
            List.of(
                System.Logger.Level.INFO,
                "line: 12,000 evaluations, front 45, 3 failed, 1 min 1 s so far"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 9})
  void aHistoryIsBoundedAndSpansTheLatestRun(int capacity) {
    History history = ProgressListener.history(capacity);
    assertThat(history.entries()).isEmpty();
    Optimizer optimizer = optimizer(history);
    optimizer.run();
    Result result = optimizer.run();
    List<History.Entry> entries = history.entries();
    assertThat(entries).hasSizeBetween(capacity / 2 + 1, capacity);
    assertThat(entries.stream().map(History.Entry::evaluations).toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(10L)
        .endsWith(1000L);
    for (int i = 1; i < entries.size(); i++) {
      assertThat(entries.get(i).evaluations() - entries.get(i - 1).evaluations())
          .isLessThan(3000 / capacity);
    }
    assertThat(entries.get(entries.size() - 1).front()).isEqualTo(result.front().toFront());
    assertThat(entries.get(0).front().hypervolume(2, 0))
        .isLessThan(result.front().toFront().hypervolume(2, 0));
  }

  @Test
  void aHistoryNeedsRoomForBothEnds() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ProgressListener.history(1))
        .withMessageContaining("2 to 10000");
  }
}
