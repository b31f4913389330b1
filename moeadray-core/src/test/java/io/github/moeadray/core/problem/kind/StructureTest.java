package io.github.moeadray.core.problem.kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.moeadray.core.problem.space.Xoshiro;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of every kind, on random instances, against the definition of its valid values. */
class StructureTest {
  private final RandomGenerator random = new Xoshiro(5);

  /** A structure, what is valid for it, and a source of values that are only within bounds. */
  record Case(Structure structure, Predicate<double[]> valid, Supplier<double[]> garbage) {}

  static Stream<List<Case>> kinds() {
    RandomGenerator random = new Xoshiro(1);
    return Stream.<Supplier<Case>>of(
            () -> permutation(random), () -> subset(random), () -> shares(random))
        .map(kind -> Stream.generate(kind).filter(c -> !c.structure.isFixed()).limit(150).toList());
  }

  private static Case permutation(RandomGenerator random) {
    int n = 1 + random.nextInt(12);
    double[] ascending = IntStream.range(0, n).asDoubleStream().toArray();
    return new Case(
        new Permutation("p", 0, Items.numbered(n)),
        values -> Arrays.equals(Arrays.stream(values).sorted().toArray(), ascending),
        () -> IntStream.range(0, n).mapToDouble(i -> random.nextInt(n)).toArray());
  }

  private static Case subset(RandomGenerator random) {
    int n = 1 + random.nextInt(12);
    int least = random.nextInt(n + 1);
    int most = least + random.nextInt(n - least + 1);
    return new Case(
        new Subset("s", 0, Items.numbered(n), least, most),
        values ->
            Arrays.stream(values).allMatch(v -> v == 0 || v == 1)
                && Arrays.stream(values).sum() >= least
                && Arrays.stream(values).sum() <= most,
        () -> IntStream.range(0, n).mapToDouble(i -> random.nextInt(2)).toArray());
  }

  /** Draws limits around a valid point, often touching it, so that they leave little room. */
  private static Case shares(RandomGenerator random) {
    int n = 2 + random.nextInt(10);
    double scale = Math.pow(10, random.nextInt(13) - 6);
    double[] point = new double[n];
    Arrays.setAll(point, i -> i == 0 || random.nextBoolean() ? scale * random.nextDouble() : 0);
    double total = Arrays.stream(point).sum();
    int used = (int) Arrays.stream(point).filter(v -> v > 0).count();
    int most = random.nextBoolean() ? used : used + random.nextInt(n - used + 1);
    double[] lower =
        Arrays.stream(point).map(v -> v * Math.max(0, random.nextInt(5) - 2) / 2).toArray();
    double[] upper =
        Arrays.stream(point).map(v -> Math.min(total, v + total * random.nextInt(4) / 5)).toArray();
    return new Case(
        new Shares("w", 0, Items.numbered(n), total, lower, upper, most),
        values ->
            IntStream.range(0, n).allMatch(i -> values[i] >= lower[i] && values[i] <= upper[i])
                && Math.abs(Arrays.stream(values).sum() / total - 1) < 1e-13
                && Arrays.stream(values).filter(v -> v != 0).count() <= most,
        () ->
            IntStream.range(0, n)
                .mapToDouble(
                    i ->
                        Math.max(
                            lower[i], Math.min(upper[i], total * (2 * random.nextDouble() - 1))))
                .toArray());
  }

  private double[] sample(Structure structure) {
    double[] values = new double[structure.size()];
    structure.sample(values, random);
    return values;
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void samplesAndRepairsAreValidAndThenLeftAlone(List<Case> cases) throws Misfit {
    for (Case c : cases) {
      assertThat(c.structure.fixedValues()).matches(c.valid);
      for (int i = 0; i < 20; i++) {
        double[] values = i % 2 == 0 ? sample(c.structure) : c.garbage.get();
        if (i % 2 == 1) {
          c.structure.repair(values, random);
        }
        assertThat(values).as("%s", c.structure).matches(c.valid);
        double[] again = values.clone();
        c.structure.repair(again, random);
        c.structure.check(again);
        assertThat(again).isEqualTo(values);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyMoveKeepsItValidAndLeavesTheMateAlone(List<Case> cases) {
    Set<String> all = new HashSet<>();
    Set<String> effective = new HashSet<>();
    for (Case c : cases) {
      for (StructureMove.Named named : c.structure.moves()) {
        all.add(named.name());
        double[] values = sample(c.structure);
        for (int i = 0; i < 20; i++) {
          double[] before = values.clone();
          double[] mate = i % 5 == 0 ? values.clone() : sample(c.structure);
          double[] mateBefore = mate.clone();
          named.move().apply(values, mate, random);
          assertThat(values).as("%s of %s", named.name(), c.structure).matches(c.valid);
          assertThat(mate).isEqualTo(mateBefore);
          if (!Arrays.equals(before, values)) {
            effective.add(named.name());
          }
        }
      }
    }
    assertThat(effective).isEqualTo(all);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void distancesAreEuclideanAndAtMostOne(List<Case> cases) {
    for (Case c : cases.subList(0, 20)) {
      List<double[]> points = Stream.generate(() -> sample(c.structure)).limit(12).toList();
      double[] squares = new double[c.structure.distanceCount()];
      for (int k = 0; k < squares.length; k++) {
        double[][] kernel = new double[12][12];
        for (int i = 0; i < 12; i++) {
          for (int j = 0; j < 12; j++) {
            c.structure.squaredDistances(points.get(i), points.get(j), squares, 0);
            assertThat(squares[k]).isBetween(0.0, i == j ? 0.0 : 1.0);
            kernel[i][j] = Math.exp(-squares[k]);
          }
        }
        double[] eigenvalues =
            new EigenDecomposition(new Array2DRowRealMatrix(kernel)).getRealEigenvalues();
        assertThat(Arrays.stream(eigenvalues).min().orElseThrow()).isGreaterThan(-1e-9);
      }
    }
  }

  @Test
  void aReversedOrderDiffersInPlaceAndOrderButNotInAdjacency() {
    double[] squares = new double[3];
    new Permutation("p", 0, Items.numbered(5))
        .squaredDistances(new double[] {0, 1, 2, 3, 4}, new double[] {4, 3, 2, 1, 0}, squares, 0);
    assertThat(squares).containsExactly(0.8, 1, 0);
  }

  @Test
  void aRepairChangesAsLittleAsItCan() {
    double[] order = {3, 1, 1, 0, 4};
    new Permutation("p", 0, Items.numbered(5)).repair(order, random);
    assertThat(order).isIn(new double[] {3, 2, 1, 0, 4}, new double[] {3, 1, 2, 0, 4});
    double[] mix = {0.7, 0, 0.5, 0.1};
    new Shares("w", 0, Items.numbered(4), 1, new double[4], new double[] {1, 1, 1, 1}, 2)
        .repair(mix, random);
    assertThat(mix).containsExactly(new double[] {0.6, 0, 0.4, 0}, within(1e-15));
  }

  @Test
  void listingReachesEveryValueOnce() throws Misfit {
    assertThat(listed(new Permutation("p", 0, Items.numbered(5)))).hasSize(120);
    assertThat(listed(new Subset("s", 0, Items.numbered(7), 2, 4))).hasSize(21 + 35 + 35);
    assertThat(listed(new Subset("s", 0, Items.numbered(6), 0, 6))).hasSize(64);
  }

  private static List<String> listed(ItemList list) throws Misfit {
    List<String> texts = new ArrayList<>();
    double[] values = list.fixedValues();
    do {
      list.check(values);
      texts.add(list.text(values));
    } while (list.advance(values));
    assertThat(values).isEqualTo(list.fixedValues());
    assertThat(texts).doesNotHaveDuplicates();
    return texts;
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 4, 0.1, 35",
    "-1, 1, 0.05, 40",
    "0, 1, 0.3, 3",
    "1e-9, 2e-8, 1e-9, 19",
    "2e22, 9e23, 2e22, 44"
  })
  void stepsAreTheDecimalsThatAPersonWouldType(String lower, double upper, String step, int count) {
    Steps steps = Steps.of("x", Double.parseDouble(lower), upper, Double.parseDouble(step));
    assertThat(steps.count()).isEqualTo(count);
    BigDecimal typed = new BigDecimal(lower);
    for (int level = 0; level <= count; level++, typed = typed.add(new BigDecimal(step))) {
      double value = Double.parseDouble(typed.toString());
      assertThat(steps.valueAt(level)).isEqualTo(value);
      assertThat(steps.snap(Math.nextUp(value))).isEqualTo(value);
      assertThat(steps.snap(value + Double.parseDouble(step) / 3)).isNaN();
    }
  }

  @Test
  void aStepWithNoExactDecimalEndsOnTheBound() {
    assertThat(Steps.of("x", 0, 1, 1.0 / 3).valueAt(3)).isEqualTo(1);
    assertThat(Steps.of("x", 0, 2, 2.0 / 3).valueAt(3)).isEqualTo(2);
  }
}
