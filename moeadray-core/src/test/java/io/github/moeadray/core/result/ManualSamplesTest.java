package io.github.moeadray.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.Termination;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples and calls of docs/results.md and docs/files.md. */
class ManualSamplesTest {
  private final Problem beam =
      Problem.builder("beam")
          .real("width", 0.01, 0.1)
          .minimize("mass", x -> 200 * x.real("width"))
          .maximize("stiffness", x -> 1e7 * Math.sqrt(x.real("width")))
          .build();
  private final Result result = run(1000);

  private Result run(int evaluations) {
    return Optimizer.builder(beam)
        .seed(1)
        .termination(Termination.evaluations(evaluations))
        .build()
        .run();
  }

  @Test
  void choosing() {
    Solutions front = result.front();
    Solution knee = front.knee().orElseThrow();
    Solution lean = front.best(Map.of("mass", 3, "stiffness", 1)).orElseThrow();
    Solutions shortlist = result.archive().atMost("mass", 12).spread(5);
    Solution fitting = front.nearestTo(Map.of("mass", 8, "stiffness", 2e6)).orElseThrow();
    assertThat(fitting.value("mass")).isBetween(7.8, 8.2);
    assertThat(lean.value("mass")).isLessThan(knee.value("mass"));
    assertThat(shortlist).hasSize(5).allMatch(member -> member.value("mass") <= 12);
  }

  @Test
  void comparing() {
    Result other = run(10);
    // sample: results-comparing
    double volume = result.front().toFront().hypervolume(25, 0); // mass below 25, stiffness above 0

    List<Front> scaled = Front.normalize(result.front().toFront(), other.front().toFront());
    Front bestKnown = scaled.get(0).union(scaled.get(1)).nonDominated();
    double first = scaled.get(0).igdPlus(bestKnown);
    double second = scaled.get(1).igdPlus(bestKnown);
    // end sample
    assertThat(volume).isBetween(5.5e7, 5.67e7); // The true front's integral is 5.665e7.
    assertThat(first).isLessThan(second);
  }

  @Test
  void watching() {
    PrintStream console = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      watch();
    } finally {
      System.setOut(console);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("beam: 1,000 evaluations");
  }

  private void watch() {
    ProgressListener.History history = ProgressListener.history();
    Optimizer.builder(beam)
        .seed(1)
        .termination(Termination.evaluations(1_000))
        .listener(ProgressListener.progressBar())
        .listener(history)
        .build()
        .run();
    List<Double> curve = history.entries().stream().map(e -> e.front().hypervolume(25, 0)).toList();
    assertThat(curve.get(0)).isLessThan(curve.get(curve.size() - 1));
  }

  @Test
  void saving(@TempDir Path directory) {
    Path csv = directory.resolve("front.csv");
    result.writeCsv(csv);
    result.writeJson(directory.resolve("result.json"));

    Front objectives = Front.read(csv);
    Optimizer next = Optimizer.builder(beam).startFrom(csv).build();
    assertThat(objectives).isEqualTo(result.front().toFront());
    assertThat(next).isNotNull();
  }
}
