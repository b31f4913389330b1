package io.github.moeadray.core.run.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.CustomType;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Formula;
import io.github.moeadray.core.BuiltSettings;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Visited;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.support.check.Cancellation;
import io.github.moeadray.core.support.check.Cancellation.Cancelled;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrecheckRepairTest {
  private static final Formula SUM = x -> Arrays.stream(x.toArray()).sum();

  private final Xoshiro random = new Xoshiro(1);
  private final List<Point> population = new ArrayList<>();
  private Encoding encoding;
  private Precheck precheck;
  private Visited visited;
  private PrecheckRepair repair;
  private int calls;
  private int callsUntilStop = Integer.MAX_VALUE;

  private static Problem.Builder reals(int count) {
    return Problem.builder("checked").reals("x", count, 0, 1);
  }

  private void prepare(Problem.Builder variables, double lower, double upper, Formula check) {
    Formula counted =
        x -> {
          calls++;
          return check.compute(x);
        };
    variables.minimize("f", x -> 0).between("check", lower, upper, counted).precheck("check");
    Settings settings = BuiltSettings.of(variables.build(), builder -> builder);
    encoding = settings.encoding();
    precheck = new Precheck(settings, () -> calls >= callsUntilStop);
    visited = new Visited(encoding, Cancellation.NEVER);
    repair = new PrecheckRepair(encoding, precheck, visited);
  }

  /** Returns where a design ends up; null if it is refused. */
  private double[] admit(double... design) {
    var trial = new Trial(encoding.space(), 1);
    encoding.encode(new Design(encoding.problem(), design), trial);
    // A search's candidate has no exact numbers beside its position.
    trial.clear();
    if (!repair.admit(trial, random, () -> population)) {
      return null;
    }
    assertThat(visited.contains(trial)).isTrue();
    return encoding.decode(trial).toArray();
  }

  @Test
  void aDesignThatPassesStaysForOneCallButNotTwice() {
    prepare(reals(2), 0, 1, SUM);
    assertThat(admit(0.25, 0.5)).containsExactly(0.25, 0.5);
    assertThat(calls).isEqualTo(1);
    double[] again = admit(0.25, 0.5);
    assertThat(again).isNotEqualTo(new double[] {0.25, 0.5});
    assertThat(again[0] + again[1]).isLessThanOrEqualTo(1);
  }

  @Test
  void aLinearEqualityIsMetNearbyInAFewCalls() {
    prepare(reals(4), 2.1 - 1e-9, 2.1 + 1e-9, SUM);
    double[] design = admit(0.5, 0.5, 0.5, 0.5);
    assertThat(Arrays.stream(design).sum()).isCloseTo(2.1, within(1e-9));
    assertThat(design).containsExactly(new double[] {0.5, 0.5, 0.5, 0.5}, within(0.11));
    assertThat(calls).isLessThan(20);
  }

  @Test
  void aTightBudgetOfSwitchesIsMetByTurningSomeOff() {
    prepare(Problem.builder("checked").bools("b", 200), 0, 3, SUM);
    for (int first = 0; first < 200; first += 10) {
      double[] start = new double[200];
      Arrays.fill(start, first, first + 10, 1);
      double[] design = admit(start);
      assertThat(Arrays.stream(design, first, first + 10).sum()).isEqualTo(3);
      assertThat(Arrays.stream(design).sum()).isEqualTo(3);
    }
    // Drawing the switches evenly would take 200 (1/10 + ... + 1/4) = 219 calls on average.
    assertThat(calls / 20).isLessThan(50);
  }

  @Test
  void aWeightedEqualityOfSwitchesIsMetExactlyInAFewCalls() {
    double[] weights = new Random(1).ints(200, 1, 100_000).asDoubleStream().toArray();
    Formula weight = x -> Vectors.dot(weights, x.toArray());
    prepare(Problem.builder("checked").bools("b", 200), 1_234_567, 1_234_567, weight);
    for (int i = 0; i < 50; i++) {
      assertThat(Vectors.dot(weights, admit(new double[200]))).isEqualTo(1_234_567);
    }
    // Probing takes one call per switch.
    assertThat(calls).isLessThan(200 + 50 * 6);
  }

  @Test
  void anEqualityOfPricedChoicesIsMetExactlyInAFewCalls() {
    int[] prices = new Random(2).ints(60 * 3, 1, 1000).toArray();
    ToDoubleFunction<double[]> price =
        x -> IntStream.range(0, 60).map(i -> prices[3 * i + (int) x[i]]).sum();
    Problem.Builder menu = Problem.builder("checked");
    IntStream.range(0, 60).forEach(i -> menu.choice("c" + i, List.of("a", "b", "c")));
    prepare(menu, 25_000, 25_000, x -> price.applyAsDouble(x.toArray()));
    for (int i = 0; i < 50; i++) {
      assertThat(price.applyAsDouble(admit(new double[60]))).isEqualTo(25_000);
    }
    assertThat(calls).isLessThan(120 + 50 * 6);
  }

  @Test
  void aDescentThatCreepsLeavesEffortForSampling() {
    CustomType<Integer> creeping =
        CustomType.of(Integer.class, r -> r.nextInt(10_000_000), String::valueOf, Integer::valueOf)
            .mutation("up", (n, r) -> n + 1);
    prepare(
        Problem.builder("checked").custom("n", creeping),
        9e6,
        1e9,
        x -> x.custom("n", Integer.class));
    var trial = new Trial(encoding.space(), 1);
    do {
      encoding.space().sample(trial, random);
    } while (encoding.decode(trial).custom("n", Integer.class) > 5e6);
    assertThat(repair.admit(trial, random, () -> population)).isTrue();
    assertThat(calls).isLessThan(30_000);
  }

  @Test
  void aCheckThatSaysOnlyYesOrNoRetreatsTowardTheNearestMember() {
    prepare(reals(3), 1, 1, x -> Math.abs(SUM.compute(x) - 1.5) > 1.45 ? 1 : 0);
    for (double corner : new double[] {0, 1}) {
      double[] position = {corner, corner, corner};
      population.add(new Point(position, new int[0], new double[1], 0, new double[2], null));
    }
    // Four halvings of the way bring the sum above 2.95.
    assertThat(admit(0.8, 0.8, 0.8))
        .containsExactly(new double[] {0.9875, 0.9875, 0.9875}, within(1e-12));
  }

  @Test
  void aSmallSpaceGivesEachPassingDesignOnceAndIsThenFull() {
    prepare(Problem.builder("checked").integers("n", 2, 0, 5), 0, 0, x -> SUM.compute(x) % 5);
    List<String> admitted = new ArrayList<>();
    for (double[] design = admit(3, 3); design != null; design = admit(3, 3)) {
      admitted.add((int) design[0] + "" + (int) design[1]);
    }
    assertThat(admitted).containsExactlyInAnyOrder("00", "05", "14", "23", "32", "41", "50", "55");
    assertThat(visited.isFull()).isTrue();
  }

  @Test
  void aStopEndsAHopelessRepairAtOnce() {
    prepare(reals(3), 4, 5, SUM);
    callsUntilStop = 50;
    assertThatThrownBy(() -> admit(0.5, 0.5, 0.5)).isInstanceOf(Cancelled.class);
    assertThat(calls).isEqualTo(50);
  }

  @Test
  void aCheckThatThrowsEndsTheRepairWithItsError() {
    prepare(reals(3), 0, 1, x -> 1 / (int) x.real(0));
    assertThatThrownBy(() -> admit(0.5, 0.5, 0.5)).isInstanceOf(Cancelled.class);
    assertThat(precheck.error().cause()).isInstanceOf(ArithmeticException.class);
    assertThat(calls).isEqualTo(1);
  }
}
