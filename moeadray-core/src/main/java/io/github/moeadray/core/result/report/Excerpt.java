package io.github.moeadray.core.result.report;

import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.core.problem.OutputSpec;
import io.github.moeadray.core.support.text.Sampling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a result that a report holds, bounded so that a browser can open it.
 *
 * @param rows the whole front, then other members of the archive; or the least-violating design
 * @param outputs indexes of all objectives, then of the other outputs that fit
 * @param variables how many of the first variables fit
 */
record Excerpt(List<Solution> rows, List<Integer> outputs, int variables) {
  private static final int MOST_CELLS = 2_500_000;
  private static final int MOST_OTHER_COLUMNS = 2_000;
  private static final int MOST_ROWS_WITH_ARCHIVE = 5_000;
  private static final int MOST_CELLS_WITH_ARCHIVE = 250_000;

  static Excerpt of(Result result) {
    Problem problem = result.problem();
    List<Solution> rows = new ArrayList<>(result.front());
    List<Integer> outputs = indexes(problem, true);
    List<Integer> constraints = indexes(problem, false);
    result
        .leastViolating()
        .ifPresent(
            design -> {
              rows.add(design);
              putViolatedFirst(constraints, design);
            });

    int room = Math.min(MOST_OTHER_COLUMNS, MOST_CELLS / Math.max(1, rows.size()) - outputs.size());
    int variables =
        Math.min(problem.variables().size(), room - Math.min(constraints.size(), room / 2));
    outputs.addAll(constraints.subList(0, Math.min(constraints.size(), room - variables)));

    int mostRows =
        Math.min(MOST_ROWS_WITH_ARCHIVE, MOST_CELLS_WITH_ARCHIVE / (outputs.size() + variables));
    if (rows.size() < Math.min(mostRows, result.archiveSize())) {
      rows.addAll(archiveSample(result, mostRows - rows.size()));
    }
    return new Excerpt(rows, outputs, variables);
  }

  private static List<Integer> indexes(Problem problem, boolean objectives) {
    List<Problem.Output> outputs = problem.outputs();
    return new ArrayList<>(
        IntStream.range(0, outputs.size())
            .filter(i -> OutputSpec.isObjective(outputs.get(i)) == objectives)
            .boxed()
            .toList());
  }

  private static void putViolatedFirst(List<Integer> constraints, Solution design) {
    List<Problem.Output> outputs = design.problem().outputs();
    double[] values = design.outputs();
    constraints.sort(
        Comparator.comparing(
            i -> values[i] >= outputs.get(i).lower() && values[i] <= outputs.get(i).upper()));
  }

  /** Returns archive members outside the front, evenly spaced in the archive's order. */
  private static List<Solution> archiveSample(Result result, int most) {
    var front = new HashSet<>(result.front());
    List<Solution> others =
        result.archive().stream().filter(member -> !front.contains(member)).toList();
    return Sampling.evenly(others, most);
  }
}
