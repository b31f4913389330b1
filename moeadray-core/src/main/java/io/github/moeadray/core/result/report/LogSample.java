package io.github.moeadray.core.result.report;

import com.google.common.primitives.Doubles;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.core.result.log.EntryList;
import io.github.moeadray.core.support.text.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The evaluations that a report shows: an even sample of each standing, so that a few failures are
 * not lost among many successes.
 *
 * @param counts how many the result holds of each standing
 */
record LogSample(List<Row> rows, int[] counts, Excerpt excerpt) {
  private static final int MOST_OUTPUTS = 120;
  private static final int MOST_VARIABLES = 200;
  private static final int MOST_ROWS_OF_EACH = 1000;
  private static final int MOST_CELLS_OF_EACH = 20_000;

  /** How an evaluation fared. The page knows these by their order. */
  enum Standing {
    NON_DOMINATED,
    DOMINATED,
    INFEASIBLE,
    FAILED
  }

  /**
   * One evaluation.
   *
   * @param id counted back from -1 if it was reused; NaN if it came after the end of a partial log
   */
  record Row(Solution solution, Standing standing, double id, String failure) {}

  /** Returns what was reused, then the run's own log. */
  static List<EvaluationLog.Entry> allOf(Result result) {
    int count = result.reused().size() + result.log().size();
    return new EntryList(result.problem(), result.reused(), result.log(), count, List.of());
  }

  static LogSample of(Result result, Excerpt front) {
    List<Integer> outputs = front.outputs().stream().limit(MOST_OUTPUTS).toList();
    int variables = Math.min(front.variables(), MOST_VARIABLES);
    int most = Math.min(MOST_ROWS_OF_EACH, MOST_CELLS_OF_EACH / (outputs.size() + variables));
    Set<Object> best = result.archive().stream().map(LogSample::keyOf).collect(Collectors.toSet());
    List<EvaluationLog.Entry> all = allOf(result);
    List<Standing> standings = all.stream().map(entry -> standingOf(entry, best)).toList();
    int reused = result.reused().size();
    List<Row> rows = new ArrayList<>();
    int[] counts = new int[Standing.values().length];
    int next = 0;
    for (Standing standing : Standing.values()) {
      List<Integer> indexes =
          IntStream.range(0, all.size()).filter(i -> standings.get(i) == standing).boxed().toList();
      counts[next++] = indexes.size();
      for (int index : Sampling.evenly(indexes, most)) {
        EvaluationLog.Entry entry = all.get(index);
        double id = index < reused ? index - reused : (double) entry.id();
        rows.add(new Row(entry, standing, id, entry.failure().orElse("")));
      }
    }
    if (result.log().isPartial()) {
      Set<Solution> shown = rows.stream().map(Row::solution).collect(Collectors.toSet());
      Sampling.evenly(result.front(), most).stream()
          .filter(member -> !shown.contains(member))
          .forEach(member -> rows.add(new Row(member, Standing.NON_DOMINATED, Double.NaN, "")));
    }
    return new LogSample(
        rows, counts, new Excerpt(rows.stream().map(Row::solution).toList(), outputs, variables));
  }

  private static Standing standingOf(EvaluationLog.Entry entry, Set<Object> best) {
    if (!entry.feasible()) {
      return entry.failure().isPresent() ? Standing.FAILED : Standing.INFEASIBLE;
    }
    return best.contains(keyOf(entry)) ? Standing.NON_DOMINATED : Standing.DOMINATED;
  }

  /** Returns what an evaluation has in common with its member of the archive. */
  private static Object keyOf(Solution solution) {
    if (solution.problem().isNoisy()) {
      return solution.variables();
    }
    // Adding zero turns -0.0 into 0.0.
    return Doubles.asList(Arrays.stream(solution.objectives()).map(value -> value + 0.0).toArray());
  }
}
