package io.github.moeadray.core.problem.kind;

import java.io.Serializable;
import java.util.BitSet;

/**
 * That a choice or boolean has one of some values. A variable is active if all its conditions hold,
 * among which are those of the choices that it depends on.
 *
 * @param choice the index of the choice, in whichever array holds it
 * @param values the indexes of those values; never changed
 */
public record Condition(int choice, BitSet values) implements Serializable {
  /** Returns whether all conditions hold for a design's numbers. */
  public static boolean allHold(Condition[] conditions, double[] numbers) {
    for (Condition condition : conditions) {
      double value = numbers[condition.choice];
      if (!(value >= 0 && condition.values.get((int) value))) {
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
