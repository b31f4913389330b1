package io.github.moeadray.benchmarks.problem;

import java.util.ArrayList;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/** A problem that keeps the objectives of every feasible evaluation of one run. */
@SuppressWarnings("serial")
public final class Recording extends Wrapper {
  private final List<double[]> feasible = new ArrayList<>();

  /** Starts with nothing kept. */
  public Recording(DoubleProblem inner) {
    super(inner);
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    inner.evaluate(solution);
    if (ConstraintHandling.isFeasible(solution)) {
      feasible.add(solution.objectives().clone());
    }
    return solution;
  }

  /** Returns what it has kept, in order. */
  public double[][] feasible() {
    return feasible.toArray(double[][]::new);
  }
}
