package io.github.moeadray.benchmarks.problem;

import io.github.moeadray.Problem;
import io.github.moeadray.cases.DasCmop;
import io.github.moeadray.cases.DiscreteInstance;
import io.github.moeadray.cases.Encoding;
import io.github.moeadray.cases.Pieces;
import io.github.moeadray.problems.Problems;
import java.lang.reflect.Constructor;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * A recipe for a problem. Each run makes its own instance, since some of jMetal's keep state.
 *
 * @param name the problem's name in its source
 * @param arguments whole numbers for the constructor of a peer's class, unless the source says
 *     otherwise
 */
public record Subject(Source source, String name, List<String> arguments) {
  /** Where the functions come from. */
  public enum Source {
    /** A class under {@code org.uma.jmetal.problem.multiobjective}. */
    JMETAL,
    /** Such a class whose violations are positive, with their sign put right. */
    JMETAL_NEGATED,
    /** Such a class with a {@link StatedViolation}. */
    JMETAL_STATED,
    /** Such a class whose optimum lies on the lower bounds, with the optimum moved. */
    OFF_BOUND,
    /** Such a class whose optimum lies at the centre, with the optimum moved. */
    OFF_CENTRE,
    /** Such a class with higher upper bounds. */
    WIDENED,
    /** {@link LirCmop}, by number. */
    LIRCMOP,
    /** {@link Problems#byName}. */
    MOEADRAY,
    /** Such a problem with its violation as one more objective. */
    RELAXED,
    /** A class under {@code org.moeaframework.problem}. */
    MOEA_FRAMEWORK,
    /** Such a class over the unit box, with its distance variables widened and mirrored. */
    MOEA_FRAMEWORK_MOVED,
    /** {@link DasCmop}, by number. */
    DASCMOP,
    /** {@link DasCmop#moved}, by number. */
    DASCMOP_MOVED,
    /** One of {@link Pieces}. The argument is its instance. */
    PIECES,
    /** A kind of {@link DiscreteInstance}. The arguments are its seed and an {@link Encoding}. */
    DISCRETE,
    /** One of {@link Combinatorial}. The argument is its seed. */
    COMBINATORIAL,
    /** One of {@link Mixed}. */
    MIXED
  }

  /**
   * Returns whether it is a combinatorial problem, for which peers need an encoding of its kind.
   */
  public boolean isDiscrete() {
    return source == Source.DISCRETE || source == Source.COMBINATORIAL;
  }

  /** Returns a new instance for this library. */
  public Problem ours() {
    return switch (source) {
      case MOEADRAY -> Problems.byName(name);
      case MOEA_FRAMEWORK -> FromMoeaFramework.adapt(moeaFramework());
      case MOEA_FRAMEWORK_MOVED -> FromMoeaFramework.moved(moeaFramework());
      case DASCMOP_MOVED -> DasCmop.moved(Integer.parseInt(name));
      case DASCMOP -> DasCmop.problem(Integer.parseInt(name));
      case PIECES -> Pieces.valueOf(name).problem(Long.parseLong(arguments.get(0)));
      case DISCRETE ->
          DiscreteInstance.of(name, Long.parseLong(arguments.get(0)))
              .problem(Encoding.valueOf(arguments.get(1)));
      case COMBINATORIAL -> Combinatorial.of(name, Long.parseLong(arguments.get(0)));
      case MIXED -> Mixed.of(name);
      default -> FromJmetal.adapt(jmetal());
    };
  }

  /** Returns a new instance of the same functions for jMetal, with no non-finite output. */
  public DoubleProblem peers() {
    return new FiniteOutputs(jmetal());
  }

  /** Returns a new instance as jMetal would have it, non-finite outputs included. */
  public DoubleProblem jmetal() {
    return switch (source) {
      case JMETAL -> construct();
      case JMETAL_NEGATED -> new NegatedConstraints(construct());
      case JMETAL_STATED -> new StatedViolation(construct());
      case OFF_BOUND -> new Shifted(construct(), Shifted.Optimum.LOWER_BOUND);
      case OFF_CENTRE -> new Shifted(construct(), Shifted.Optimum.CENTRE);
      case WIDENED -> new Widened(construct());
      case LIRCMOP -> new LirCmop(Integer.parseInt(name));
      case RELAXED -> new ViolationAsObjective(Problems.byName(name));
      case MOEADRAY,
          MOEA_FRAMEWORK,
          MOEA_FRAMEWORK_MOVED,
          DASCMOP,
          DASCMOP_MOVED,
          PIECES,
          DISCRETE,
          COMBINATORIAL,
          MIXED ->
          new ToJmetal(ours());
    };
  }

  private org.moeaframework.core.Problem moeaFramework() {
    return (org.moeaframework.core.Problem) construct("org.moeaframework.problem.");
  }

  private DoubleProblem construct() {
    return (DoubleProblem) construct("org.uma.jmetal.problem.multiobjective.");
  }

  private Object construct(String prefix) {
    try {
      Class<?> type = Class.forName(prefix + name);
      for (Constructor<?> constructor : type.getConstructors()) {
        if (constructor.getParameterCount() == arguments.size()) {
          return constructor.newInstance(arguments.stream().map(Integer::valueOf).toArray());
        }
      }
      throw new NoSuchMethodException("no constructor takes " + arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot make " + this, e);
    }
  }
}
