package io.github.moeadray.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import io.github.moeadray.Algorithm;
import io.github.moeadray.Command;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.StopReason;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.EvaluatedDesign;
import io.github.moeadray.core.problem.Uncertainty;
import io.github.moeadray.core.result.SolutionList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Noisy problems through the API. The expected values are x, and 1 - sqrt(x) + (y - 0.3)^2. */
class NoiseTest {
  private static final double DEVIATION = 0.1;
  private static final String UNCHECKED = "The front is unchecked";

  @TempDir Path folder;

  private static double truth(Variables x) {
    return 1 - Math.sqrt(x.real("x")) + Math.pow(x.real("y") - 0.3, 2);
  }

  private static double luck(Variables x) {
    return DEVIATION * new SplittableRandom(x.seed() + x.hashCode()).nextGaussian();
  }

  private static Problem.Builder declared() {
    return Problem.builder("noise")
        .real("x", 0, 1)
        .real("y", 0, 1)
        .noisy()
        .minimize("cost", x -> x.real("x"));
  }

  private static Problem problem() {
    return declared().minimize("wait", x -> truth(x) + luck(x)).build();
  }

  private static Optimizer.Builder optimizer(Problem problem, long budget) {
    return Optimizer.builder(problem).termination(Termination.evaluations(budget)).seed(1);
  }

  private static double optimism(Solutions front) {
    return front.stream()
            .mapToDouble(s -> truth(s.variables()) - s.value("wait"))
            .average()
            .orElseThrow()
        / DEVIATION;
  }

  private static boolean isChecked(Result result) {
    return result.warnings().stream().noneMatch(warning -> warning.startsWith(UNCHECKED));
  }

  @Test
  void theFrontHoldsTheMeansOfTheLastTenthAlone() {
    Result result = optimizer(problem(), 3000).build().run();

    assertThat(result.evaluations()).isEqualTo(3000);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.front().size()).isGreaterThan(40);
    List<EvaluationLog.Entry> last = result.log().subList(2690, 3000);
    Set<Long> earlierSeeds =
        result.log().subList(0, 2690).stream()
            .map(e -> e.variables().seed())
            .collect(Collectors.toSet());
    for (Solution member : result.front()) {
      List<EvaluationLog.Entry> own =
          last.stream().filter(e -> e.variables().equals(member.variables())).toList();
      List<EvaluationLog.Entry> fresh = own.subList(own.size() - member.samples(), own.size());
      assertThat(member.value("wait"))
          .isCloseTo(
              fresh.stream().mapToDouble(e -> e.value("wait")).average().orElseThrow(),
              within(1e-12));
      assertThat(fresh).noneMatch(e -> earlierSeeds.contains(e.variables().seed()));
      assertThat(member.standardError("cost")).isZero();
      assertThat(member.standardError("wait") * Math.sqrt(member.samples()))
          .isBetween(0.6 * DEVIATION, 2.2 * DEVIATION);
      assertThat(member.variables().real("y")).isCloseTo(0.3, within(0.12));
    }
    assertThat(optimism(result.front())).isCloseTo(0, within(0.15));
  }

  @Test
  void aDesignIsFeasibleByItsExpectedValue() {
    Problem problem =
        declared()
            .maximize("gain", x -> x.real("y"))
            .atMost("load", 0.5, x -> x.real("y") - x.real("x") / 4 + luck(x))
            .track("never", x -> Double.NaN)
            .build();
    Solutions front = optimizer(problem, 3000).build().run().front();

    assertThat(front).hasSizeGreaterThan(15).allMatch(Solution::feasible);
    assertThat(
            front.stream()
                .mapToDouble(s -> s.value("gain") - s.value("cost") / 4)
                .filter(load -> load > 0.5 || load < 0.44)
                .count())
        .isLessThan(3);
    assertThat(front.get(0).standardError("never")).isNaN();
  }

  @Test
  void objectivesMayBeSkippedUnderAViolatedConstraint() {
    Problem problem =
        declared()
            .minimize("wait")
            .atMost("depth", 0.2)
            .evaluatedBy(
                (x, out) -> {
                  out.set("depth", x.real("y"));
                  if (x.real("y") <= 0.2) {
                    out.set("wait", truth(x) + luck(x));
                  }
                })
            .build();
    Solutions front = optimizer(problem, 1500).build().run().front();

    assertThat(front)
        .hasSizeGreaterThan(15)
        .allMatch(s -> Math.abs(s.value("wait") - truth(s.variables())) < 0.25);
  }

  @Test
  void sharedSeedsFindAnOrderThatFreshOnesWouldHide() {
    // The luck of a seed is a hundred times the cost of a misplaced item.
    ToDoubleFunction<Variables> misplaced =
        x -> IntStream.range(0, 8).filter(i -> x.permutation("order")[i] != i * 3 % 8).count();
    Problem problem =
        Problem.builder("order")
            .permutation("order", 8)
            .noisy()
            .minimize(
                "cost",
                x ->
                    misplaced.applyAsDouble(x)
                        + 100 * new SplittableRandom(x.seed()).nextGaussian())
            .build();

    Solution best = optimizer(problem, 4000).build().run().front().get(0);

    assertThat(misplaced.applyAsDouble(best.variables())).isZero();
    assertThat(best.value("cost")).isCloseTo(0, within(3 * best.standardError("cost")));
  }

  @Test
  void failuresThatDependOnTheSeedAreLeftOutOfTheMeans() {
    Problem problem =
        declared()
            .minimize("wait", x -> x.seed() % 5 == 0 ? Double.NaN : truth(x) + luck(x))
            .build();
    Result result = optimizer(problem, 2000).build().run();

    assertThat(isChecked(result)).isTrue();
    assertThat(result.front()).hasSizeGreaterThan(25);
    assertThat(optimism(result.front())).isCloseTo(0, within(0.25));
  }

  @Test
  void aShortRunOfTheSurrogateIsCheckedToo() {
    Result result = optimizer(problem(), 60).algorithm(Algorithm.SURROGATE).build().run();

    assertThat(isChecked(result)).isTrue();
    assertThat(result.front()).hasSizeGreaterThan(5).allMatch(s -> s.standardError("wait") > 0.03);
  }

  @Test
  void anyOtherStopSaysThatTheFrontIsUnchecked() {
    Result result =
        optimizer(problem(), 1)
            .termination(Termination.stagnation(300).or(now -> now.evaluations() > 20_000))
            .build()
            .run();

    assertThat(result.stopReason()).isEqualTo(StopReason.STAGNATION);
    assertThat(result.front()).isNotEmpty();
    assertThat(result.toString()).contains(UNCHECKED);
  }

  @Test
  void aRaisedBudgetPaysForNothingTwiceAndChecksAgain() {
    Path journal = folder.resolve("journal");
    Result first = optimizer(problem(), 500).journal(journal).build().run();
    Result replayed = optimizer(problem(), 500).journal(journal).build().run();
    Result raised = optimizer(problem(), 900).journal(journal).build().run();

    assertThat(replayed.front()).isEqualTo(first.front());
    assertThat(replayed.replayDiverged()).isFalse();
    assertThat(raised.replayedEvaluations()).isEqualTo(500);
    assertThat(isChecked(raised)).isTrue();
    // The journal has each evaluation's seed, with which it can be made again.
    EvaluationLog.Entry entry = EvaluationLog.read(journal).get(321);
    assertThat(problem().evaluate(entry.variables().toMap(), entry.variables().seed()).outputs())
        .isEqualTo(entry.outputs());
    Problem exact =
        Problem.builder("noise")
            .real("x", 0, 1)
            .real("y", 0, 1)
            .minimize("cost", x -> 0)
            .minimize("wait", x -> 0)
            .build();
    assertThatThrownBy(() -> optimizer(exact, 9).journal(journal).build().run())
        .hasMessageContaining("noisy outputs where this one has exact outputs");
  }

  @Test
  void aShortRunKeepsALargeReusedFront() {
    Problem shared =
        declared()
            .permutation("order", 6)
            .minimize(
                "wait", x -> truth(x) + DEVIATION * new SplittableRandom(x.seed()).nextDouble())
            .build();
    EvaluationLog log = optimizer(shared, 400).build().run().log();
    Result result = optimizer(shared, 60).reuse(log).build().run();

    // A check of 12 evaluations has room for 11 designs.
    assertThat(result.front()).hasSizeGreaterThan(8);
  }

  @Test
  void reusedRepeatsCountOnceEach() {
    EvaluationLog log = optimizer(problem(), 400).build().run().log();
    Path csv = folder.resolve("log.csv");
    log.writeCsv(csv);
    Result result = optimizer(problem(), 300).reuse(log).reuse(csv).build().run();

    assertThat(result.reused()).hasSize(400);
    assertThat(result.notReused()).containsOnly(Map.entry("the design was given before", 400L));
    assertThat(isChecked(result)).isTrue();
  }

  @Test
  void errorsAndCountsArePrintedAndSaved() throws IOException {
    Result result =
        optimizer(declared().minimize("samples", x -> truth(x) + luck(x)).build(), 400)
            .build()
            .run();
    Solution first = result.front().get(0);
    result.writeCsv(folder.resolve("front.csv"));

    assertThat(result.toString())
        .containsPattern("cost \\(min\\) +samples \\(min\\) +\\+/- +samples");
    assertThat(first.toString())
        .containsPattern("minimize; standard error 0\\.\\d+ from \\d samples");
    List<String> lines = Files.readAllLines(folder.resolve("front.csv"));
    assertThat(lines.get(0))
        .endsWith(",standard error of cost,standard error of samples,samples (noise)");
    assertThat(lines.get(1))
        .endsWith(",0.0," + first.standardError("samples") + "," + first.samples());
  }

  @Test
  void aLuckyMeanWithAWideErrorIsNotChosen() {
    var problem = DefinedProblem.of(problem());
    BiFunction<Double, Double, Solution> of =
        (wait, error) ->
            new EvaluatedDesign(
                problem,
                () -> new Design(problem, new double[] {0.5, wait}),
                new double[] {0.5, wait},
                new Uncertainty(4, ImmutableDoubleArray.of(0, error)));
    Solution sure = of.apply(0.4, 0.01);
    Solutions both = new SolutionList(problem, List.of(of.apply(0.3, 0.2), sure), true);

    assertThat(both.best("wait")).contains(sure);
    assertThat(both.knee()).contains(sure);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCommandGetsTheSeed() {
    Command echo = Command.of("echo", "cost", "=", "{{seed}}");
    Problem.Builder builder =
        Problem.builder("echo").real("x", 0, 1).minimize("cost").evaluatedBy(echo);

    assertThatThrownBy(builder::build)
        .hasMessageContaining("{{seed}}")
        .hasMessageContaining("noisy()");
    assertThat(builder.noisy().build().evaluate(Map.of("x", 0.5), Integer.MAX_VALUE).value("cost"))
        .isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void misuseNamesTheRemedy() {
    Problem exact = Problem.builder("exact").real("x", 0, 1).minimize("f", x -> x.seed()).build();

    assertThatThrownBy(() -> exact.evaluate(0.5)).hasMessageContaining("declare it with noisy()");
    assertThatThrownBy(() -> exact.evaluate(Map.of("x", 0.5), 1)).hasMessageContaining("noisy()");
    assertThatThrownBy(() -> problem().evaluate(Map.of("x", 0, "y", 0), 1L << 31))
        .hasMessageContaining("2147483648")
        .hasMessageContaining("0 to 2^31 - 1");
    assertThatThrownBy(() -> optimizer(problem(), 9).algorithm(Algorithm.NSGA_II).build())
        .hasMessageContaining("use ADAPTIVE or SURROGATE");
  }

  @Test
  void twoAnswersForOneDesignPointToNoisy() {
    var calls = new AtomicInteger();
    Problem.Builder line =
        Problem.builder("line").real("x", 0, 1).track("call", x -> calls.incrementAndGet());
    Problem steady = line.minimize("f", x -> x.real(0)).build();
    Problem drifting = line.minimize("g", x -> calls.get()).build();
    double[][] twice = {{0.5}, {0.5}};

    assertThat(optimizer(steady, 9).startFrom(twice).build().run().warnings()).isEmpty();
    assertThat(optimizer(drifting, 9).startFrom(twice).build().run().warnings())
        .singleElement()
        .asString()
        .contains("'g'", "noisy()");
    Optimizer.Builder reusing =
        optimizer(steady, 9).reuse(Map.of("x", 0.5, "f", 1)).reuse(Map.of("x", 0.5, "f", 2));
    assertThat(reusing.build().run().warnings())
        .singleElement()
        .asString()
        .contains("'f'", "noisy()");
  }
}
