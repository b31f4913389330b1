package io.github.moeadray.benchmarks.peer;

import org.uma.jmetal.algorithm.multiobjective.moead.MOEAD;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** jMetal's MOEA/D at its usual settings, with weights that are computed instead of read. */
@SuppressWarnings("serial")
final class LatticeMoead extends MOEAD {
  LatticeMoead(DoubleProblem problem, int size, int evaluations) {
    super(
        problem,
        size,
        size,
        evaluations,
        Jmetal.mutation(problem),
        new DifferentialEvolutionCrossover(
            1.0, 0.5, DifferentialEvolutionCrossover.DE_VARIANT.RAND_1_BIN),
        FunctionType.TCHE,
        /* dataDirectory= */ "",
        /* neighborhoodSelectionProbability= */ 0.9,
        /* maximumNumberOfReplacedSolutions= */ 2,
        /* neighborSize= */ 20);
  }

  @Override
  protected void initializeUniformWeight() {
    if (problem.numberOfObjectives() == 2 && populationSize <= 300) {
      super.initializeUniformWeight(); // The only sizes for which it needs no file.
      return;
    }
    lambda = Lattice.exactly(problem.numberOfObjectives(), populationSize);
  }
}
