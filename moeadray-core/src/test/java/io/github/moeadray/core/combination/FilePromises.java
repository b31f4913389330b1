package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.github.moeadray.AskTell;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Front;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

/** What a run writes reads back, bit for bit. */
final class FilePromises {
  private FilePromises() {}

  static void check(Trial trial, Path folder) throws IOException {
    Result result = trial.result();
    if (result.foundFeasible()) {
      Path csv = folder.resolve("front.csv");
      result.writeCsv(csv);
      assertThat(Front.read(csv).toArray())
          .as("the CSV file's objectives")
          .isDeepEqualTo(
              result.front().stream().map(Solution::objectives).toArray(double[][]::new));
      assertReusable(csv, result.front(), result.problem());
    }
    if (result.evaluations() > result.failures()) {
      Path csv = folder.resolve("log.csv");
      result.log().writeCsv(csv);
      assertReusable(csv, result.log(), result.problem());
    }
    Path json = folder.resolve("result.json");
    result.writeJson(json);
    checkJson((Map<?, ?>) JsonReader.read(Files.readString(json)), result);
  }

  /** Returns what the journal holds, which must be the log but for the failures of an outage. */
  static List<Evaluated> checkJournal(Trial trial, Path journal) {
    List<Evaluated> recorded = Evaluated.of(EvaluationLog.read(journal));
    Multiset<Evaluated> lost = HashMultiset.create(trial.paid());
    assertThat(recorded.stream().filter(e -> !lost.remove(e)).toList())
        .as("in the journal, but never evaluated")
        .isEmpty();
    boolean mayForget = trial.endedInDoubt();
    assertThat(lost.stream().filter(e -> !(mayForget && e.failed())))
        .as("evaluated, but not in the journal")
        .isEmpty();
    return recorded;
  }

  private static void assertReusable(Path file, List<? extends Solution> written, Problem problem) {
    Set<List<Object>> seen = new HashSet<>();
    List<Evaluated> all = Evaluated.of(written);
    List<Evaluated> expected = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Evaluated e = all.get(i);
      if (!e.failed()
          && seen.add(
              List.of(e.key(), problem.isNoisy() ? written.get(i).variables().seed() : 0))) {
        expected.add(e);
      }
    }
    // A termination that is met at once spares the search.
    Optimizer reader =
        Optimizer.builder(problem)
            .seed(1)
            .populationSize(2)
            .reuse(file)
            .termination(progress -> true)
            .build();
    try (AskTell run = reader.askTell()) {
      assertThat(Evaluated.of(run.result().reused()))
          .as("%s read back", file.getFileName())
          .isEqualTo(expected);
    }
  }

  private static void checkJson(Map<?, ?> json, Result result) {
    Map<String, Object> counts =
        Map.of(
            "seed", Long.toString(result.seed()),
            "stopReason", result.stopReason().name(),
            "evaluations", (double) result.evaluations(),
            "failures", (double) result.failures(),
            "archiveSize", (double) result.archiveSize());
    counts.forEach(
        (name, value) -> assertThat(json.get(name)).as("JSON's %s", name).isEqualTo(value));
    assertThat(json.get("front"))
        .as("JSON's front")
        .isEqualTo(result.front().stream().map(FilePromises::asJson).toList());
    assertThat(json.get("leastViolating"))
        .as("JSON's leastViolating")
        .isEqualTo(result.leastViolating().map(FilePromises::asJson).orElse(null));
  }

  private static Map<String, Object> asJson(Solution solution) {
    Problem problem = solution.problem();
    Variables x = solution.variables();
    double[] numbers = Numbers.of(problem.variables(), x);
    Map<String, Object> members = Numbers.byName(problem.variables(), numbers);
    members.replaceAll((name, value) -> x.isActive(name) ? value : null);
    for (Problem.Structure structure : problem.structures()) {
      String name = structure.name();
      members.keySet().removeIf(member -> member.startsWith(name + "["));
      DoubleStream items =
          structure.type() == Problem.Structure.Type.SUBSET
              ? Arrays.stream(x.subset(name)).asDoubleStream()
              : Arrays.stream(numbers).skip(structure.firstIndex()).limit(structure.size());
      members.put(name, x.isActive(name) ? items.boxed().toList() : null);
    }
    problem.outputs().forEach(output -> members.put(output.name(), solution.value(output.name())));
    if (problem.isNoisy()) {
      members.put("samples", (double) solution.samples());
      for (Problem.Output output : problem.outputs()) {
        double error = solution.standardError(output.name());
        members.put("standard error of " + output.name(), Double.isFinite(error) ? error : null);
      }
    }
    return members;
  }
}
