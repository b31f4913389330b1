package io.github.moeadray.core.pareto.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.moeadray.core.pareto.selection.FrontSelection;
import io.github.moeadray.core.pareto.selection.Samples;
import io.github.moeadray.core.pareto.selection.Samples.Shape;
import io.github.moeadray.core.problem.space.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  @Test
  void holdsTheIdealWhileOnePointCoversAllThatWasSubmitted() {
    var archive = new Archive(3, 10_000);
    List<Boolean> seen = new ArrayList<>(List.of(archive.holdsIdeal()));
    for (double[] f : new double[][] {{2, 2, 2}, {3, 2, 2}, {1, 3, 2}, {2, 1, 2}, {1, 1, 2}}) {
      archive.submit(f, () -> new Point(new double[0], new int[0], f, 0, f, null));
      seen.add(archive.holdsIdeal());
    }
    assertThat(seen).containsExactly(false, true, true, false, false, true);
    assertThat(archive.size()).isEqualTo(1);
  }

  @Test
  void aPreviewHasTheOffersAndLeavesTheArchiveAsItWas() {
    var archive = new Archive(2, UNLIMITED);
    offer(archive, new double[] {1, 5});
    offer(archive, new double[] {3, 3});
    List<Point> offers =
        Stream.of(
                new double[] {1, 5}, new double[] {3, 2}, new double[] {2, 1}, new double[] {4, 4})
            .map(f -> new Point(new double[0], new int[0], f, 0, f, null))
            .toList();
    Snapshot preview = archive.preview(offers);
    assertThat(preview.points())
        .extracting(p -> p.objectives)
        .containsExactly(new double[] {1, 5}, new double[] {2, 1});
    assertThat(preview.least(1)).isEqualTo(1);
    assertThat(archive.snapshot().points())
        .extracting(p -> p.objectives)
        .containsExactly(new double[] {1, 5}, new double[] {3, 3});
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 15, 33, 100})
  void equalsBruteForceOnConvergingFronts(int objectives) {
    var random = new Random(objectives);
    for (Shape shape : Shape.values()) {
      assertEqualsBruteForce(
          objectives,
          objectives < 5 ? 3000 : 800,
          i -> {
            double distance = 1 + random.nextDouble() * 20 / (i + 1) - i / 700 * 0.01;
            return Arrays.stream(shape.draw(objectives, random)).map(v -> v * distance).toArray();
          });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 12})
  void equalsBruteForceWithTiesAndExtremeUnits(int objectives) {
    var random = new Random(objectives);
    double[] units = {Double.MAX_VALUE / 256, Double.MIN_VALUE, 1e9, 0, 1e-9};
    int levels = objectives == 2 ? 500 : 40;
    assertEqualsBruteForce(
        objectives,
        3000,
        i -> {
          double[] vector = Shape.PLANE.draw(objectives, random);
          Arrays.setAll(
              vector,
              j ->
                  (Math.rint(vector[j] * levels) - levels / 2 + random.nextInt(2))
                      * (500 / levels)
                      * units[j % 5]);
          return vector;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void equalsBruteForceWhenPointsArriveInOrderAndSweepOthersAway(int objectives) {
    var random = new Random(objectives);
    assertEqualsBruteForce(
        objectives,
        4000,
        i -> {
          double lead = i % 1300 == 1299 ? random.nextInt(900) : 0;
          double[] vector = new double[objectives];
          Arrays.setAll(vector, j -> j == 0 ? i - lead : j == 1 ? -i : random.nextDouble() - lead);
          return vector;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void holdsOneHundredThousandPointsThatArriveInOrder(int objectives) {
    var archive = new Archive(objectives, UNLIMITED);
    for (int i = 0; i < 100_000; i++) {
      offer(archive, Arrays.copyOf(new double[] {-i, i, i}, objectives));
    }
    assertThat(archive.size()).isEqualTo(100_000);
    offer(archive, Arrays.copyOf(new double[] {-99_989, 10, 10}, objectives));
    assertThat(archive.size()).isEqualTo(21);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 2000, 100_000})
  void submittingEqualsOfferingWheneverOneLooks(int capacity) {
    for (int levels : new int[] {12, 90, 1_000_000}) {
      var random = new Random(levels);
      var offered = new Archive(3, capacity);
      var submitted = new Archive(3, capacity);
      for (int i = 1, look = 900; i <= 12_000; i++) {
        double[] vector = Shape.PLANE.draw(3, random);
        Arrays.setAll(vector, j -> Math.rint(vector[j] * levels * (1 + random.nextDouble() / 20)));
        Point point = Samples.point(vector);
        offered.offer(vector, () -> point);
        submitted.submit(vector, () -> point);
        assertThat(submitted.least(i % 3)).isEqualTo(offered.least(i % 3));
        if (i == look || i == 12_000) {
          assertThat(submitted.snapshot().points()).isEqualTo(offered.snapshot().points());
          look += random.nextBoolean() ? 1 + random.nextInt(40) : 3000;
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {171, 400, 1500})
  void submittingEqualsOfferingThroughManyThinningsUnseen(int capacity) {
    var random = new Random(capacity);
    var offered = new Archive(3, capacity);
    var submitted = new Archive(3, capacity);
    for (int i = 1; i <= 20_000; i++) {
      double[] vector = Shape.SPHERE.draw(3, random);
      double distance = 2 - i / 100_000.0 + random.nextDouble() / 50;
      Arrays.setAll(vector, j -> Math.rint(vector[j] * distance * 400));
      Point point = Samples.point(vector);
      offered.offer(vector, () -> point);
      submitted.submit(vector, () -> point);
    }

    assertThat(submitted.snapshot().points())
        .hasSizeBetween(capacity / 2, capacity)
        .isEqualTo(offered.snapshot().points());
  }

  @Test
  void aTraceHasTheMembersOfItsMomentWhateverWaitedOrCameLater() {
    var random = new Random(1);
    var offered = new Archive(3, UNLIMITED);
    var submitted = new Archive(3, UNLIMITED);
    List<Trace> traces = new ArrayList<>();
    List<Snapshot> expected = new ArrayList<>();
    for (int i = 1; i <= 4000; i++) {
      double distance = 2 - i / 4000.0 + random.nextDouble() / 10;
      double[] vector =
          Arrays.stream(Shape.SPHERE.draw(3, random)).map(v -> v * distance).toArray();
      offer(offered, vector);
      submitted.submit(vector, () -> Samples.point(vector));
      if (i % 170 == 0) {
        traces.add(submitted.trace());
        expected.add(offered.snapshot());
      }
      if (i % 700 < 8) {
        assertThat(submitted.size()).isEqualTo(offered.size());
      }
    }

    for (int k = 0; k < traces.size(); k++) {
      assertThat(traces.get(k).vectors(UNLIMITED).toArray(double[][]::new))
          .isDeepEqualTo(FrontSelection.objectivesOf(expected.get(k).points()));
      assertThat(traces.get(k).vectors(20)).hasSize(20);
    }
  }

  @Test
  void startsEmptyAndReusesItsSnapshotUntilItChanges() {
    var archive = new Archive(2, 10);
    assertThat(archive.snapshot().points()).isEmpty();
    assertThat(archive.least(1)).isEqualTo(Double.POSITIVE_INFINITY);
    offer(archive, 1, 2);
    Snapshot snapshot = archive.snapshot();
    assertThat(
            archive.offer(
                new double[] {1, 2},
                () -> {
                  throw new AssertionError("A rejected point was asked for");
                }))
        .isFalse();
    assertThat(archive.snapshot()).isSameAs(snapshot);
    assertThatThrownBy(() -> snapshot.points().set(0, Samples.point(0, 0)))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void snapshotReadsTheSameFromAnotherThreadWhileTheArchiveChanges(int objectives) {
    var random = new Random(objectives);
    var archive = new Archive(objectives, 300);
    List<CompletableFuture<Void>> readings = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      double distance = 2 - i / 20_000.0;
      offer(
          archive,
          Arrays.stream(Shape.SPHERE.draw(objectives, random)).map(v -> v * distance).toArray());
      if (i % 50 == 0) {
        Snapshot snapshot = archive.snapshot();
        List<Point> expected = List.copyOf(snapshot.points());
        readings.add(
            CompletableFuture.runAsync(() -> assertThat(snapshot.points()).isEqualTo(expected)));
      }
    }
    readings.forEach(CompletableFuture::join);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 15})
  void thinningKeepsTheExtremesAndStaysNonDominated(int objectives) {
    for (int capacity : new int[] {objectives, 40, 300}) {
      var random = new Random(capacity);
      var archive = new Archive(objectives, capacity);
      double[] least = new double[objectives];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      for (int i = 0; i < 1500; i++) {
        double[] vector = Shape.SPHERE.draw(objectives, random);
        vector[0] += random.nextDouble() / 200;
        Arrays.setAll(least, j -> Math.min(least[j], vector[j]));
        boolean covered =
            archive.snapshot().points().stream()
                .anyMatch(p -> Samples.covers(p.objectives, vector));
        assertThat(offer(archive, vector)).isEqualTo(!covered);
        assertThat(archive.size()).isLessThanOrEqualTo(capacity);
      }
      double[][] kept = FrontSelection.objectivesOf(archive.snapshot().points());
      for (int j = 0; j < objectives; j++) {
        assertThat(Samples.least(kept, j)).isEqualTo(least[j]).isEqualTo(archive.least(j));
      }
      for (double[] member : kept) {
        assertThat(Arrays.stream(kept).filter(other -> Samples.covers(other, member))).hasSize(1);
      }
    }
  }

  @Test
  void thinningKeepsSparsePartsWhileOnePartIsFlooded() {
    var random = new Random(1);
    var archive = new Archive(2, 200);
    for (int i = 0; i < 30_000; i++) {
      double x = i < 1000 ? random.nextDouble() : 0.5 + random.nextDouble() / 100;
      offer(archive, x * 1e9, (1 - x) * 1e-9);
    }
    double[] xs =
        archive.snapshot().points().stream()
            .mapToDouble(p -> p.objectives[0] / 1e9)
            .sorted()
            .toArray();
    assertThat(xs).hasSizeBetween(150, 200);
    for (int i = 1; i < xs.length; i++) {
      assertThat(xs[i] - xs[i - 1]).isLessThan(4.0 / 150);
    }
  }

  @Test
  void capacityBelowTheObjectiveCountStillHolds() {
    var random = new Random(1);
    var archive = new Archive(6, 2);
    for (double[] vector : Shape.PLANE.front(6, 200, random)) {
      offer(archive, vector);
      assertThat(archive.size()).isBetween(1, 2);
      assertThat(archive.least(5))
          .isEqualTo(Samples.least(FrontSelection.objectivesOf(archive.snapshot().points()), 5));
    }
  }

  private static boolean offer(Archive archive, double... vector) {
    return archive.offer(vector, () -> Samples.point(vector));
  }

  /** Checks snapshots only at the end, so that later changes would show in them. */
  private static void assertEqualsBruteForce(
      int objectives, int offers, IntFunction<double[]> stream) {
    var archive = new Archive(objectives, UNLIMITED);
    List<Point> expected = new ArrayList<>();
    List<Snapshot> snapshots = new ArrayList<>();
    List<List<Point>> expectations = new ArrayList<>();
    for (int i = 0; i < offers; i++) {
      Point point = Samples.point(stream.apply(i));
      boolean fresh =
          expected.stream().noneMatch(p -> Samples.covers(p.objectives, point.objectives));
      if (fresh) {
        expected.removeIf(p -> Samples.covers(point.objectives, p.objectives));
        expected.add(point);
      }
      assertThat(archive.offer(point.objectives.clone(), () -> point)).isEqualTo(fresh);
      assertThat(archive.size()).isEqualTo(expected.size());
      if (i % 97 == 0 || i == offers - 1) {
        snapshots.add(archive.snapshot());
        expectations.add(List.copyOf(expected));
      }
    }
    for (int s = 0; s < snapshots.size(); s++) {
      Snapshot snapshot = snapshots.get(s);
      assertThat(snapshot.points()).isEqualTo(expectations.get(s)).hasSize(snapshot.size());
      double[][] vectors = FrontSelection.objectivesOf(expectations.get(s));
      for (int j = 0; j < objectives; j++) {
        assertThat(snapshot.least(j) + 0.0).isEqualTo(Samples.least(vectors, j) + 0.0);
      }
    }
  }
}
