package io.github.moeadray.core.file;

import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.Domain;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.CustomValue;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.kind.ItemList;
import io.github.moeadray.core.problem.kind.Misfit;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a valid design from each row of a table. The cells of inactive variables are ignored. */
final class DesignColumns {
  private final TextFile file;
  private final Sheet sheet;
  private final DefinedProblem problem;
  private final Domain domain;
  private final Map<Integer, Integer> columnOfVariable = new HashMap<>();
  private final List<Reader> readers = new ArrayList<>();

  private record Reader(int index, Cell cell) {}

  private interface Cell {
    void read(Row row, double[] numbers);
  }

  /** Takes the column of each field. */
  DesignColumns(
      DefinedProblem problem, TextFile file, Sheet sheet, List<Field> fields, int[] columns) {
    this.file = file;
    this.sheet = sheet;
    this.problem = problem;
    domain = problem.domain();
    for (int i = 0; i < columns.length; i++) {
      Field field = fields.get(i);
      Cell cell =
          field.structure() instanceof ItemList list
              ? listCell(list, columns[i])
              : numberCell(field, columns[i]);
      readers.add(new Reader(field.index(), cell));
      columnOfVariable.put(field.index(), columns[i]);
    }
    // A choice has fewer conditions than what depends on it, and so is read first.
    readers.sort(Comparator.comparingInt(reader -> domain.conditionsOf(reader.index).length));
  }

  /** Returns a row's design, refusing a bad cell with its line and column. */
  Design read(Row row) {
    double[] numbers = domain.fixedNumbers();
    for (Reader reader : readers) {
      if (domain.isActive(reader.index, numbers)) {
        reader.cell.read(row, numbers);
      }
    }
    for (Structure structure : domain.structures()) {
      double[] values = structure.valuesIn(numbers);
      try {
        structure.check(values);
      } catch (Misfit e) {
        throw new OutOfDomain(
            structure.name(),
            file.error(row.line(), "'" + structure.name() + "' " + e.getMessage()));
      }
      structure.put(values, numbers);
    }
    return Design.of(problem, numbers, custom -> customCell(custom, row));
  }

  private CustomValue customCell(Custom<?> custom, Row row) {
    int column = Objects.requireNonNull(columnOfVariable.get(custom.index()));
    String cell = row.cells().get(column);
    // No list of labels can confirm a guess at the code page.
    file.requireDecoded(row, cell);
    try {
      return custom.read(CellText.unescape(cell));
    } catch (Misfit e) {
      IllegalArgumentException error =
          file.error(row.line(), "'" + custom.name() + "' " + e.getMessage());
      throw cell.isBlank() ? error : new OutOfDomain(custom.name(), error);
    }
  }

  private Cell numberCell(Field field, int column) {
    var reader = new VariableColumn(field.variable(), domain.stepsOf(field.index()), sheet, column);
    return (row, numbers) -> numbers[field.index()] = reader.read(row);
  }

  private Cell listCell(ItemList list, int column) {
    var labels = new Vocabulary(list.labels());
    return (row, numbers) -> {
      List<String> words = list.items().split(CellText.unescape(row.cells().get(column)));
      int[] listed = new int[words.size()];
      for (int i = 0; i < listed.length; i++) {
        listed[i] = labels.indexOf(words.get(i));
        if (listed[i] == Vocabulary.UNKNOWN) {
          throw new OutOfDomain(
              list.name(),
              sheet.error(
                  row,
                  column,
                  "which has '"
                      + Texts.name(words.get(i))
                      + "' at index "
                      + i
                      + "; use "
                      + list.items()));
        }
      }
      try {
        list.put(list.valuesOfList(listed), numbers);
      } catch (Misfit e) {
        throw new OutOfDomain(list.name(), sheet.error(row, column, "which " + e.getMessage()));
      }
    };
  }
}
