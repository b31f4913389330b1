package io.github.moeadray.core.file;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.core.problem.OutputSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a result in the JSON format that docs/formats.md defines. */
public final class JsonFile {
  private final JsonWriter json;
  private final JsonFields fields;
  private final List<Problem.Output> outputs;
  private final List<String> uncertaintyNames;

  private JsonFile(JsonWriter json, Problem problem) {
    this.json = json;
    fields = new JsonFields(json, problem);
    outputs = problem.outputs();
    uncertaintyNames = ExtraColumns.ofUncertainty(problem);
  }

  /** Replaces the file with the problem, the run's counts and settings, and the front. */
  public static void write(Result result, Path file) {
    AtomicFile.write(
        file,
        out -> {
          new JsonFile(new JsonWriter(out), result.problem()).result(result);
          out.write('\n');
        });
  }

  private void result(Result result) throws IOException {
    json.beginObject();
    member("format").value("moeadray-result");
    member("version")
        .value(
            switch (FormatLevel.of(result.problem())) {
              case PLAIN -> 1;
              case STRUCTURED -> 2;
              case EXTENDED -> 3;
            });
    member("problem").value(result.problem().name());
    declarations();
    if (result.problem().isNoisy()) {
      member("noisy").value(true);
      member("warnings").values(result.warnings());
    }
    run(result);
    Solutions front = result.front();
    member("front").beginArray();
    for (Solution solution : front) {
      json.newLine();
      solution(solution);
    }
    json.endArray();
    optional("knee", front.knee());
    optional("leastViolating", result.leastViolating());
    json.newLine().endObject();
  }

  private void declarations() throws IOException {
    member("variables").beginArray();
    fields.declare();
    json.endArray();
    member("outputs").beginArray();
    for (Problem.Output output : outputs) {
      json.newLine()
          .beginObject()
          .name("name")
          .value(output.name())
          .name("goal")
          .value(output.goal().name());
      if (OutputSpec.isLimited(output)) {
        json.name("lower").value(output.lower()).name("upper").value(output.upper());
      }
      if (output.prechecked()) {
        json.name("precheck").value(true);
      }
      json.endObject();
    }
    json.endArray();
  }

  private void run(Result result) throws IOException {
    member("stopReason").value(result.stopReason().name());
    // Many parsers round a 64-bit number, and a rounded seed repeats nothing.
    member("seed").value(Long.toString(result.seed()));
    member("evaluations").value(result.evaluations());
    member("failures").value(result.failures());
    member("failuresByCause").beginArray();
    for (EvaluationLog.FailureGroup group : result.log().failuresByCause()) {
      json.newLine().beginObject().name("cause").value(group.cause());
      json.name("count").value(group.count()).name("first").beginObject();
      fields.write(group.first().variables());
      json.endObject().endObject();
    }
    json.endArray();
    member("generations").value(result.generations());
    member("elapsedMillis").value(result.elapsed().toMillis());
    member("replayedEvaluations").value(result.replayedEvaluations());
    member("replayDiverged").value(result.replayDiverged());
    member("reusedEvaluations").value(result.reused().size());
    member("notReused").beginObject();
    for (Map.Entry<String, Long> reason : result.notReused().entrySet()) {
      json.name(reason.getKey()).value(reason.getValue());
    }
    json.endObject();
    member("archiveSize").value(result.archiveSize());
    member("settings").beginObject();
    for (Map.Entry<String, String> setting : result.settings().entrySet()) {
      json.name(setting.getKey()).value(setting.getValue());
    }
    json.endObject();
  }

  private void optional(String name, Optional<Solution> solution) throws IOException {
    member(name);
    if (solution.isPresent()) {
      solution(solution.get());
    } else {
      json.nullValue();
    }
  }

  private void solution(Solution solution) throws IOException {
    json.beginObject();
    fields.write(solution.variables());
    double[] values = solution.outputs();
    for (int i = 0; i < values.length; i++) {
      json.name(outputs.get(i).name()).value(values[i]);
    }
    List<Number> uncertainty = ExtraColumns.uncertainty(solution);
    for (int i = 0; i < uncertainty.size(); i++) {
      json.name(uncertaintyNames.get(i));
      if (uncertainty.get(i) instanceof Integer count) {
        json.value(count.longValue());
      } else {
        json.value(uncertainty.get(i).doubleValue());
      }
    }
    json.endObject();
  }

  private JsonWriter member(String name) throws IOException {
    return json.newLine().name(name);
  }
}
