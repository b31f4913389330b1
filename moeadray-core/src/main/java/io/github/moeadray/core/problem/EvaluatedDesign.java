package io.github.moeadray.core.problem;

import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Solution}. An entry of a log adds to it, but not to equality.
 */
public class EvaluatedDesign implements Solution {
  private final DefinedProblem problem;
  private final Supplier<Design> design;
  private final double[] outputs;
  private final @Nullable Uncertainty uncertainty;

  /** Takes the outputs without copying; they must never change. */
  public EvaluatedDesign(Design design, double[] outputs) {
    this(design.problem, () -> design, outputs, null);
  }

  /** Takes a design that is made when it is read. A single evaluation has no uncertainty. */
  public EvaluatedDesign(
      DefinedProblem problem,
      Supplier<Design> design,
      double[] outputs,
      @Nullable Uncertainty uncertainty) {
    this.uncertainty = uncertainty;
    this.problem = problem;
    this.design = design;
    this.outputs = outputs;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Variables variables() {
    return design.get();
  }

  @Override
  public double[] objectives() {
    int[] indexes = problem.objectiveIndexes;
    double[] objectives = new double[indexes.length];
    for (int j = 0; j < indexes.length; j++) {
      objectives[j] = outputs[indexes[j]];
    }
    return objectives;
  }

  @Override
  public double[] outputs() {
    return outputs.clone();
  }

  @Override
  public double value(String name) {
    return outputs[indexOfOutput(name)];
  }

  @Override
  public double standardError(String name) {
    int index = indexOfOutput(name);
    if (uncertainty != null) {
      return uncertainty.standardErrors().get(index);
    }
    return problem.isNoisy() ? Double.NaN : 0;
  }

  @Override
  public int samples() {
    return uncertainty == null ? 1 : uncertainty.samples();
  }

  private int indexOfOutput(String name) {
    if (problem.variableNames.contains(name) || problem.domain.structureNamed(name) != null) {
      throw new UsageException("'" + name + "' is a variable; read it from variables()");
    }
    return problem.outputNames.indexOf(name);
  }

  @Override
  public boolean feasible() {
    for (int i = 0; i < outputs.length; i++) {
      OutputSpec spec = problem.outputSpecs[i];
      if (outputs[i] < spec.lower() || outputs[i] > spec.upper()) {
        return false;
      }
    }
    return problem.areUsable(outputs);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof EvaluatedDesign that
        && Arrays.equals(outputs, that.outputs)
        && design.get().equals(that.design.get());
  }

  @Override
  public final int hashCode() {
    return 31 * design.get().hashCode() + Arrays.hashCode(outputs);
  }

  @Override
  public String toString() {
    return SolutionTables.of(this);
  }
}
