package io.github.moeadray.benchmarks.peer;

import org.uma.jmetal.algorithm.multiobjective.moead.MOEADIEpsilon;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** jMetal's MOEA/D with improved epsilon constraint handling, set like {@link LatticeMoead}. */
@SuppressWarnings("serial")
final class LatticeIepsilon extends MOEADIEpsilon {
  LatticeIepsilon(DoubleProblem problem, int size, int evaluations) {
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
    lambda = Lattice.exactly(problem.numberOfObjectives(), populationSize);
  }
}
