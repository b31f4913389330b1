package io.github.moeadray.core.problem;

import com.google.common.collect.ImmutableList;
import io.github.moeadray.Outputs;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.core.problem.kind.Misfit;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Problem}, and the only place that calls the user's functions.
 */
public final class DefinedProblem implements Problem {
  private static final long serialVersionUID = 2;

  // Of a value. A file that kept six digits of it stays within this.
  private static final double ROUNDING = 1e-5;

  final VariableSpec[] variableSpecs;
  final OutputSpec[] outputSpecs;
  final Names variableNames;
  final Names outputNames;
  final int[] objectiveIndexes;
  final int[] precheckIndexes;
  final boolean allNumeric;
  final Domain domain;

  private final String name;
  private final ImmutableList<Variable> variables;
  private final ImmutableList<Output> outputs;
  private final ImmutableList<Output> objectives;
  private final @Nullable Simulation simulation;
  private final boolean noisy;

  DefinedProblem(
      String name,
      Domain domain,
      List<OutputSpec> outputs,
      @Nullable Simulation simulation,
      boolean noisy) {
    this.noisy = noisy;
    this.name = name;
    this.simulation = simulation;
    this.domain = domain;
    variables = ImmutableList.copyOf(domain.variables);
    this.outputs = ImmutableList.copyOf(outputs);
    variableSpecs = domain.variables;
    outputSpecs = outputs.toArray(OutputSpec[]::new);
    variableNames = domain.names;
    outputNames = new Names("output", outputs.stream().map(OutputSpec::name).toList(), List.of());
    precheckIndexes =
        IntStream.range(0, outputs.size()).filter(i -> outputs.get(i).prechecked()).toArray();
    objectiveIndexes =
        IntStream.range(0, outputs.size())
            .filter(i -> OutputSpec.isObjective(outputs.get(i)))
            .toArray();
    objectives =
        ImmutableList.copyOf(IntStream.of(objectiveIndexes).mapToObj(outputs::get).toList());
    allNumeric = variables.stream().allMatch(VariableSpec::isNumeric);
  }

  /** Returns the problem as this class; refuses one that the builder did not make. */
  public static DefinedProblem of(Problem problem) {
    if (Checks.notNull("problem", problem) instanceof DefinedProblem defined) {
      return defined;
    }
    throw Checks.refusal(
        "The problem's class", problem.getClass().getName(), "use Problem.builder()");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public List<Structure> structures() {
    return List.copyOf(domain.structures());
  }

  /** Returns which designs it has. */
  public Domain domain() {
    return domain;
  }

  @Override
  public List<Output> outputs() {
    return outputs;
  }

  @Override
  public List<Output> objectives() {
    return objectives;
  }

  @Override
  public boolean isNoisy() {
    return noisy;
  }

  @Override
  public Solution evaluate(double... x) {
    requireFunctions();
    return evaluate(designOf("The design", x));
  }

  @Override
  public Solution evaluate(Map<String, ?> design) {
    return evaluate(designToEvaluate(design));
  }

  @Override
  public Solution evaluate(Map<String, ?> design, long seed) {
    if (!noisy || seed < 0 || seed > Integer.MAX_VALUE) {
      throw Checks.refusal(
          "The seed",
          seed,
          noisy ? "use 0 to 2^31 - 1" : "leave it out, or declare the problem noisy()");
    }
    return evaluate(designToEvaluate(design).withSeed((int) seed));
  }

  private Design designToEvaluate(Map<String, ?> design) {
    requireFunctions();
    String item = "The design";
    return designOf(item, domain.withLabelsResolved(Checks.notNull(item, design)));
  }

  private Solution evaluate(Design design) {
    return new EvaluatedDesign(design, unchecked(() -> compute(design)));
  }

  private static <T> T unchecked(Callable<T> functions) {
    try {
      return functions.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new CompletionException(Printable.lines(e.toString()), e);
    }
  }

  /** Refuses a problem whose outputs only its caller can compute. */
  public void requireFunctions() {
    if (simulation == null && outputSpecs[objectiveIndexes[0]].formula() == null) {
      throw new IllegalStateException(
          "The problem '"
              + Printable.of(name)
              + "' has no functions; add evaluatedBy() to it, or use an"
              + " evaluator or askTell()");
    }
  }

  /** Calls the user's functions and returns a new array of all outputs. Thread-safe if they are. */
  public double[] compute(Design design) throws Exception {
    var slots = new OutputSlots(this);
    double[] rejected = slots.precheck(design);
    if (rejected != null) {
      return rejected;
    }
    if (simulation != null) {
      simulation.run(design, slots);
    }
    return slots.complete(design);
  }

  /** Returns the index of the variable with a name, or else those of a group; empty for neither. */
  public int[] variablesNamed(String text) {
    if (variableNames.contains(text)) {
      return new int[] {variableNames.indexOf(text)};
    }
    return variableNames.isGroup(text) ? variableNames.indexesOfGroup(text).clone() : new int[0];
  }

  /** Returns whether outputs make a success: each is finite, only tracked, or excused. */
  public boolean areUsable(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])
          && outputSpecs[i].goal() != Output.Goal.TRACK
          && !isExcused(i, values)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether an output was left unset and may be: it is no constraint, and one is violated.
   */
  public boolean isExcused(int output, double[] values) {
    return Outputs.isUnset(values[output])
        && outputSpecs[output].goal() != Output.Goal.CONSTRAIN
        && IntStream.range(0, values.length)
            .anyMatch(
                i -> values[i] < outputSpecs[i].lower() || values[i] > outputSpecs[i].upper());
  }

  /**
   * Returns an output, not a tracked one, in which two answers differ by more than rounding; null
   * if none.
   */
  public @Nullable String differingOutput(double[] one, double[] other) {
    for (int i = 0; i < one.length; i++) {
      double size = Math.max(Math.abs(one[i]), Math.abs(other[i]));
      if (Math.abs(one[i] - other[i]) > ROUNDING * size
          && outputSpecs[i].goal() != Output.Goal.TRACK) {
        return outputSpecs[i].name();
      }
    }
    return null;
  }

  /** Returns the names of the outputs that have no function of their own. */
  public List<String> simulatedOutputs() {
    return Stream.of(outputSpecs).filter(o -> o.formula() == null).map(OutputSpec::name).toList();
  }

  /** Returns the indexes of the outputs that are prechecks, in a new array. */
  public int[] precheckIndexes() {
    return precheckIndexes.clone();
  }

  /** Calls the function of the output with that index, which must be a precheck. */
  public double precheck(int output, Design design) throws Exception {
    return Objects.requireNonNull(outputSpecs[output].formula()).compute(design);
  }

  /** Calls a precheck, and wraps a checked exception as {@link #evaluate} does. */
  public double uncheckedPrecheck(int output, Design design) {
    return unchecked(() -> precheck(output, design));
  }

  double[] withPrechecks(Design design, double[] told) {
    if (precheckIndexes.length == 0 || told.length + precheckIndexes.length != outputSpecs.length) {
      return told.clone();
    }
    double[] all = new double[outputSpecs.length];
    for (int i = 0, next = 0; i < all.length; i++) {
      int output = i;
      all[i] =
          outputSpecs[i].prechecked() ? unchecked(() -> precheck(output, design)) : told[next++];
    }
    return all;
  }

  /** Returns a design, refusing it if it violates a precheck. */
  public Design prechecked(String item, Design design) {
    for (int index : precheckIndexes) {
      OutputSpec output = outputSpecs[index];
      double value = unchecked(() -> precheck(index, design));
      if (!(Double.isFinite(value) && value >= output.lower() && value <= output.upper())) {
        throw Checks.refusal(
            item
                + " has "
                + output.name()
                + " = "
                + value
                + ", which violates the precheck '"
                + output
                + "'; mend it or leave it out");
      }
    }
    return design;
  }

  /** Returns the design of some numbers, which are copied as by {@link Domain#checked}. */
  public Design designOf(String item, double[] x) {
    requireNoCustoms(item);
    return new Design(this, domain.checked(item, x));
  }

  /** Returns a design given by name, refusing unknown, missing and bad values. */
  public Design designOf(String item, Map<String, ?> design) {
    return Design.of(
        this,
        domain.numbersOf(item, design),
        custom -> {
          try {
            return custom.valueOf(design.get(custom.name()));
          } catch (Misfit e) {
            throw e.refusal(item + "'s '" + custom.name() + "'");
          }
        });
  }

  /** Returns the design of a solution to this or a like problem, matched by variable name. */
  public Design designOf(String item, Solution solution) {
    if (Checks.notNull(item, solution).variables() instanceof Design design) {
      return designOf(item, design.valuesNamedIn(domain));
    }
    return designOf(item, solution.variables().toArray());
  }

  /** Refuses a design that is given as numbers, if it needs a custom value. */
  public void requireNoCustoms(String item) {
    if (!domain.customs().isEmpty()) {
      throw Checks.refusal(
          item
              + " is an array, but no number can stand for the custom variable '"
              + domain.customs().get(0).name()
              + "'; give a map by name, as toMap() returns it");
    }
  }

  @Override
  public String toString() {
    return Printable.of(name + " " + variableNames + " -> " + Checks.listing(outputs()));
  }
}
