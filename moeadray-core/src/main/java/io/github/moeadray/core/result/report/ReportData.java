package io.github.moeadray.core.result.report;

import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.Variables;
import io.github.moeadray.core.file.JsonWriter;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.VariableSpec;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.support.check.Durations;
import io.github.moeadray.core.support.text.Texts;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Writes the JSON that the page's {@code data.js} describes and reads. */
record ReportData(Result result, Excerpt excerpt, Convergence convergence, List<String> outlook) {
  // Of all custom values in a table together. Beyond it each is cut, but not below the second.
  private static final int MOST_TEXT_CHARS = 5_000_000;
  private static final int LEAST_TEXT_CHARS = 20;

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
    return new ReportData(result, other, convergence, outlook);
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
    json.name("outlook").values(outlook);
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
    if (problem.isNoisy()) {
      json.name("samples").values(excerpt.rows().stream().mapToDouble(Solution::samples).toArray());
    }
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
      boolean counts =
          output.goal() == Problem.Output.Goal.TRACK
              && DoubleStream.of(columns[i]).allMatch(value -> value == (int) value);
      beginColumn(json, output.name(), role, counts ? "integer" : "real");
      if (Double.isFinite(output.lower())) {
        json.name("lower").value(output.lower());
      }
      if (Double.isFinite(output.upper())) {
        json.name("upper").value(output.upper());
      }
      double[] errors =
          excerpt.rows().stream().mapToDouble(s -> s.standardError(output.name())).toArray();
      if (DoubleStream.of(errors).anyMatch(error -> error > 0)) {
        json.name("errors").values(errors);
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
            case CUSTOM -> "text";
          };
      beginColumn(json, variable.name(), "variable", kind);
      if (!variable.labels().isEmpty()) {
        json.name("labels").values(variable.labels());
      } else if (variable.type() == Problem.Variable.Type.CUSTOM) {
        json.name("labels").values(indexTexts(i, columns[i]));
      }
      json.name("values").values(columns[i]).endObject();
    }
  }

  /** Returns a custom variable's distinct texts in order, and puts their indexes in its column. */
  private List<String> indexTexts(int variable, double[] column) {
    int customs = DefinedProblem.of(result.problem()).domain().customs().size();
    int most = Math.max(LEAST_TEXT_CHARS, MOST_TEXT_CHARS / customs / Math.max(1, column.length));
    List<String> texts =
        excerpt.rows().stream()
            .map(row -> Design.customOf(row.variables(), variable).text())
            .map(text -> text.length() > most ? Texts.list(text, most) : text)
            .toList();
    List<String> sorted = texts.stream().distinct().sorted().toList();
    Arrays.setAll(
        column,
        row ->
            Double.isNaN(column[row])
                ? Double.NaN
                : Collections.binarySearch(sorted, texts.get(row)));
    return sorted;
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
