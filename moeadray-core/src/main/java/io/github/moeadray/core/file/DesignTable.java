package io.github.moeadray.core.file;

import com.google.common.primitives.Ints;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Variable;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Domain;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.support.check.Checks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a column named after each variable. A permutation or a subset has one column, or
 * else one for each of its variables.
 */
final class DesignTable {
  final Sheet sheet;
  final HeaderMatcher matcher;
  final DesignColumns designs;
  private final List<Field> fields;
  private final int[] columns;
  private final Domain domain;

  /** Opens a file, refusing one whose header lacks a variable. */
  DesignTable(Problem problem, Path path) {

    List<Field> usual = Field.columnsOf(problem);
    List<String> variables =
        Stream.concat(namesOf(usual).stream(), problem.variables().stream().map(Variable::name))
            .toList();
    List<String> others =
        Stream.concat(
                problem.outputs().stream().map(Problem.Output::name),
                Stream.of(
                    ExtraColumns.ofLog("failure", problem), ExtraColumns.ofLog("seed", problem)))
            .toList();
    List<String> expected = new ArrayList<>(variables);
    expected.addAll(others);
    problem.variables().stream().map(Variable::labels).distinct().forEach(expected::addAll);
    problem.structures().forEach(structure -> expected.addAll(structure.labels()));
    TextFile file = TextFile.read(path, expected);
    matcher = new HeaderMatcher(variables, others);
    sheet =
        matcher.sheetOf(
            file,
            variables,
            "no row names the variables; add a header with "
                + Checks.listing(namesOf(usual))
                + ", and save as CSV UTF-8");
    fields = fieldsAmong(matcher.namesIn(sheet.header()), problem, usual);
    columns = matcher.require(sheet, namesOf(fields), "give each variable a column");
    domain = DefinedProblem.of(problem).domain();
    designs = new DesignColumns(DefinedProblem.of(problem), file, sheet, fields, columns);
  }

  /** Returns the rows, for a reader that also takes numbers from some other columns. */
  DataRows rows(int... others) {
    return new DataRows(
        sheet,
        Ints.concat(columns, others),
        Ints.concat(columnsWhere(DesignTable::isNumeric), others),
        columnsWhere(field -> domain.conditionsOf(field.index()).length == 0));
  }

  private int[] columnsWhere(Predicate<Field> test) {
    return IntStream.range(0, columns.length)
        .filter(i -> test.test(fields.get(i)))
        .map(i -> columns[i])
        .toArray();
  }

  private static boolean isNumeric(Field field) {
    return !(field.structure() instanceof ItemList)
        && field.variable().type() != Variable.Type.CHOICE
        && field.variable().type() != Variable.Type.CUSTOM;
  }

  private static List<String> namesOf(List<Field> fields) {
    return fields.stream().map(Field::name).toList();
  }

  /** Returns the usual fields, but for structures that the header spreads over many columns. */
  private static List<Field> fieldsAmong(Set<String> named, Problem problem, List<Field> usual) {
    List<Field> fields = new ArrayList<>();
    for (Field field : usual) {
      if (!named.contains(field.name()) && named.contains(field.variable().name())) {
        for (int i = field.index(); i < field.index() + field.size(); i++) {
          fields.add(new Field(i, problem.variables().get(i), null));
        }
      } else {
        fields.add(field);
      }
    }
    return fields;
  }
}
