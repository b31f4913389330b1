package io.github.moeadray.core.result.report;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.core.file.JsonWriter;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.result.log.VariableImportance;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes the part of the page's JSON that {@code data.js} calls its log. */
record LogData(ReportData report) {
  // An importance takes up to a second at this width, and a report should take no more than a few.
  private static final int MOST_IMPORTANCE_VARIABLES = 200;
  private static final int MOST_IMPORTANCES = 6;

  void writeTo(JsonWriter json) throws IOException {
    Result result = report.result();
    LogSample sample = LogSample.of(result, report.excerpt());
    List<LogSample.Row> rows = sample.rows();
    json.beginObject();
    json.name("size").value(result.log().size()).name("reused").value(result.reused().size());
    json.name("notReused").beginArray();
    for (Map.Entry<String, Long> reason : result.notReused().entrySet()) {
      writeCause(json, reason.getKey(), reason.getValue());
    }
    json.endArray().newLine().name("causes").beginArray();
    for (EvaluationLog.FailureGroup group : result.log().failuresByCause()) {
      writeCause(json, group.cause(), group.count());
    }
    json.endArray().newLine();
    json.name("counts").values(IntStream.of(sample.counts()).asDoubleStream().toArray());
    json.name("standings").values(rows.stream().map(row -> row.standing().name()).toList());
    json.newLine().name("ids").values(rows.stream().mapToDouble(LogSample.Row::id).toArray());
    json.newLine().name("failures").values(rows.stream().map(LogSample.Row::failure).toList());
    json.newLine().name("columns").beginArray();
    report.with(sample.excerpt()).writeColumns(json);
    json.endArray().newLine().name("importances").beginArray();
    writeImportances(json);
    json.endArray().endObject();
  }

  private static void writeCause(JsonWriter json, String text, long count) throws IOException {
    json.beginObject().name("text").value(text).name("count").value(count).endObject();
  }

  private void writeImportances(JsonWriter json) throws IOException {
    Result result = report.result();
    Problem problem = result.problem();
    List<EvaluationLog.Entry> all = LogSample.allOf(result);
    if (problem.variables().size() > MOST_IMPORTANCE_VARIABLES
        || Field.columnsOf(problem).size() < 2
        || all.isEmpty()) {
      return;
    }
    for (int index : report.excerpt().outputs().stream().limit(MOST_IMPORTANCES).toList()) {
      String output = problem.outputs().get(index).name();
      EvaluationLog.Importance importance =
          result.reused().isEmpty()
              ? result.log().importance(output)
              : VariableImportance.of(problem, all, output);
      json.newLine().beginObject().name("output").value(output);
      json.name("explained").value(importance.explained());
      json.name("doubt").value(importance.doubt().orElse(""));
      json.name("names").values(List.copyOf(importance.keySet()));
      json.name("shares").values(importance.values().stream().mapToDouble(s -> s).toArray());
      json.endObject();
    }
  }
}
