package io.github.moeadray.core.search;

import io.github.moeadray.Problem;
import io.github.moeadray.core.cases.Word;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A problem of the contract suites: one kind of space, with one kind of outputs. */
public record ContractCase(ContractCase.Kind kind, ContractCase.Landscape landscape) {
  /** The kinds of space. A new kind of variable gets a line here. */
  public enum Kind {
    ONE_REAL(p -> p.real("x", 0, 1)),
    REALS(p -> p.reals("x", 4, -1, 1)),
    INTEGERS(p -> p.integers("n", 3, 0, 9).integer("wide", 0, 1_000_000)),
    CHOICES(p -> p.bools("b", 10).choices("c", 2, List.of("a", "b", "c"))),
    MIXED(p -> p.reals("x", 2, 0, 1).integer("n", 0, 5).bool("b").choice("c", List.of(1, 2, 3))),
    PERMUTATION(p -> p.permutation("order", 6)),
    SUBSET(p -> p.subset("picked", 10, 2, 5)),
    SHARES(p -> p.shares("mix", 4, 1).mostUsed("mix", 3)),
    CONDITIONS(
        p ->
            p.choice("mode", List.of("plain", "tuned", "ordered"))
                .real("x", 0, 1)
                .real("gain", 0, 1)
                .permutation("order", 3)
                .onlyWhen("gain", "mode", "tuned")
                .onlyWhen("order", "mode", "ordered")),
    CUSTOM(
        p ->
            p.logInteger("n", 1, 5000)
                .integer("depth", 1, 3)
                .custom("word", Word.type())
                .onlyWhen("word", "depth", 2, 3));

    private final UnaryOperator<Problem.Builder> variables;

    Kind(UnaryOperator<Problem.Builder> variables) {
      this.variables = variables;
    }
  }

  /** The kinds of outputs, as functions of variables from 0 to 1. NaN is a failure. */
  public enum Landscape {
    SMOOTH(p -> p.minimize("f").maximize("g"), x -> new double[] {bowl(x, 0.2), -bowl(x, 0.7)}),
    ONE_OBJECTIVE_WITH_FAILURES(
        p -> p.minimize("f"), x -> new double[] {isInStripe(x, 3) ? Double.NaN : bowl(x, 0.4)}),
    CONSTRAINED(
        p ->
            p.minimize("f")
                .minimize("g")
                .minimize("h")
                .atMost("h", 0.6)
                .atMost("linear", 0.5)
                .atLeast("bent", 0.1),
        x -> new double[] {bowl(x, 0), bowl(x, 0.5), bowl(x, 1), mean(x), bowl(x, 0.3)}),
    EQUALITY_WITH_FAILURES(
        p -> p.minimize("f").minimize("g").equalTo("linear", 0.4, 1e-3),
        x -> new double[] {bowl(x, 0), isInStripe(x, 8) ? Double.NaN : bowl(x, 1), mean(x)}),
    CONSTANT(p -> p.minimize("f").minimize("g"), x -> new double[] {0, 7}),
    NEVER_FEASIBLE(
        p -> p.minimize("f").minimize("g").atMost("limit", 0), x -> new double[] {1, 1, 1}),
    EXTREME(
        p -> p.minimize("huge").minimize("tiny").atMost("limit", 0),
        x ->
            new double[] {
              Double.MAX_VALUE * (2 * x[0] - 1),
              1e-320 * bowl(x, 1),
              isInStripe(x, 4) ? Double.MAX_VALUE : -Double.MAX_VALUE * mean(x)
            });

    private final UnaryOperator<Problem.Builder> outputs;
    private final Function<double[], double[]> function;

    Landscape(UnaryOperator<Problem.Builder> outputs, Function<double[], double[]> function) {
      this.outputs = outputs;
      this.function = function;
    }
  }

  /** Returns every kind of space with every kind of outputs. */
  public static List<ContractCase> all() {
    return Arrays.stream(Kind.values())
        .flatMap(
            kind -> Arrays.stream(Landscape.values()).map(shape -> new ContractCase(kind, shape)))
        .toList();
  }

  /** Returns how long to run: in a few cases, long enough for the parts that begin late. */
  int budget() {
    boolean isLong =
        switch (landscape) {
          case SMOOTH -> kind == Kind.REALS || kind == Kind.CHOICES;
          case CONSTRAINED, EQUALITY_WITH_FAILURES -> kind == Kind.REALS;
          default -> false;
        };
    return isLong ? 800 : 60;
  }

  /** Returns whether to spend time on slow designs: so for each kind and each landscape. */
  boolean affordsSlowDesigns() {
    return (kind.ordinal() + landscape.ordinal()) % 5 == 0;
  }

  Problem problem() {
    return landscape.outputs.apply(kind.variables.apply(Problem.builder("contract"))).build();
  }

  double[] outputs(Space space, Trial trial) {
    double[] x = Arrays.copyOf(trial.position, space.variableCount());
    for (int c = 0; c < trial.choices.length; c++) {
      x[space.dimensions() + c] = trial.choices[c] / (space.optionCount(c) - 1.0);
    }
    return landscape.function.apply(x);
  }

  private static double bowl(double[] x, double centre) {
    return mean(Arrays.stream(x).map(u -> (u - centre) * (u - centre)).toArray());
  }

  /** The weights differ, so that it tells orders and shares apart. */
  private static double mean(double[] x) {
    double sum = IntStream.range(0, x.length).mapToDouble(i -> (i + 1) * x[i]).sum();
    return sum / (x.length * (x.length + 1) / 2.0);
  }

  private static boolean isInStripe(double[] x, int oneIn) {
    return (int) (997 * mean(x)) % oneIn == 0;
  }
}
