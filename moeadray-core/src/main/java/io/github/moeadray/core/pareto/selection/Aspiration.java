package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.support.check.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The levels that a user hopes for in some or all objectives, minimized. Immutable. */
public final class Aspiration {
  // NaN for an objective that has no level.
  private final double[] levels;
  private final String text;

  private Aspiration(double[] levels, String text) {
    this.levels = levels;
    this.text = text;
  }

  /** Checks levels that are given by name, in the user's units and signs. */
  public static Aspiration of(
      List<Problem.Output> objectives, Map<String, ? extends Number> given) {
    if (Checks.notNull("levels", given).isEmpty()) {
      throw Checks.refusal("levels", given, "give at least one objective a level");
    }
    double[] levels = new double[objectives.size()];
    Arrays.fill(levels, Double.NaN);
    given.forEach(
        (name, level) -> {
          int index = Checks.indexOfObjective(objectives, name);
          String item = "The level of '" + name + "'";
          double value = Checks.notNull(item, level).doubleValue();
          if (!Double.isFinite(value)) {
            throw Checks.refusal(item, value, "use a finite number, or leave the objective out");
          }
          levels[index] = Scoring.sign(objectives.get(index)) * value + 0.0;
        });
    var text = new StringJoiner(", ");
    for (int j = 0; j < levels.length; j++) {
      if (!Double.isNaN(levels[j])) {
        text.add(objectives.get(j).name() + " " + given.get(objectives.get(j).name()));
      }
    }
    return new Aspiration(levels, text.toString());
  }

  /** Returns whether an objective has a level. */
  public boolean names(int objective) {
    return !Double.isNaN(levels[objective]);
  }

  /** Returns the levels, with those of a vector for the objectives that have none. */
  double[] completedBy(double[] vector) {
    double[] completed = vector.clone();
    Arrays.setAll(completed, j -> names(j) ? levels[j] : vector[j]);
    return completed;
  }

  /** Returns whether a vector is at least as good as every level. */
  boolean isMetBy(double[] vector) {
    for (int j = 0; j < levels.length; j++) {
      if (vector[j] > levels[j]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the objectives that have a level, ascending. */
  int[] named() {
    return IntStream.range(0, levels.length).filter(this::names).toArray();
  }

  @Override
  public String toString() {
    return text;
  }
}
