package io.github.moeadray.spark;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A design as it travels: its numbers, its seed, and the text of each custom value, whose class
 * therefore need not be serializable. A copy of a chosen object might equal none of the executor's
 * own, so choices travel as numbers too.
 */
record ShippedDesign(double[] numbers, Map<String, String> texts, long seed)
    implements Serializable {
  static ShippedDesign of(Problem problem, Variables design) {
    Map<String, String> texts = new HashMap<>();
    for (Problem.Variable variable : problem.variables()) {
      if (variable.type() == Problem.Variable.Type.CUSTOM) {
        texts.put(variable.name(), design.custom(variable.name(), String.class));
      }
    }
    return new ShippedDesign(design.toArray(), texts, problem.isNoisy() ? design.seed() : 0);
  }

  Solution evaluate(Problem problem) {
    if (texts.isEmpty() && !problem.isNoisy()) {
      return problem.evaluate(numbers);
    }
    Map<String, Object> byName = new HashMap<>(texts);
    for (int i = 0; i < numbers.length; i++) {
      Problem.Variable variable = problem.variables().get(i);
      List<String> labels = variable.labels();
      byName.putIfAbsent(
          variable.name(), labels.isEmpty() ? numbers[i] : labels.get((int) numbers[i]));
    }
    return problem.isNoisy() ? problem.evaluate(byName, seed) : problem.evaluate(byName);
  }
}
