package io.github.moeadray.core.problem.kind;

import io.github.moeadray.Problem;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * That a choice, a boolean or an integer has one of some values. A variable is active if all its
 * conditions hold, among which are those of the choices that it depends on.
 *
 * @param choice the index of the choice, in whichever array holds it
 * @param least the number of its first value, which only for an integer may be other than 0
 * @param values the indexes of those values; never changed
 */
public record Condition(int choice, int least, BitSet values) implements Serializable {
  /** Returns the condition that the variable of an index has one of the values so labelled. */
  public static Condition on(int index, Problem.Variable variable, List<String> labels) {
    int least = (int) variable.lower();
    var values = new BitSet();
    for (String label : labels) {
      values.set(
          variable.labels().isEmpty()
              ? Integer.parseInt(label) - least
              : variable.labels().indexOf(label));
    }
    return new Condition(index, least, values);
  }

  /** Returns whether it holds for a design's numbers. */
  public boolean holds(double[] numbers) {
    double index = numbers[choice] - least;
    return index >= 0 && values.get((int) index);
  }

  /** Returns whether all conditions hold for a design's numbers. */
  public static boolean allHold(Condition[] conditions, double[] numbers) {
    for (Condition condition : conditions) {
      if (!condition.holds(numbers)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether all conditions hold for a trial's choices. */
  public static boolean allHold(Condition[] conditions, int[] choices) {
    for (Condition condition : conditions) {
      if (!condition.values.get(choices[condition.choice])) {
        return false;
      }
    }
    return true;
  }
}
