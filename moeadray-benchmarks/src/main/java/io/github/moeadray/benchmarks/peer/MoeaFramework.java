package io.github.moeadray.benchmarks.peer;

import io.github.moeadray.Problem;
import io.github.moeadray.benchmarks.problem.ToMoeaFramework;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.util.TypedProperties;

/**
 * Peers on MOEA Framework's encodings. Its algorithms keep their defaults, but for the size and a
 * rate of bit flips of 1/n.
 */
public enum MoeaFramework {
  NSGA2("NSGA-II"),
  MOEAD("MOEA/D"),
  NSGA3("NSGA-III"),
  GDE3("GDE3"),
  /** Not of that library: {@link TwoPhaseSearch}. */
  LOCAL_SEARCH("Local search");

  /** Held for a whole run, since the library's generator is global. */
  static final Object GENERATOR_LOCK = new Object();

  private final String title;

  MoeaFramework(String title) {
    this.title = title;
  }

  /** Returns the algorithm's usual name. */
  public String title() {
    return title;
  }

  /** Returns the objectives, minimized, of every feasible design that one run evaluates. */
  public double[][] run(Problem problem, int size, int evaluations, long seed) {
    ToMoeaFramework recording = ToMoeaFramework.of(problem);
    synchronized (GENERATOR_LOCK) {
      PRNG.setSeed(seed);
      if (this == LOCAL_SEARCH) {
        new TwoPhaseSearch(recording).run(evaluations);
      } else {
        var properties = new TypedProperties();
        properties.setInt("populationSize", size);
        properties.setInt("divisions", Lattice.divisions(problem.objectives().size(), size));
        properties.setDouble("bf.rate", 1.0 / recording.length());
        AlgorithmFactory.getInstance().getAlgorithm(title, properties, recording).run(evaluations);
      }
    }
    return recording.feasible();
  }
}
