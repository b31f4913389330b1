package io.github.moeadray.core.file;

import io.github.moeadray.Problem.Variable;
import io.github.moeadray.core.problem.kind.Steps;
import io.github.moeadray.core.support.check.Checks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one variable's values from a column. */
final class VariableColumn {
  // A spreadsheet saves booleans in its own language.
  private static final Set<String> TRUE =
      Set.of("true", "1", "1.0", "yes", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar");
  private static final Set<String> FALSE =
      Set.of("false", "0", "0.0", "no", "falsch", "faux", "falso", "onwaar");
  private static final int LEAST_DIGITS_SAVED = 6;

  private final Variable variable;
  private final @Nullable Steps steps;
  private final Sheet sheet;
  private final int column;
  private final Vocabulary labels;

  VariableColumn(Variable variable, @Nullable Steps steps, Sheet sheet, int column) {
    this.variable = variable;
    this.steps = steps;
    this.sheet = sheet;
    this.column = column;
    labels = new Vocabulary(variable.labels());
  }

  /** Returns the value as a number within the variable's bounds. */
  double read(Row row) {
    return switch (variable.type()) {
      case REAL, LOG_REAL -> steps != null ? stepped(row, steps) : real(row);
      case INTEGER, LOG_INTEGER -> integer(row);
      case BOOLEAN -> bool(row);
      case CHOICE -> choice(row);
      case CUSTOM -> 0; // Its value is kept beside the numbers.
    };
  }

  private double real(Row row) {
    double value = sheet.number(row, column);
    double nearest = Math.max(variable.lower(), Math.min(variable.upper(), value));
    if (nearest != value && !roundsTo(nearest, value)) {
      throw outOfDomain(
          row, "which is out of bounds; use " + variable.lower() + " to " + variable.upper());
    }
    return nearest;
  }

  private double stepped(Row row, Steps grid) {
    double value = sheet.number(row, column);
    double nearest = grid.valueAt(grid.levelOf(value));
    if (Double.isNaN(grid.snap(value)) && !roundsTo(nearest, value)) {
      throw outOfDomain(
          row,
          "which is none of the steps; use "
              + variable.lower()
              + " to "
              + variable.upper()
              + " in steps of "
              + variable.step());
    }
    return nearest;
  }

  /** Tells whether a value is a bound that a spreadsheet saved with fewer digits. */
  private static boolean roundsTo(double bound, double value) {
    BigDecimal saved = BigDecimal.valueOf(value).stripTrailingZeros();
    var digits = new MathContext(Math.max(LEAST_DIGITS_SAVED, saved.precision()));
    return BigDecimal.valueOf(bound).round(digits).compareTo(saved) == 0;
  }

  private double integer(Row row) {
    double value = sheet.number(row, column);
    if (value != Math.rint(value) || value < variable.lower() || value > variable.upper()) {
      throw outOfDomain(
          row,
          "which does not fit; use a whole number from "
              + (int) variable.lower()
              + " to "
              + (int) variable.upper());
    }
    return value + 0.0;
  }

  private double bool(Row row) {
    String word = CellText.fold(row.cells().get(column));
    if (!TRUE.contains(word) && !FALSE.contains(word)) {
      throw sheet.error(row, column, "which is no boolean; use true or false");
    }
    return TRUE.contains(word) ? 1 : 0;
  }

  private double choice(Row row) {
    String cell = row.cells().get(column);
    int index = labels.indexOf(CellText.unescape(cell));
    if (index == Vocabulary.UNKNOWN) {
      index = labels.indexOf(cell);
    }
    if (index == Vocabulary.UNKNOWN && Numeral.isNumber(cell)) {
      index = labels.indexOf(sheet.number(row, column));
    }
    if (index == Vocabulary.UNKNOWN) {
      throw outOfDomain(
          row, "which is none of the choices; use one of " + Checks.listing(variable.labels()));
    }
    return index;
  }

  private RuntimeException outOfDomain(Row row, String cause) {
    IllegalArgumentException error = sheet.error(row, column, cause);
    return row.cells().get(column).isBlank() ? error : new OutOfDomain(variable.name(), error);
  }
}
