package io.github.moeadray.benchmarks.peer;

import java.util.List;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEAD;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** The algorithms of jMetal 6.6 that serve as peers. */
public enum Jmetal {
  NSGA2("NSGA-II"),
  MOEAD("MOEA/D"),
  SMPSO("SMPSO"),
  NSGA3("NSGA-III"),
  IEPSILON("MOEA/D-IEpsilon"),
  /** {@link #NSGA2} with the slower comparator it comes with, to check ours against. */
  STOCK_NSGA2("NSGA-II");

  private static final int SWARM = 100;

  private final String title;

  Jmetal(String title) {
    this.title = title;
  }

  /** Returns the peers that suit a problem. */
  public static List<Jmetal> suiting(DoubleProblem problem) {
    if (problem.numberOfConstraints() > 0) {
      return List.of(NSGA2);
    }
    return problem.numberOfObjectives() > 3 ? List.of(NSGA3) : List.of(NSGA2, MOEAD, SMPSO);
  }

  /** Returns the algorithm's usual name. */
  public String title() {
    return title;
  }

  /**
   * Returns the objectives of the feasible solutions in the algorithm's result. Runs side by side
   * need {@link PerThreadRandom#install}.
   */
  public double[][] run(DoubleProblem problem, int size, int evaluations, long seed) {
    JMetalRandom.getInstance().setSeed(seed);
    Algorithm<List<DoubleSolution>> algorithm = build(problem, size, evaluations);
    algorithm.run();
    return algorithm.result().stream()
        .filter(ConstraintHandling::isFeasible)
        .map(DoubleSolution::objectives)
        .toArray(double[][]::new);
  }

  private Algorithm<List<DoubleSolution>> build(DoubleProblem problem, int size, int evaluations) {
    return switch (this) {
      case NSGA2 ->
          nsga2(problem, size, evaluations).setDominanceComparator(new FeasibleFirst()).build();

      case STOCK_NSGA2 -> nsga2(problem, size, evaluations).build();
      case MOEAD -> new LatticeMoead(problem, size, evaluations);
      case IEPSILON -> new LatticeIepsilon(problem, size, evaluations);
      case SMPSO ->
          new SMPSOBuilder(problem, new CrowdingDistanceArchive<>(size))
              .setSwarmSize(SWARM)
              .setMaxIterations(evaluations / SWARM)
              .build();
      case NSGA3 -> new TwoLayerNsga3(problem, size, evaluations);
    };
  }

  private static NSGAIIBuilder<DoubleSolution> nsga2(
      DoubleProblem problem, int size, int evaluations) {
    return new NSGAIIBuilder<>(problem, new SBXCrossover(0.9, 20), mutation(problem), size)
        .setMatingPoolSize(size + size % 2) // Parents come in pairs.
        .setMaxEvaluations(evaluations);
  }

  static PolynomialMutation mutation(DoubleProblem problem) {
    return new PolynomialMutation(1.0 / problem.numberOfVariables(), 20);
  }
}
