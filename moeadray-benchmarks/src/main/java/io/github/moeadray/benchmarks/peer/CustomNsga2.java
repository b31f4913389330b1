package io.github.moeadray.benchmarks.peer;

import io.github.moeadray.CustomType;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.AbstractSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * jMetal's NSGA-II on a type of the user's own with two objectives, as a user of jMetal would set
 * it up: a crossover at one rate, and then at another one of the mutations, each as likely.
 */
@SuppressWarnings("serial")
public record CustomNsga2<T>(
    CustomType.Sampler<T> sampler,
    List<CustomType.Mutation<T>> mutations,
    CustomType.Crossover<T> crossover,
    Function<T, double[]> objectives) {
  private static final int POPULATION = 100;

  /** Returns the objectives of all that a run evaluated. Needs {@link PerThreadRandom#install}. */
  public double[][] run(double crossoverRate, double mutationRate, int evaluations, long seed) {
    JMetalRandom.getInstance().setSeed(seed);
    var random = new SplittableRandom(seed);
    List<double[]> evaluated = new ArrayList<>();
    new NSGAIIBuilder<>(
            problem(evaluated, random),
            crossing(crossoverRate, random),
            mutating(mutationRate, random),
            POPULATION)
        .setMaxEvaluations(evaluations)
        .build()
        .run();
    return evaluated.stream().limit(evaluations).toArray(double[][]::new);
  }

  private static final class Holder<T> extends AbstractSolution<T> {
    Holder(T value) {
      super(1, 2);
      variables().set(0, value);
    }

    T value() {
      return variables().get(0);
    }

    @Override
    public Holder<T> copy() {
      var copy = new Holder<>(value());
      System.arraycopy(objectives(), 0, copy.objectives(), 0, 2);
      return copy;
    }
  }

  private Problem<Holder<T>> problem(List<double[]> evaluated, RandomGenerator random) {
    return new Problem<>() {
      @Override
      public int numberOfVariables() {
        return 1;
      }

      @Override
      public int numberOfObjectives() {
        return 2;
      }

      @Override
      public int numberOfConstraints() {
        return 0;
      }

      @Override
      public String name() {
        return "custom";
      }

      @Override
      public Holder<T> evaluate(Holder<T> solution) {
        double[] values = objectives.apply(solution.value());
        System.arraycopy(values, 0, solution.objectives(), 0, 2);
        evaluated.add(values);
        return solution;
      }

      @Override
      public Holder<T> createSolution() {
        return new Holder<>(sampler.sample(random));
      }
    };
  }

  private CrossoverOperator<Holder<T>> crossing(double rate, RandomGenerator random) {
    return new CrossoverOperator<>() {
      @Override
      public List<Holder<T>> execute(List<Holder<T>> parents) {
        T one = parents.get(0).value();
        T other = parents.get(1).value();
        boolean crosses = random.nextDouble() < rate;
        return List.of(
            new Holder<>(crosses ? crossover.cross(one, other, random) : one),
            new Holder<>(crosses ? crossover.cross(other, one, random) : other));
      }

      @Override
      public double crossoverProbability() {
        return rate;
      }

      @Override
      public int numberOfRequiredParents() {
        return 2;
      }

      @Override
      public int numberOfGeneratedChildren() {
        return 2;
      }
    };
  }

  private MutationOperator<Holder<T>> mutating(double rate, RandomGenerator random) {
    return new MutationOperator<>() {
      @Override
      public Holder<T> execute(Holder<T> solution) {
        if (random.nextDouble() < rate) {
          CustomType.Mutation<T> move = mutations.get(random.nextInt(mutations.size()));
          solution.variables().set(0, move.mutate(solution.value(), random));
        }
        return solution;
      }

      @Override
      public double mutationProbability() {
        return rate;
      }
    };
  }
}
