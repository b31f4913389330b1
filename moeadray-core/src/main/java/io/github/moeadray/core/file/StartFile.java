package io.github.moeadray.core.file;

import io.github.moeadray.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads starting points from a CSV file with a column named after each variable. */
public final class StartFile {
  private StartFile() {}

  /** Returns the numbers of each row's design, all valid. */
  public static List<double[]> read(Problem problem, Path path) {
    var table = new DesignTable(problem, path);
    var budget = new ValueBudget(table.sheet.file(), problem.variables().size());
    List<double[]> designs = new ArrayList<>();
    for (Row row : table.rows()) {
      budget.spend(row);
      try {
        designs.add(table.designs.read(row));
      } catch (OutOfDomain e) {
        throw e.refusal;
      }
    }
    return designs;
  }
}
