package io.github.moeadray.problems;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Solutions;
import io.github.moeadray.Termination;
import io.github.moeadray.Variation;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Floors under the default's hypervolume, so that a loss of quality fails the build. */
class DefaultQualityTest {
  /** The area between ZDT1's true front and (1.1, 1.1): 1.21 - 1/3. */
  private static final double ZDT1_WHOLE = 1.21 - 1.0 / 3;

  /** Each floor is the best mean of six algorithms of jMetal 6.6 and MOEA Framework 5.1. */
  @ParameterizedTest
  @CsvSource({
    "ZDT1, 100, 20000, 1 1, 0.871616",
    "ZDT2, 100, 20000, 1 1, 0.538442",
    "ZDT4, 100, 20000, 1 1, 0.871090",
    "DTLZ2, 210, 30000, 1 1 1, 0.767655",
    "DTLZ3, 210, 30000, 1 1 1, 0.644297",
    "WFG3, 210, 30000, 2 4 6, 0.858674",
    "WFG4, 210, 30000, 2 4 6, 0.757112"
  })
  void beatsTheBestPeer(String name, int size, int budget, String nadir, double floor) {
    double[] scale = Arrays.stream(nadir.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(
            score(
                Problems.byName(name),
                scale,
                b -> b.populationSize(size).termination(Termination.evaluations(budget))))
        .isGreaterThan(floor);
  }

  /**
   * With every distance variable on a bound, WFG6 has a local front. It catches a third of all
   * runs, and three quarters if every variable that overshoots is clipped.
   */
  @Test
  void mostRunsDoNotEndInACorner() {
    Problem wfg6 = Problems.byName("WFG6");
    assertThat(runs(wfg6, 3000, 31))
        .filteredOn(
            result -> {
              double[] x = result.front().knee().orElseThrow().variables().toArray();
              return IntStream.range(4, 24).filter(i -> Math.abs(x[i] / (i + 1) - 1) > 0.9).count()
                  > 15;
            })
        .hasSizeLessThan(17);
  }

  /** Two bowls under ripples that follow no axis. Moves that only build on the best reach 0.55. */
  @Test
  void followsTheTrendUnderRipples() {
    Problem rippled =
        Problem.builder("rippled")
            .reals("x", 20, -6, 10)
            .minimize("a", x -> rippledBowl(x.toArray(), -1))
            .minimize("b", x -> rippledBowl(x.toArray(), 1))
            .build();
    assertThat(
            score(
                rippled, new double[] {4, 4}, b -> b.termination(Termination.evaluations(10_000))))
        .isGreaterThan(0.62);
  }

  private static double rippledBowl(double[] x, double centre) {
    double mean = Arrays.stream(x).sum() / x.length;
    return IntStream.range(0, x.length)
            .mapToDouble(
                i ->
                    Math.pow(x[i] - centre, 2)
                        + 2 * Math.pow(Math.sin(10 * (x[i] + (i + 1) * mean)), 2))
            .sum()
        / x.length;
  }

  /** The ends of WFG3 can be polished for ever, which must not pass for progress. */
  @Test
  void thePopulationGrowsThoughItsEndsStillImprove() {
    assertThat(runs(Problems.byName("WFG3"), 30_000, 3))
        .allSatisfy(result -> assertThat(result.population()).hasSizeGreaterThan(15));
  }

  @Test
  void aFrontOnABoundIsNotEvaluatedOverAndOver() {
    Problem edge =
        Problem.builder("edge")
            .real("a", 0, 1)
            .integer("n", 1, 6)
            .minimize("f", x -> x.real("a") + x.integer("n"))
            .minimize("g", x -> x.real("a") + 1.0 / x.integer("n"))
            .build();
    assertThat(runs(edge, 500, 3))
        .allSatisfy(
            result ->
                assertThat(result.log().stream().map(EvaluationLog.Entry::variables).distinct())
                    .hasSizeGreaterThan(450));
  }

  @Test
  void needsNoKnownBudget() {
    assertThat(zdt1(b -> b.termination(progress -> progress.evaluations() >= 20_000)))
        .isGreaterThan(0.871616);
  }

  @Test
  void hasAGoodFrontWhenStoppedAtAQuarterOfItsBudget() {
    Termination early =
        Termination.evaluations(20_000).or(progress -> progress.evaluations() >= 5000);
    assertThat(zdt1(b -> b.termination(early))).isGreaterThan(0.98 * ZDT1_WHOLE);
  }

  @Test
  void findsAnOptimumAwayFromTheBoundsAndTheCentre() {
    Problem zdt1 = Problems.byName("ZDT1");
    Problem moved =
        Problem.builder("moved")
            .reals("x", 30, 0, 1)
            .minimize("f1")
            .minimize("f2")
            .evaluatedBy(
                (x, out) -> {
                  double[] y = x.toArray();
                  for (int i = 1; i < y.length; i++) {
                    y[i] = Math.abs(y[i] - (i % 2 == 0 ? 0.2 + 0.005 * i : 0.8 - 0.005 * i));
                  }
                  double[] f = zdt1.evaluate(y).objectives();
                  out.set(0, f[0]);
                  out.set(1, f[1]);
                })
            .build();
    assertThat(score(moved, new double[] {1, 1}, b -> b)).isGreaterThan(0.99 * ZDT1_WHOLE);
  }

  /** Shares that sum to 1: the least sum of squares at a mean index of 4.5 to 6 is a parabola. */
  @Test
  void followsTheFrontOfSharesThatMustKeepTheirSum() {
    Problem portfolio =
        Problem.builder("portfolio")
            .reals("w", 10, 0, 1)
            .minimize("risk", x -> Arrays.stream(x.reals("w")).map(w -> w * w).sum())
            .maximize("yield", x -> IntStream.range(0, 10).mapToDouble(i -> i * x.real(i)).sum())
            .equalTo("invested", 1, 1e-6, x -> Arrays.stream(x.reals("w")).sum())
            .build();
    Solutions front = Optimizer.builder(portfolio).seed(1).build().run().front();
    assertThat(front.best("yield").orElseThrow().value("yield")).isGreaterThan(8.5);
    assertThat(front.atLeast("yield", 4.5).atMost("yield", 6))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            s ->
                assertThat(s.value("risk"))
                    .isLessThan(1.1 * (0.1 + Math.pow(s.value("yield") - 4.5, 2) / 82.5)));
  }

  static List<Scalarizer> scalarizers() {
    return List.of(
        Scalarizer.tchebycheff(),
        Scalarizer.weightedSum(),
        Scalarizer.pbi(5),
        (f, w) -> Math.hypot(w[0] * f[0], w[1] * f[1]));
  }

  /** Many directions from the start, so that a child sent to the wrong end of the front is lost. */
  @ParameterizedTest
  @MethodSource("scalarizers")
  void worksWithWeightsOfEitherMeaning(Scalarizer scalarizer) {
    double[][] weights = new double[100][];
    Arrays.setAll(weights, i -> new double[] {i, 99 - i});
    assertThat(zdt1(b -> b.scalarizer(scalarizer))).isGreaterThan(0.98 * ZDT1_WHOLE);
    assertThat(zdt1(b -> b.scalarizer(scalarizer).weights(weights)))
        .isGreaterThan(0.98 * ZDT1_WHOLE);
  }

  @Test
  void aVariationThatKeepsAVariableIsNotOverruled() {
    Problem square =
        Problem.builder("square")
            .reals("x", 2, 0, 1)
            .minimize("a", x -> x.real(0))
            .maximize("b", x -> x.real(0))
            .build();
    Variation firstOnly =
        (child, mates, random) -> {
          child[0] = random.nextDouble();
          child[1] = 0.25;
        };
    var archive =
        Optimizer.builder(square)
            .seed(1)
            .variation(firstOnly)
            .localSearch(LocalSearch.none())
            .termination(Termination.evaluations(500))
            .build()
            .run()
            .archive();
    // All but the initial sample of ten come from the variation.
    assertThat(archive).filteredOn(s -> s.variables().real(1) == 0.25).hasSize(490);
  }

  private static List<Result> runs(Problem problem, int evaluations, int seeds) {
    return LongStream.rangeClosed(1, seeds)
        .mapToObj(
            seed ->
                Optimizer.builder(problem)
                    .seed(seed)
                    .termination(Termination.evaluations(evaluations))
                    .build()
                    .run())
        .toList();
  }

  private static double zdt1(UnaryOperator<Optimizer.Builder> options) {
    return score(Problems.byName("ZDT1"), new double[] {1, 1}, options);
  }

  /** Returns the median over three seeds of the hypervolume up to 1.1 nadirs, per unit box. */
  private static double score(
      Problem problem, double[] nadir, UnaryOperator<Optimizer.Builder> options) {
    double[] reference = Arrays.stream(nadir).map(value -> 1.1 * value).toArray();
    double box = Arrays.stream(nadir).reduce(1, (a, b) -> a * b);
    return LongStream.rangeClosed(1, 3)
        .mapToObj(seed -> options.apply(Optimizer.builder(problem).seed(seed)).build().run())
        .mapToDouble(result -> result.front().toFront().hypervolume(reference) / box)
        .sorted()
        .toArray()[1];
  }
}
