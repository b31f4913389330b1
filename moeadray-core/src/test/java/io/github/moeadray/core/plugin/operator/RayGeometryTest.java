package io.github.moeadray.core.plugin.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RayGeometryTest {
  @Test
  void aSourceInsideHitsTheTarget() {
    // The circle of radius 5 around the origin. The ray (4, 3) meets the normal (1, 0) at (5, 0).
    var ray = new RayGeometry(2);
    assertThat(ray.trace(new double[] {1, -3}, new double[] {5, 0}, new double[] {-5, 0})).isTrue();

    assertThat(ray.hitsTarget()).isTrue();
    assertThat(ray.radius()).isEqualTo(5);
    assertThat(ray.incidentLength()).isEqualTo(5);
    assertThat(hit(ray, 2)).containsExactly(5, 0);
    assertThat(reflect(ray, 2.5, 2)).containsExactly(new double[] {3, 1.5}, within(1e-12));
  }

  @Test
  void aSourceOutsideHitsTheNearSide() {
    // The same circle. The ray (1, 0) along y = 3 meets the normal (-0.8, 0.6) at (-4, 3), so it
    // leaves along (1, 0) + 1.6 (-0.8, 0.6) = (-0.28, 0.96).
    var ray = new RayGeometry(2);
    assertThat(ray.trace(new double[] {-10, 3}, new double[] {4, 3}, new double[] {-4, -3}))
        .isTrue();

    assertThat(ray.hitsTarget()).isFalse();
    assertThat(ray.incidentLength()).isCloseTo(6, within(1e-12));
    assertThat(hit(ray, 2)).containsExactly(new double[] {-4, 3}, within(1e-12));
    assertThat(reflect(ray, 3, 2)).containsExactly(new double[] {-4.84, 5.88}, within(1e-12));
  }

  @Test
  void raysObeyTheLawOfReflectionInAnyDimension() {
    var random = new Random(1);
    int earlyHits = 0;
    for (int n = 1; n <= 100; n++) {
      var ray = new RayGeometry(n);
      for (int scene = 0; scene < 12; scene++) {
        double[] p = random.doubles(n).toArray();
        double[] q = random.doubles(n).toArray();
        double[] centre = plus(p, 0.5, plus(q, -1, p));
        double[] away = random.doubles(n, -1, 1).toArray();
        double radius = length(plus(p, -1, centre));
        double[] source = plus(centre, random.nextDouble(0.1, 3) * radius / length(away), away);
        assertThat(ray.trace(source, p, q)).isTrue();
        checkScene(ray, source, p, centre, random.nextDouble(0.1, 2));
        earlyHits += ray.hitsTarget() ? 0 : 1;
      }
    }
    assertThat(earlyHits).isBetween(20, 1180);
  }

  private static void checkScene(RayGeometry ray, double[] o, double[] p, double[] c, double step) {
    double r = length(plus(p, -1, c));
    double[] hit = hit(ray, o.length);
    double[] d = unit(plus(p, -1, o));
    double[] fromCentre = plus(o, -1, c);
    double b = dot(fromCentre, d);
    double firstRoot = -b - Math.sqrt(b * b - (dot(fromCentre, fromCentre) - r * r));
    double[] expected = length(fromCentre) < r ? p : plus(o, firstRoot, d);
    assertThat(length(plus(hit, -1, expected))).isLessThan(1e-9);
    assertThat(length(plus(hit, -1, c))).isCloseTo(r, within(1e-12));
    assertThat(ray.incidentLength()).isCloseTo(length(plus(hit, -1, o)), within(1e-12));

    double[] outgoing = plus(reflect(ray, step, o.length), -1, hit);
    assertThat(length(outgoing)).isCloseTo(step, within(1e-12));
    double[] normal = unit(plus(hit, -1, c));
    double[] out = unit(outgoing);
    assertThat(dot(out, normal)).isCloseTo(-dot(d, normal), within(1e-9));
    // What runs along the surface is unchanged, so both rays and the normal share a plane.
    double[] turn = plus(out, -1, d);
    assertThat(length(plus(turn, -dot(turn, normal), normal))).isLessThan(1e-9);
  }

  @Test
  void aSphereOrRayWithoutSizeIsRefused() {
    var ray = new RayGeometry(2);
    double[] a = {0.25, 0.5};
    double[] b = {0.75, 0.5};
    assertThat(ray.trace(a, b, b)).isFalse();
    assertThat(ray.trace(a, a, b)).isFalse();
    assertThat(ray.trace(a, a, a)).isFalse();
  }

  @Test
  void degenerateScenesGiveNoNaN() {
    double[] values = {0, Double.MIN_VALUE, 1e-160, 1e-149, 1e-17, 0.5, Math.nextUp(0.5), 1};
    var random = new Random(2);
    int traced = 0;
    for (int scene = 0; scene < 5_000; scene++) {
      int n = scene % 10 == 0 ? 1 + random.nextInt(100) : 1 + scene % 3;
      Supplier<double[]> draw =
          () -> random.ints(n, 0, values.length).mapToDouble(i -> values[i]).toArray();
      var ray = new RayGeometry(n);
      if (ray.trace(draw.get(), draw.get(), draw.get())) {
        traced++;
        double sum = length(hit(ray, n)) + length(reflect(ray, ray.radius(), n));
        assertThat(sum + length(reflect(ray, ray.incidentLength(), n))).isFinite();
      }
    }
    assertThat(traced).isGreaterThan(2_500);
  }

  private static double[] hit(RayGeometry ray, int dimensions) {
    double[] point = new double[dimensions];
    ray.hit(point);
    return point;
  }

  private static double[] reflect(RayGeometry ray, double step, int dimensions) {
    double[] point = new double[dimensions];
    ray.reflect(step, point);
    return point;
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] + factor * b[i]).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  private static double[] unit(double[] a) {
    return plus(new double[a.length], 1 / length(a), a);
  }
}
