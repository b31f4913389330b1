package io.github.moeadray.benchmarks.problem;

import java.util.Collections;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;

/**
 * Mends a class that states its violation in an attribute, since its constraints are alternatives.
 * That violation becomes the only constraint, so that every optimizer sees it. For one thread.
 */
@SuppressWarnings("serial")
final class StatedViolation extends Wrapper {
  private final DoubleSolution reused;

  StatedViolation(DoubleProblem inner) {
    super(inner);
    numberOfConstraints = 1;
    reused = inner.createSolution();
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    Collections.copy(reused.variables(), solution.variables());
    inner.evaluate(reused);
    System.arraycopy(reused.objectives(), 0, solution.objectives(), 0, numberOfObjectives);
    // Where the attribute is zero, jMetal's getter sums the constraints instead.
    solution.constraints()[0] =
        ConstraintHandling.isFeasible(reused)
            ? 0
            : -Math.abs(ConstraintHandling.overallConstraintViolationDegree(reused));
    return solution;
  }
}
