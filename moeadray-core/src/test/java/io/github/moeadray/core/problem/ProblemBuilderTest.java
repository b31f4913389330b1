package io.github.moeadray.core.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ProblemBuilderTest {
  private final Problem.Builder builder = Problem.builder("p");

  @Test
  void badBoundsAreRefused() {
    refused(() -> builder.real("x", Double.NaN, 1), "lower bound of 'x' is NaN", "finite");
    refused(
        () -> builder.real("x", 0, Double.POSITIVE_INFINITY),
        "upper bound of 'x' is Infinity",
        "finite");
    refused(
        () -> builder.reals("x", 3, Double.NEGATIVE_INFINITY, 0), "'x[0]' is -Infinity", "finite");
    refused(() -> builder.real("x", 2, 1), "'x' is 2.0", "1.0", "swap");
    refused(() -> builder.integer("n", 5, 3), "'n' is 5", "3", "swap");
    refused(() -> builder.logReal("r", 0, 1), "'r' is 0.0", "positive");
    refused(
        () -> builder.atMost("c", Double.POSITIVE_INFINITY), "limit of 'c' is Infinity", "finite");
    refused(() -> builder.atLeast("c", Double.NaN, x -> 0), "limit of 'c' is NaN", "finite");
    refused(() -> builder.equalTo("c", Double.NaN, 1), "target of 'c' is NaN", "finite");
    refused(() -> builder.equalTo("c", 0, -1), "tolerance of 'c' is -1.0", "0 or more");
  }

  @Test
  void blankAndRepeatedNamesAreRefused() {
    refused(() -> Problem.builder(""), "name is blank", "visible");
    refused(() -> builder.bool(" \t"), "name is blank", "visible");
    refused(() -> builder.reals(" ", 2, 0, 1), "name is blank", "visible");
    builder.real("x", 0, 1).bools("b", 2).minimize("f");
    refused(() -> builder.integer("x", 0, 1), "'x' is used twice");
    refused(() -> builder.maximize("x"), "'x' is used twice");
    refused(() -> builder.atMost("f", 0, x -> 0), "'f' is used twice");
    refused(() -> builder.real("b[1]", 0, 1), "'b[1]' is used twice");
    assertThatNullPointerException()
        .isThrownBy(() -> builder.minimize(null))
        .withMessageContaining("name");
    assertThatNullPointerException()
        .isThrownBy(() -> builder.minimize("g", null))
        .withMessageContaining("'g'");
  }

  @Test
  void badChoicesAreRefused() {
    refused(() -> builder.choice("c", List.of()), "'c' is empty", "at least one");
    refused(() -> builder.choice("c", List.of("a", "b", "a")), "'c'", "list a only once");
    assertThatNullPointerException()
        .isThrownBy(() -> builder.choice("c", Arrays.asList("a", null)))
        .withMessageContaining("'c'");
  }

  @Test
  void anIncompleteProblemIsRefused() {
    refused(Problem.builder("p").minimize("f", x -> 0)::build, "variables of 'p' is 0", "real()");
    builder.real("x", 0, 1).atMost("c", 0, x -> 0);
    refused(builder::build, "objectives of 'p' is 0", "minimize()");
    refused(builder.minimize("f")::build, "[f]", "evaluatedBy()");
    refused(
        Problem.builder("p").bool("b").minimize("f", x -> 0).evaluatedBy((x, out) -> {})::build,
        "nothing to set");
  }

  @Test
  void theStatedLimitsAreReachedButNotPassed() {
    refused(
        () -> builder.reals("x", Integer.MAX_VALUE, 0, 1),
        "count of 'x' is 2147483647",
        "1 to 100000");
    refused(() -> builder.bools("x", 0), "count of 'x' is 0", "1 to 100000");
    builder.reals("x", 100_000, 0, 1);
    IntStream.range(0, 100).forEach(j -> builder.minimize("f" + j));
    IntStream.range(0, 10_000).forEach(c -> builder.atMost("c" + c, 0));
    refused(() -> builder.bool("more"), "variables is 100001", "to 100000");
    refused(() -> builder.maximize("more"), "objectives is 101", "to 100");
    refused(() -> builder.atLeast("more", 0), "constraints is 10001", "to 10000");
    assertThat(builder.build().outputs()).hasSize(10_100);
  }

  @Test
  void aRefusedCallChangesNothingAndABuiltProblemNeverChanges() {
    List<String> values = new ArrayList<>(List.of("a", "b"));
    builder.real("x[1]", 0, 1).choice("c", values).minimize("f");
    refused(() -> builder.reals("x", 3, 0, 1), "'x[1]'");
    Problem first = builder.build();
    values.clear();
    Problem second = builder.real("x[0]", 0, 1).build();
    assertThat(first.variables()).map(Problem.Variable::name).containsExactly("x[1]", "c");
    assertThat(second.variables()).map(Problem.Variable::name).containsExactly("x[1]", "c", "x[0]");
    assertThat(second.variables().get(1).labels()).containsExactly("a", "b");
  }

  @Test
  void choicesThatPrintAlikeGetNumbersAsLabels() {
    Problem problem =
        builder
            .choice("same", List.of(1, "1"))
            .choice("bare", List.of(new Object(), new Object()))
            .minimize("f")
            .build();
    assertThat(problem.variables())
        .allSatisfy(v -> assertThat(v.labels()).containsExactly("#0", "#1"));
  }

  @Test
  void anEqualitysBandIsNeverWiderThanItsTolerance() {
    var random = new Random(1);
    for (int i = 0; i < 500; i++) {
      double target = random.nextGaussian() * 100;
      double tolerance = Math.pow(10, -16 * random.nextDouble());
      Problem.Output band =
          Problem.builder("p")
              .bool("b")
              .equalTo("c", target, tolerance)
              .minimize("f")
              .build()
              .outputs()
              .get(0);
      assertThat(target - band.lower())
          .isBetween(Math.max(0, tolerance - 2 * Math.ulp(Math.abs(target) + 1)), tolerance);
      assertThat(band.upper() - target)
          .isBetween(Math.max(0, tolerance - 2 * Math.ulp(Math.abs(target) + 1)), tolerance);
    }
  }

  private static void refused(ThrowingCallable call, String... parts) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(parts);
  }
}
