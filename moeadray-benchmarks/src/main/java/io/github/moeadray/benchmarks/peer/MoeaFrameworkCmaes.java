package io.github.moeadray.benchmarks.peer;

import io.github.moeadray.Problem;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.NondominatedPopulation;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/** MOEA Framework's CMA-ES at its defaults, on minimized objectives of reals. */
public final class MoeaFrameworkCmaes extends AbstractProblem {
  private final Problem problem;

  /** The archive only collects the result, which nobody reads here. */
  private static final class NoArchive extends NondominatedPopulation {
    @Override
    public boolean add(Solution solution) {
      return false;
    }
  }

  private MoeaFrameworkCmaes(Problem problem) {
    super(problem.variables().size(), problem.objectives().size());
    this.problem = problem;
  }

  /**
   * Runs it for the sake of its evaluations, to the end of its last generation. Runs take turns,
   * since the library's generator is global.
   */
  public static void run(Problem problem, int evaluations, long seed) {
    synchronized (MoeaFramework.GENERATOR_LOCK) {
      PRNG.setSeed(seed);
      CMAES algorithm = new CMAES(new MoeaFrameworkCmaes(problem));
      algorithm.setArchive(new NoArchive());
      algorithm.run(evaluations);
    }
  }

  @Override
  public void evaluate(Solution solution) {
    solution.setObjectives(problem.evaluate(EncodingUtils.getReal(solution)).objectives());
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives);
    for (int i = 0; i < numberOfVariables; i++) {
      Problem.Variable variable = problem.variables().get(i);
      solution.setVariable(i, new RealVariable(variable.lower(), variable.upper()));
    }
    return solution;
  }
}
