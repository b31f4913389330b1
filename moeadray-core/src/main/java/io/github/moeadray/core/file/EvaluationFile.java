package io.github.moeadray.core.file;

import static io.github.moeadray.core.file.HeaderMatcher.MISSING;

import com.google.common.primitives.Ints;
import io.github.moeadray.Outputs;
import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.OutputSpec;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads evaluations from a CSV file with a column named after each variable and output. */
public final class EvaluationFile {
  /** How programs and spreadsheets write that there is no finite number. */
  private static final Pattern NO_VALUE =
      Pattern.compile("'?(|[-+]?(nan|inf|infinity|∞)|n/?a|null|none|[-–—]|#[a-z/0-9]+[!?]?)");

  /** States of Optuna's trials. A pruned one has a value, but not the final one. */
  private static final Set<String> UNFINISHED = Set.of("PRUNED", "FAIL", "RUNNING", "WAITING");

  /** Takes the rows in order. */
  public interface Receiver {
    /** Takes a valid design, with NaN for each output that is not finite or has no column. */
    void evaluated(Design design, double[] outputs);

    /** Hears of a row that states a failure. */
    void failed();

    /** Hears of a row in which a variable or a structure has a value that is none of its own. */
    void outOfDomain(String variable);
  }

  private EvaluationFile() {}

  /**
   * Reads every row. Only prechecks and tracked outputs may lack a column, and a malformed cell is
   * refused.
   */
  public static void read(Problem problem, Path path, Receiver receiver) {
    var table = new DesignTable(problem, path);
    Sheet sheet = table.sheet;
    table.matcher.require(
        sheet,
        problem.outputs().stream()
            .filter(o -> !OutputSpec.isDispensable(o))
            .map(Problem.Output::name)
            .toList(),
        "give each output a column of that name, or use startFrom() to evaluate these designs");
    int[] columns =
        table.matcher.find(sheet, problem.outputs().stream().map(Problem.Output::name).toList());
    int failures = table.matcher.find(sheet, List.of(ExtraColumns.ofLog("failure", problem)))[0];
    int seeds =
        problem.isNoisy()
            ? table.matcher.find(sheet, List.of(ExtraColumns.ofLog("seed", problem)))[0]
            : MISSING;
    int states = HeaderMatcher.optunaStates(sheet.header());
    for (Row row : table.rows(IntStream.of(columns).filter(c -> c != MISSING).toArray())) {
      double[] outputs = IntStream.of(columns).mapToDouble(c -> output(sheet, row, c)).toArray();
      if (failures != MISSING && cell(row, failures).isEmpty()) {
        // In a log, what an evaluation lacks without having failed was left unset.
        Arrays.setAll(outputs, i -> Double.isNaN(outputs[i]) ? Outputs.UNSET : outputs[i]);
      }
      boolean failed =
          !cell(row, failures).isEmpty() && !DefinedProblem.of(problem).areUsable(outputs);
      if (failed || UNFINISHED.contains(cell(row, states))) {
        receiver.failed();
        continue;
      }
      Design design;
      try {
        design = table.designs.read(row);
      } catch (OutOfDomain e) {
        receiver.outOfDomain(e.variable);
        continue;
      }
      // A seed only tells repeats apart, so one of another program may be left out.
      Integer seed = Ints.tryParse(cell(row, seeds));
      receiver.evaluated(seed == null || seed < 0 ? design : design.withSeed(seed), outputs);
    }
  }

  private static String cell(Row row, int column) {
    return column != MISSING && column < row.cells().size() ? row.cells().get(column).strip() : "";
  }

  private static double output(Sheet sheet, Row row, int column) {
    if (column == MISSING || NO_VALUE.matcher(CellText.fold(row.cells().get(column))).matches()) {
      return Double.NaN;
    }
    return sheet.number(row, column);
  }
}
