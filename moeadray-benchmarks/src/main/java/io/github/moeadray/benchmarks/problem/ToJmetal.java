package io.github.moeadray.benchmarks.problem;

import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Output;
import io.github.moeadray.Problem.Variable;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Presents one of this library's problems to jMetal. A discrete variable becomes a real one that is
 * rounded, with an equal share for each value; a logarithmic one keeps its scale.
 */
@SuppressWarnings("serial")
public final class ToJmetal extends AbstractDoubleProblem {
  private final Problem problem;

  /** Wraps a problem of numbers and choices. Other variables are refused. */
  public ToJmetal(Problem problem) {
    this.problem = problem;
    name = problem.name();
    numberOfObjectives = problem.objectives().size();
    numberOfConstraints = problem.outputs().size() - numberOfObjectives;
    variableBounds(
        problem.variables().stream().map(v -> encode(v, v.lower(), -0.5)).toList(),
        problem.variables().stream().map(v -> encode(v, v.upper(), 0.5)).toList());
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    List<Variable> variables = problem.variables();
    double[] x = new double[variables.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = decode(variables.get(i), solution.variables().get(i));
    }
    double[] values = problem.evaluate(x).outputs();
    int objective = 0;
    int constraint = 0;
    for (int k = 0; k < values.length; k++) {
      Output output = problem.outputs().get(k);
      switch (output.goal()) {
        case MINIMIZE -> solution.objectives()[objective++] = values[k];
        case MAXIMIZE -> solution.objectives()[objective++] = -values[k];
        case TRACK -> throw new IllegalArgumentException("jMetal has no tracked outputs");
        case CONSTRAIN -> solution.constraints()[constraint++] = slack(output, values[k]);
      }
    }
    return solution;
  }

  /** Returns how far a value lies within its limits; negative if it violates one. */
  static double slack(Output output, double value) {
    return Math.min(
        relative(value - output.lower(), output.lower()),
        relative(output.upper() - value, output.upper()));
  }

  // The peers add violations up, so limits in different units must not drown each other.
  private static double relative(double slack, double limit) {
    return limit == 0 || Double.isInfinite(limit) ? slack : slack / Math.abs(limit);
  }

  private static double encode(Variable variable, double bound, double roundingMargin) {
    return switch (variable.type()) {
      case REAL -> bound;
      case LOG_REAL -> Math.log(bound);
      case INTEGER, BOOLEAN, CHOICE -> bound + roundingMargin;
      default -> throw unsupported(variable);
    };
  }

  private static double decode(Variable variable, double encoded) {
    double value =
        switch (variable.type()) {
          case REAL -> encoded;
          case LOG_REAL -> Math.exp(encoded);
          case INTEGER, BOOLEAN, CHOICE -> Math.floor(encoded + 0.5);
          default -> throw unsupported(variable);
        };
    return Math.max(variable.lower(), Math.min(variable.upper(), value));
  }

  private static IllegalArgumentException unsupported(Variable variable) {
    return new IllegalArgumentException(
        variable.name() + " is of type " + variable.type() + "; give jMetal numbers or choices");
  }
}
