package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.benchmarks.problem.Subject;
import io.github.moeadray.benchmarks.table.Csv;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One contest: a problem, a budget, the most points to return, and the scale of the score.
 *
 * @param recorded each peer's mean score, or only the best one's, by its column in the resource
 * @param bestWithArchive the best peer's mean when scored on all it evaluated; NaN if not known
 * @param landmarks other recorded scores to show, by title; none decides whether the row is won
 */
public record Row(
    String name,
    String suite,
    Subject subject,
    int evaluations,
    int size,
    List<Double> ideal,
    List<Double> nadir,
    Map<String, Double> recorded,
    double bestWithArchive,
    Map<String, Double> landmarks) {

  private static final List<String> RESOURCES =
      List.of(
          "rows.csv",
          "discrete.csv",
          "constrained-hard.csv",
          "constrained-moved.csv",
          "pieces.csv",
          "mixed.csv",
          "short-budget.csv");
  private static final String BEST_PEER = "best_peer";
  private static final String WITH_ARCHIVE = "best_peer_with_archive";
  private static final Map<String, String> LANDMARK_TITLES =
      Map.of(
          "local_search", "Local search",
          "ceiling", "Ceiling",
          "optuna_tpe", "TPE",
          "optuna_gp", "GP",
          "moeadray_0_1", "0.1.0");

  /** Returns the rows of the suite {@code unseen}, which no tuning may run. */
  static List<Row> unseen() {
    return Csv.read(Row.class, "unseen.csv").stream().map(Row::of).toList();
  }

  /** Returns every other recorded row, in the order of the resources. */
  public static List<Row> all() {
    return RESOURCES.stream()
        .flatMap(resource -> Csv.read(Row.class, resource).stream())
        .map(Row::of)
        .toList();
  }

  /** Returns this row with another budget. The recorded figures stay those of the old one. */
  public Row withEvaluations(int count) {
    return new Row(
        name, suite, subject, count, size, ideal, nadir, recorded, bestWithArchive, landmarks);
  }

  /** Returns this row on another scale, for which nothing is recorded. */
  Row withScale(List<Double> newIdeal, List<Double> newNadir) {
    return new Row(
        name,
        suite,
        subject,
        evaluations,
        size,
        newIdeal,
        newNadir,
        Map.of(),
        Double.NaN,
        Map.of());
  }

  /** Returns the best recorded mean of a peer without an archive; NaN if there is none. */
  double bestRecorded() {
    return recorded.values().stream().max(Double::compare).orElse(Double.NaN);
  }

  /** Returns whether a run is scored on all it evaluated, as this row's peers were. */
  boolean scoresAllEvaluated() {
    return suite.equals("short-budget");
  }

  /** Returns whether the row's peers include algorithms that a command here can run. */
  boolean hasLivePeers() {
    return !subject.isDiscrete() && !recorded.containsKey(BEST_PEER);
  }

  static Subject subjectOf(Csv line) {
    return new Subject(
        Subject.Source.valueOf(line.text("source")), line.text("class"), line.words("arguments"));
  }

  private static Row of(Csv line) {
    Map<String, Double> recorded = new LinkedHashMap<>();
    Map<String, Double> landmarks = new LinkedHashMap<>();
    for (String column : line.cells().keySet()) {
      if (line.text(column).isEmpty()) {
        continue;
      }
      if (column.matches("(jmetal|moeaf)_.*") || column.equals(BEST_PEER)) {
        recorded.put(column, line.number(column));
      } else if (LANDMARK_TITLES.containsKey(column)) {
        landmarks.put(LANDMARK_TITLES.get(column), line.number(column));
      }
    }
    return new Row(
        line.text("problem"),
        line.text("suite"),
        subjectOf(line),
        (int) line.number("evaluations"),
        (int) line.number("size"),
        line.numbers("ideal"),
        line.numbers("nadir"),
        recorded,
        line.cells().containsKey(WITH_ARCHIVE) ? line.number(WITH_ARCHIVE) : Double.NaN,
        landmarks);
  }
}
