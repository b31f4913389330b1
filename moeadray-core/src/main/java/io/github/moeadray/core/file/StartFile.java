package io.github.moeadray.core.file;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.Design;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads starting points from a CSV file with a column named after each variable. */
public final class StartFile {
  private StartFile() {}

  /** Returns each row's design. */
  public static List<Design> read(Problem problem, Path path) {
    var table = new DesignTable(problem, path);
    var budget = new ValueBudget(table.sheet.file(), problem.variables().size());
    List<Design> designs = new ArrayList<>();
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
