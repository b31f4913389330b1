package io.github.moeadray.core.problem;

import io.github.moeadray.Outputs;
import io.github.moeadray.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects the outputs of one evaluation. */
final class OutputSlots implements Outputs {

  private final DefinedProblem problem;
  private final double[] values;

  OutputSlots(DefinedProblem problem) {
    this.problem = problem;
    values = new double[problem.outputSpecs.length];
    Arrays.fill(values, UNSET);
  }

  @Override
  public void set(String name, double value) {
    set(problem.outputNames.indexOf(name), value);
  }

  @Override
  public void set(int index, double value) {
    if (index < 0 || index >= values.length) {
      throw problem.outputNames.outOfRange(index);
    }
    OutputSpec output = problem.outputSpecs[index];
    if (output.formula() != null) {
      throw new UsageException(
          "The output '"
              + output.name()
              + "' has its own function; do not set it in evaluatedBy()");
    }
    values[index] = value;
  }

  /** Computes the prechecks; if one is violated, returns all outputs, with NaN for the others. */
  double @Nullable [] precheck(Design design) throws Exception {
    boolean passed = true;
    for (int i : problem.precheckIndexes) {
      OutputSpec output = problem.outputSpecs[i];
      values[i] = problem.precheck(i, design);
      passed &=
          Double.isFinite(values[i]) && values[i] >= output.lower() && values[i] <= output.upper();
    }
    return passed
        ? null
        : Arrays.stream(values).map(v -> Double.isNaN(v) ? Double.NaN : v).toArray();
  }

  /** Adds the outputs that have their own formulas, and returns all. */
  double[] complete(Design design) throws Exception {
    // A copy, so that a simulation that keeps this object cannot change a result later.
    double[] all = values.clone();
    for (int i = 0; i < all.length; i++) {
      Problem.Formula formula = problem.outputSpecs[i].formula();
      if (formula != null) {
        all[i] = problem.outputSpecs[i].prechecked() ? all[i] : formula.compute(design);
      }
    }
    for (int i = 0; i < all.length; i++) {
      if (Outputs.isUnset(all[i]) && !problem.isExcused(i, all)) {
        throw new UsageException(
            "The output '"
                + problem.outputSpecs[i].name()
                + "' was never set; evaluatedBy() must"
                + " set each of "
                + problem.outputNames
                + " that has no function of its own. It may skip objectives only where a constraint"
                + " is violated");
      }
    }
    return all;
  }
}
