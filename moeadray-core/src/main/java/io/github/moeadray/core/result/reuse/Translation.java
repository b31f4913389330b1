package io.github.moeadray.core.result.reuse;

import com.google.common.primitives.Doubles;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Variable;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.Domain;
import io.github.moeadray.core.problem.OutputSpec;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.Misfit;
import io.github.moeadray.core.support.check.Checks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries solutions of one problem over to another. Variables and outputs are matched by name, and
 * choices and items by label, which is all that a journal knows of them.
 */
final class Translation {
  private static final int NONE = -1;

  private final Problem source;
  private final DefinedProblem target;
  private final int[] variables;
  private final int[] outputs;
  // Per target variable, the number that each of its source's values becomes; null if unchanged.
  private final Map<Integer, double[]> recodings = new HashMap<>();
  // The items that a subset or shares have gained, which no earlier design used.
  private final BitSet gained = new BitSet();
  // The source's variables that the target lacks, and those among them that are such items.
  private final BitSet dropped = new BitSet();
  private final BitSet droppedItems = new BitSet();

  /** Refuses a source from which no evaluation could be reused. */
  Translation(String item, Problem source, DefinedProblem target) {
    this.source = source;
    this.target = target;
    variables = match(namesOf(target), namesOf(source));
    outputs = match(outputNamesOf(target), outputNamesOf(source));
    dropped.set(0, source.variables().size());
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] != NONE) {
        dropped.clear(variables[i]);
        recode(
            i, source.variables().get(variables[i]).labels(), target.variables().get(i).labels());
      }
    }
    for (Problem.Structure own : target.structures()) {
      source.structures().stream()
          .filter(other -> other.name().equals(own.name()) && other.type() == own.type())
          .forEach(other -> matchItems(own, other));
    }
    refuseUnmatched(item);
  }

  private void recode(int variable, List<String> from, List<String> to) {
    if (from.equals(to) || from.isEmpty()) {
      return;
    }
    // Labels that only number the values say nothing once the list has changed.
    boolean named = !from.get(0).equals("#0");
    recodings.put(
        variable,
        from.stream().mapToDouble(label -> named ? numberOf(label, to) : Double.NaN).toArray());
  }

  /** Returns a label's index, or for a variable without labels the number that it spells. */
  private static double numberOf(String label, List<String> labels) {
    if (labels.contains(label)) {
      return labels.indexOf(label);
    }
    Double number = Doubles.tryParse(label);
    return number == null ? Double.NaN : labels.isEmpty() ? number : indexOf(number, labels);
  }

  private static double indexOf(double number, List<String> labels) {
    for (int i = 0; i < labels.size(); i++) {
      Double spelt = Doubles.tryParse(labels.get(i));
      if (spelt != null && spelt == number) {
        return i;
      }
    }
    return Double.NaN;
  }

  private void matchItems(Problem.Structure own, Problem.Structure other) {
    if (own.type() == Problem.Structure.Type.PERMUTATION) {
      double[] items = IntStream.of(match(other.labels(), own.labels())).asDoubleStream().toArray();
      for (int i = 0; i < own.size(); i++) {
        recodings.put(own.firstIndex() + i, items);
      }
    } else {
      gained.set(own.firstIndex(), own.firstIndex() + own.size());
      droppedItems.set(other.firstIndex(), other.firstIndex() + other.size());
    }
  }

  private void refuseUnmatched(String item) {
    List<String> lacking =
        IntStream.concat(
                IntStream.range(0, variables.length)
                    .filter(i -> variables[i] == NONE && !gained.get(i))
                    .filter(i -> isAlwaysFree(target.variables().get(i))),
                IntStream.range(0, outputs.length)
                    .filter(
                        i ->
                            outputs[i] == NONE
                                && !OutputSpec.isDispensable(target.outputs().get(i)))
                    .map(i -> variables.length + i))
            .mapToObj(
                i ->
                    i < variables.length
                        ? target.variables().get(i).name()
                        : target.outputs().get(i - variables.length).name())
            .toList();
    if (!lacking.isEmpty()) {
      throw Checks.refusal(
          item
              + " lacks "
              + Checks.listing(lacking)
              + "; reuse() needs every variable and output, so add the missing values to its CSV"
              + " file, or use startFrom() to evaluate the designs again");
    }
    List<String> unknown =
        dropped.stream()
            .filter(i -> !droppedItems.get(i) && isAlwaysFree(source.variables().get(i)))
            .mapToObj(i -> source.variables().get(i).name())
            .toList();
    if (!unknown.isEmpty()) {
      throw Checks.refusal(
          item
              + " varied "
              + Checks.listing(unknown)
              + ", which this problem lacks; declare each, with equal bounds if it is now fixed,"
              + " or reuse a CSV file of the rows that still hold");
    }
  }

  private static boolean isAlwaysFree(Variable variable) {
    return variable.conditions().isEmpty() && isFree(variable);
  }

  private static boolean isCustom(Variable variable) {
    return variable.type() == Variable.Type.CUSTOM;
  }

  private static boolean isFree(Variable variable) {
    return variable.lower() < variable.upper();
  }

  /** Returns a solution's design in the target. */
  Design design(Solution solution) throws NotReusable {
    Variables design = solution.variables();
    double[] given = design.toArray();
    for (int i = dropped.nextSetBit(0); i >= 0; i = dropped.nextSetBit(i + 1)) {
      Variable variable = source.variables().get(i);
      if (design.isActive(i) && (droppedItems.get(i) ? given[i] != 0 : isFree(variable))) {
        throw new NotReusable(NotReusable.quoted(variable.name()) + " is no longer a variable");
      }
    }
    double[] numbers = new double[variables.length];
    Arrays.setAll(numbers, i -> number(i, given));
    return valid(target, numbers, custom -> Design.customOf(design, variables[custom.index()]));
  }

  private double number(int index, double[] given) {
    Variable variable = target.variables().get(index);
    if (variables[index] == NONE) {
      return gained.get(index) ? 0 : isFree(variable) ? Double.NaN : variable.lower();
    }
    if (isCustom(variable) != isCustom(source.variables().get(variables[index]))) {
      return Double.NaN;
    }
    double number = given[variables[index]];
    double[] recoding = recodings.get(index);
    if (recoding != null) {
      return recoding[(int) number];
    }
    boolean becameChoice =
        variable.type() == Variable.Type.CHOICE
            && source.variables().get(variables[index]).labels().isEmpty();
    return becameChoice ? indexOf(number, variable.labels()) : number;
  }

  /** Returns a solution's outputs in the target's order, with NaN for any that it lacks. */
  double[] outputs(Solution solution) {
    double[] given = solution.outputs();
    return IntStream.of(outputs).mapToDouble(i -> i == NONE ? Double.NaN : given[i]).toArray();
  }

  /** Returns the design of some numbers, which are copied, and of what is given for its customs. */
  static Design valid(
      DefinedProblem problem, double[] numbers, Function<Custom<?>, @Nullable Object> customs)
      throws NotReusable {
    Domain domain = problem.domain();
    String misfit = domain.firstMisfit(numbers);
    if (misfit != null) {
      throw new NotReusable(NotReusable.outOfDomain(problem, misfit));
    }
    return Design.of(
        problem,
        domain.checked("The design", numbers),
        custom -> {
          try {
            return custom.valueOf(customs.apply(custom));
          } catch (Misfit e) {
            throw new NotReusable(NotReusable.outOfDomain(problem, custom.name()));
          }
        });
  }

  private static int[] match(List<String> wanted, List<String> known) {
    Map<String, Integer> indexes = new HashMap<>();
    known.forEach(name -> indexes.put(name, indexes.size()));
    return wanted.stream().mapToInt(name -> indexes.getOrDefault(name, NONE)).toArray();
  }

  private static List<String> namesOf(Problem problem) {
    return problem.variables().stream().map(Variable::name).toList();
  }

  private static List<String> outputNamesOf(Problem problem) {
    return problem.outputs().stream().map(Problem.Output::name).toList();
  }
}
