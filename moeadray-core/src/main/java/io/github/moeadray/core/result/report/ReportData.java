package io.github.moeadray.core.result.report;

import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.Variables;
import io.github.moeadray.core.file.JsonWriter;
import io.github.moeadray.core.problem.VariableSpec;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.support.check.Durations;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes the JSON that the page's {@code data.js} describes and reads. */
record ReportData(Result result, Excerpt excerpt, Convergence convergence) {
  void writeTo(JsonWriter json) throws IOException {
    json.beginObject();
    writeCounts(json);
    json.newLine().name("settings").beginArray();
    for (Map.Entry<String, String> setting : result.settings().entrySet()) {
      json.values(List.of(setting.getKey(), setting.getValue()));
    }
    json.endArray();
    writeConvergence(json.newLine().name("convergence"));
    json.newLine().name("columns").beginArray();
    writeColumns(json);
    json.endArray().newLine().name("structures").beginArray();
    writeStructures(json);
    new LogData(this).writeTo(json.endArray().newLine().name("log"));
    json.endObject();
  }

  /** Returns the data of other rows. */
  ReportData with(Excerpt other) {
    return new ReportData(result, other, convergence);
  }

  void writeColumns(JsonWriter json) throws IOException {
    writeOutputs(json);
    writeVariables(json);
  }

  private void writeStructures(JsonWriter json) throws IOException {
    for (Problem.Structure structure : result.problem().structures()) {
      if (structure.firstIndex() < excerpt.variables()) {
        json.newLine().beginObject().name("name").value(structure.name());
        json.name("type").value(structure.type().name());
        json.name("first").value(structure.firstIndex()).name("most").value(structure.most());
        json.name("labels").values(structure.labels()).endObject();
      }
    }
  }

  private void writeCounts(JsonWriter json) throws IOException {
    Problem problem = result.problem();
    Solutions front = result.front();
    json.name("name").value(problem.name());
    json.name("stopReason").value(result.stopReason().name());
    json.name("evaluations").value(result.evaluations());
    json.name("failures").value(result.failures());
    json.name("generations").value(result.generations());
    json.name("replayed").value(result.replayedEvaluations());
    json.name("diverged").value(result.replayDiverged());
    json.name("time").value(Durations.rough(result.elapsed()));
    json.name("warnings").values(result.warnings());
    json.name("variableCount").value(problem.variables().size());
    json.name("fieldCount").value(Field.of(problem).size());
    long tracked =
        problem.outputs().stream().filter(o -> o.goal() == Problem.Output.Goal.TRACK).count();
    json.name("constraintCount")
        .value(problem.outputs().size() - problem.objectives().size() - tracked);
    json.name("trackedCount").value(tracked);
    json.name("frontSize").value(front.size());
    json.name("archiveSize").value(result.archiveSize());
    json.name("rowCount").value(excerpt.rows().size());
    json.name("knee").value(front.size() < 2 ? -1 : front.indexOf(front.knee().orElseThrow()));
  }

  private void writeConvergence(JsonWriter json) throws IOException {
    json.beginObject();
    json.name("measure").value(convergence.measure().name());
    json.name("samples").value(convergence.samples());
    json.name("evaluations")
        .values(
            convergence.readings().stream().mapToDouble(r -> (double) r.evaluations()).toArray());
    json.name("values")
        .values(convergence.readings().stream().mapToDouble(Convergence.Reading::value).toArray());
    json.endObject();
  }

  private void writeOutputs(JsonWriter json) throws IOException {
    List<Problem.Output> outputs = result.problem().outputs();
    double[][] columns = new double[excerpt.outputs().size()][excerpt.rows().size()];
    int row = 0;
    for (Solution solution : excerpt.rows()) {
      double[] values = solution.outputs();
      for (int i = 0; i < columns.length; i++) {
        columns[i][row] = values[excerpt.outputs().get(i)];
      }
      row++;
    }
    for (int i = 0; i < columns.length; i++) {
      Problem.Output output = outputs.get(excerpt.outputs().get(i));
      String role =
          switch (output.goal()) {
            case MINIMIZE -> "minimize";
            case MAXIMIZE -> "maximize";
            case CONSTRAIN -> "constraint";
            case TRACK -> "tracked";
          };
      beginColumn(json, output.name(), role, "real");
      if (Double.isFinite(output.lower())) {
        json.name("lower").value(output.lower());
      }
      if (Double.isFinite(output.upper())) {
        json.name("upper").value(output.upper());
      }
      json.name("values").values(columns[i]).endObject();
    }
  }

  private void writeVariables(JsonWriter json) throws IOException {
    List<Problem.Variable> variables = result.problem().variables();
    double[][] columns = new double[excerpt.variables()][excerpt.rows().size()];
    int row = 0;
    for (Solution solution : excerpt.rows()) {
      Variables design = solution.variables();
      double[] values = design.toArray();
      for (int i = 0; i < columns.length; i++) {
        columns[i][row] = design.isActive(i) ? values[i] : Double.NaN;
      }
      row++;
    }
    for (int i = 0; i < columns.length; i++) {
      Problem.Variable variable = variables.get(i);
      String kind =
          switch (variable.type()) {
            case REAL ->
                VariableSpec.isWhole(variable)
                    ? "integer"
                    : variable.step() > 0 ? "stepped" : "real";
            case LOG_REAL -> "log";
            case INTEGER, LOG_INTEGER -> "integer";
            case BOOLEAN, CHOICE -> "label";
          };
      beginColumn(json, variable.name(), "variable", kind);
      if (!variable.labels().isEmpty()) {
        json.name("labels").values(variable.labels());
      }
      json.name("values").values(columns[i]).endObject();
    }
  }

  private static void beginColumn(JsonWriter json, String name, String role, String kind)
      throws IOException {
    json.newLine()
        .beginObject()
        .name("name")
        .value(name)
        .name("role")
        .value(role)
        .name("kind")
        .value(kind);
  }
}
