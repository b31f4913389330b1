package io.github.moeadray.benchmarks.problem;

import java.util.Arrays;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Mends a class that reports a violation as a positive number, which jMetal takes as met. */
@SuppressWarnings("serial")
final class NegatedConstraints extends Wrapper {
  NegatedConstraints(DoubleProblem inner) {
    super(inner);
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    double[] constraints = inner.evaluate(solution).constraints();
    Arrays.setAll(constraints, i -> 0 - constraints[i]);
    return solution;
  }
}
