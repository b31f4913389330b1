package io.github.moeadray.core.file.front;

import io.github.moeadray.Front;
import io.github.moeadray.Problem.Output.Goal;
import io.github.moeadray.core.file.DataRows;
import io.github.moeadray.core.file.HeaderMatcher;
import io.github.moeadray.core.file.Heading;
import io.github.moeadray.core.file.Numeral;
import io.github.moeadray.core.file.Row;
import io.github.moeadray.core.file.Sheet;
import io.github.moeadray.core.file.TextFile;
import io.github.moeadray.core.file.front.FrontBuilder.Sets;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.support.check.Checks;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads some columns of a table: those that its header marks as objectives, or the caller names.
 */
final class HeadedTable {
  private static final Pattern MOEA_HEADING = Pattern.compile("(Var|Obj|Constr)\\d+");

  private HeadedTable() {}

  /** Returns the named columns, in that order. */
  static List<Front> readNamed(TextFile file, List<String> wanted, Sets sets) {
    List<String> names = wanted.stream().map(Heading::withoutRole).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw Checks.refusal("The list of columns", Checks.listing(wanted), "name each only once");
    }
    var matcher = new HeaderMatcher(List.of(), names);
    Sheet sheet =
        matcher.sheetOf(
            file,
            names,
            "no row names any of " + Checks.listing(names) + "; check the names, or add a header");
    List<String> present = Heading.of(sheet.header()).stream().map(Heading::name).toList();
    int[] columns = matcher.require(sheet, names, "use some of " + Checks.listing(present));
    var points = new FrontBuilder(sheet, new Axes(names, goalsOf(sheet, columns)), sets);
    new DataRows(sheet, columns, columns, columns).forEach(row -> points.add(row, columns));
    return points.toFronts();
  }

  /** Returns the marked objectives; empty if no header marks any. */
  static Optional<List<Front>> readMarked(TextFile file, Sets sets) {
    return Sheet.withHeader(file, row -> objectiveColumns(row).length)
        .map(sheet -> readMarked(sheet, sets));
  }

  private static List<Front> readMarked(Sheet sheet, Sets sets) {
    List<Heading> headings = Heading.of(sheet.header());
    int[] columns = objectiveColumns(sheet.header());
    List<String> names = IntStream.of(columns).mapToObj(c -> headings.get(c).name()).toList();
    names.forEach(name -> sheet.file().requireDecoded(sheet.header(), name));
    var points = new FrontBuilder(sheet, new Axes(names, goalsOf(sheet, columns)), sets);
    int[] values = IntStream.rangeClosed(0, columns[columns.length - 1]).toArray();
    boolean numbersFirst = false;
    for (Row row : new DataRows(sheet, values, columns, columns)) {
      points.add(row, columns);
      // An inactive variable is blank, but then a later one has a value.
      if (row.indent() == 0 || row.indent() >= columns[0]) {
        boolean numberFirst = Numeral.isNumber(row.cells().get(0));
        if (numbersFirst && !numberFirst) {
          throw sheet.error(row, 0, "unlike the numbers above it; remove totals and notes");
        }
        numbersFirst = numberFirst;
      }
    }
    return points.toFronts();
  }

  private static int[] objectiveColumns(Row row) {
    List<Heading> headings = Heading.of(row);
    boolean moea =
        headings.stream()
            .allMatch(heading -> MOEA_HEADING.matcher(heading.name().strip()).matches());
    Predicate<Heading> objective = h -> h.isObjective() || (moea && h.name().startsWith("Obj"));
    int[] columns =
        IntStream.range(0, headings.size()).filter(i -> objective.test(headings.get(i))).toArray();
    // In a row of values, such a text is a label.
    return columns.length > 0 && row.cells().stream().anyMatch(Numeral::isNumber)
        ? new int[0]
        : columns;
  }

  private static List<Goal> goalsOf(Sheet sheet, int[] columns) {
    List<Heading> headings = Heading.of(sheet.header());
    return IntStream.of(columns)
        .mapToObj(
            c -> headings.get(c).role() == Heading.Role.MAXIMIZE ? Goal.MAXIMIZE : Goal.MINIMIZE)
        .toList();
  }
}
