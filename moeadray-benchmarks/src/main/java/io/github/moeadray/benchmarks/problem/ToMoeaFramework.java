package io.github.moeadray.benchmarks.problem;

import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Output;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.Variable;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.core.variable.Subset;
import org.moeaframework.problem.AbstractProblem;

/**
 * Presents one of this library's problems to MOEA Framework in that library's own encodings, and
 * keeps the objectives of every feasible evaluation of one run. The problem is one permutation, one
 * subset, all switches, or else numbers and choices.
 */
public final class ToMoeaFramework extends AbstractProblem {
  private static final double VERY_LARGE = 1e30;

  private final Problem problem;
  private final List<Variable> blank;
  private final List<double[]> feasible = new ArrayList<>();

  private ToMoeaFramework(Problem problem, List<Variable> blank) {
    super(
        blank.size(),
        problem.objectives().size(),
        problem.outputs().size() - problem.objectives().size());
    this.problem = problem;
    this.blank = blank;
  }

  /** Wraps a problem, with nothing kept yet. */
  public static ToMoeaFramework of(Problem problem) {
    return new ToMoeaFramework(problem, encode(problem));
  }

  private static List<Variable> encode(Problem problem) {
    List<Problem.Variable> variables = problem.variables();
    if (!problem.structures().isEmpty()) {
      Problem.Structure only = problem.structures().get(0);
      if (only.size() == variables.size() && only.type() == Problem.Structure.Type.PERMUTATION) {
        return List.of(new Permutation(only.size()));
      }
      if (only.size() == variables.size() && only.type() == Problem.Structure.Type.SUBSET) {
        return List.of(new Subset(only.least(), only.most(), only.size()));
      }
      throw new IllegalArgumentException(
          problem.name()
              + " has the structure "
              + only.name()
              + "; give a permutation or a subset alone");
    }
    if (variables.stream().allMatch(v -> v.type() == Problem.Variable.Type.BOOLEAN)) {
      return List.of(new BinaryVariable(variables.size()));
    }
    return variables.stream()
        .<Variable>map(
            v ->
                isWhole(v)
                    ? EncodingUtils.newInt((int) v.lower(), (int) v.upper())
                    : new RealVariable(v.lower(), v.upper()))
        .toList();
  }

  private static boolean isWhole(Problem.Variable variable) {
    return switch (variable.type()) {
      case INTEGER, BOOLEAN, CHOICE -> true;
      default -> false;
    };
  }

  /** Returns the number of the problem's variables, however few hold them here. */
  public int length() {
    return problem.variables().size();
  }

  /** Returns the objectives, minimized, of the feasible evaluations so far. */
  public double[][] feasible() {
    return feasible.toArray(double[][]::new);
  }

  @Override
  public Solution newSolution() {
    var solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, blank.get(i).copy());
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    double[] x = new double[length()];
    Arrays.setAll(x, i -> decode(solution, i));
    double[] values = problem.evaluate(x).outputs();
    int objective = 0;
    int constraint = 0;
    for (int k = 0; k < values.length; k++) {
      Output output = problem.outputs().get(k);
      double value = values[k];
      switch (output.goal()) {
        case MINIMIZE -> solution.setObjective(objective++, finite(value));
        case MAXIMIZE -> solution.setObjective(objective++, finite(-value));
        case CONSTRAIN ->
            solution.setConstraint(
                constraint++, finite(Math.max(0, -ToJmetal.slack(output, value))));
        case TRACK -> throw new IllegalArgumentException("MOEA Framework has no tracked outputs");
      }
    }
    if (!solution.violatesConstraints()) {
      feasible.add(solution.getObjectives());
    }
  }

  private double decode(Solution solution, int index) {
    Variable first = solution.getVariable(0);
    if (first instanceof Permutation order) {
      return order.get(index);
    }
    if (first instanceof Subset subset) {
      return subset.contains(index) ? 1 : 0;
    }
    if (first instanceof BinaryVariable bits) {
      return bits.get(index) ? 1 : 0;
    }
    Variable number = solution.getVariable(index);
    return isWhole(problem.variables().get(index))
        ? EncodingUtils.getInt(number)
        : EncodingUtils.getReal(number);
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : VERY_LARGE;
  }
}
