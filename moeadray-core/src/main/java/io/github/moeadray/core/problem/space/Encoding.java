package io.github.moeadray.core.problem.space;

import io.github.moeadray.Problem.Variable;
import io.github.moeadray.Solution;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.EvaluatedDesign;
import io.github.moeadray.core.problem.VariableSpec;
import io.github.moeadray.core.problem.kind.CustomValue;
import io.github.moeadray.core.problem.kind.Steps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Translates between a problem's variables and a {@link Space}. Immutable. */
public final class Encoding {
  /** From this many variables on, a solution's design is decoded only when it is read. */
  private static final int LEAST_DECODED_LATE = 2000;

  private final DefinedProblem problem;
  private final Space space;
  private final double[] fixedNumbers;
  private final int[] ordered;
  private final int[] unordered;
  private final double[] leastOfChoice;
  private final Variable.Type[] types;
  private final @Nullable Steps[] stepped;
  private final double[] lower;
  private final double[] upper;
  private final double[] width;
  private final boolean plainReals;
  private final Map<Integer, CustomBlock> customBlocks = new HashMap<>();

  /** Lays out the problem's free variables. */
  public Encoding(DefinedProblem problem) {
    this.problem = problem;
    List<Variable> variables = problem.variables();
    var layout = new Layout(problem);
    fixedNumbers = problem.domain().fixedNumbers();
    ordered = layout.ordered;
    unordered = layout.unordered;
    leastOfChoice = new double[unordered.length];
    int[] optionCounts = new int[unordered.length];
    for (int i = 0; i < unordered.length; i++) {
      leastOfChoice[i] = variables.get(unordered[i]).lower();
      optionCounts[i] = (int) (variables.get(unordered[i]).upper() - leastOfChoice[i] + 1);
    }
    stepped = new Steps[ordered.length];
    types = new Variable.Type[ordered.length];
    lower = new double[ordered.length];
    upper = new double[ordered.length];
    width = new double[ordered.length];
    var grids = new Grid[ordered.length];
    boolean plain = ordered.length == variables.size();
    for (int i = 0; i < ordered.length; i++) {
      Variable variable = variables.get(ordered[i]);
      types[i] = variable.type();
      lower[i] = variable.lower();
      upper[i] = variable.upper();
      width[i] = upper[i] - lower[i];
      Steps grid = problem.domain().stepsOf(ordered[i]);
      stepped[i] = grid;
      long steps =
          grid != null ? grid.count() : VariableSpec.isWhole(variable) ? (long) width[i] : 0;
      grids[i] = new Grid(steps, types[i] == Variable.Type.LOG_INTEGER ? lower[i] : 0);
      plain &= types[i] == Variable.Type.REAL && grid == null && lower[i] + width[i] == upper[i];
    }
    space = new Space(grids, optionCounts, layout.parts());
    for (CustomBlock block : space.parts.customs) {
      customBlocks.put(block.variableIndex(), block);
    }
    plainReals = plain && !space.isStructured();
  }

  /** Returns the problem. */
  public DefinedProblem problem() {
    return problem;
  }

  /** Returns the space. */
  public Space space() {
    return space;
  }

  /** Returns the design that a repaired trial stands for. */
  public Design decode(Trial trial) {
    double[] exact = trial.exactNumbers;
    return designOf(exact != null ? exact : numbers(trial.position, trial.choices), trial.customs)
        .withSeed(trial.seed);
  }

  /** Returns a point in the user's terms. */
  public Solution decode(Point point) {
    boolean late = problem.variables().size() >= LEAST_DECODED_LATE && point.exactNumbers == null;
    Supplier<Design> design = late ? new SoftDesign(this, point) : held(designOf(point));
    return new EvaluatedDesign(problem, design, point.outputs, point.uncertainty);
  }

  private static Supplier<Design> held(Design design) {
    return () -> design;
  }

  Design designOf(Point point) {
    double[] exact = point.exactNumbers;
    return designOf(exact != null ? exact : numbers(point.position, point.choices), point.customs);
  }

  private Design designOf(double[] numbers, @Nullable CustomValue[] customs) {
    return problem.domain().customs().isEmpty()
        ? new Design(problem, numbers)
        : Design.of(
            problem,
            numbers,
            custom -> Objects.requireNonNull(customBlocks.get(custom.index())).valueIn(customs));
  }

  /** Makes a trial stand for exactly this design. */
  public void encode(Design design, Trial trial) {
    double[] numbers = design.toArray();
    for (int i = 0; i < ordered.length; i++) {
      trial.position[i] = Math.min(1, Math.max(0, unit(i, numbers[ordered[i]])));
    }
    for (int i = 0; i < unordered.length; i++) {
      trial.choices[i] = (int) (numbers[unordered[i]] - leastOfChoice[i]);
    }
    for (CustomBlock block : space.parts.customs) {
      int index = block.variableIndex();
      block.put(design.isActive(index) ? Design.customOf(design, index) : null, trial);
    }
    trial.exactNumbers = numbers;
  }

  /** Returns the value that an ordered variable of a repaired trial stands for. */
  double numberAt(int dimension, Trial trial) {
    if (trial.exactNumbers != null) {
      return trial.exactNumbers[ordered[dimension]];
    }
    double u = trial.position[dimension];
    return plainReals ? lower[dimension] + u * width[dimension] : number(dimension, u);
  }

  private double[] numbers(double[] position, int[] choices) {
    if (plainReals) {
      // Rounding is monotonic and u = 1 gives the upper bound, so this loop needs no clamp.
      double[] numbers = new double[position.length];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = lower[i] + position[i] * width[i];
      }
      return numbers;
    }
    double[] numbers = fixedNumbers.clone();
    for (int i = 0; i < ordered.length; i++) {
      numbers[ordered[i]] = number(i, position[i]);
    }
    for (int i = 0; i < unordered.length; i++) {
      numbers[unordered[i]] = leastOfChoice[i] + choices[i];
    }
    // Scaling there and back may miss an inactive share's fixed value by a rounding error.
    for (int part : space.parts.conditional) {
      if (part < ordered.length && !space.parts.isActive(part, choices)) {
        System.arraycopy(
            fixedNumbers, ordered[part], numbers, ordered[part], space.parts.size(part));
      }
    }
    return numbers;
  }

  private double number(int i, double u) {
    if (u <= 0 || u >= 1) {
      return u <= 0 ? lower[i] : upper[i];
    }
    Steps grid = stepped[i];
    if (grid != null) {
      return grid.valueAt(Math.round(u * grid.count()));
    }
    double number =
        switch (types[i]) {
          case INTEGER -> lower[i] + Math.rint(u * width[i]);
          case LOG_INTEGER -> lower[i] + (double) space.grids[i].nearestLevel(u);
          case LOG_REAL ->
              StrictMath.exp((1 - u) * StrictMath.log(lower[i]) + u * StrictMath.log(upper[i]));
          // Unlike the width, this cannot overflow.
          default -> (1 - u) * lower[i] + u * upper[i];
        };
    return Math.min(upper[i], Math.max(lower[i], number));
  }

  private double unit(int i, double number) {
    Steps grid = stepped[i];
    if (grid != null) {
      return grid.levelOf(number) / (double) grid.count();
    }
    if (types[i] == Variable.Type.LOG_INTEGER) {
      return space.grids[i].positionOf((long) (number - lower[i]));
    }
    double from = types[i] == Variable.Type.LOG_REAL ? StrictMath.log(lower[i]) : lower[i] / 2;
    double to = types[i] == Variable.Type.LOG_REAL ? StrictMath.log(upper[i]) : upper[i] / 2;
    double at = types[i] == Variable.Type.LOG_REAL ? StrictMath.log(number) : number / 2;
    return to > from ? (at - from) / (to - from) : 0;
  }
}
