package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Measures the slopes of noisy outputs, by a parabola through two more designs along each axis of
 * the curvature. They lie just far enough away for the curvature to show above the noise: near
 * across a valley, and far along it. So each parabola also corrects the curvature.
 */
final class CentralDifferences {
  // How many times its noise the Lagrangian should rise over a step.
  private static final double RISE = 8;

  // Of the range: without a curvature to go by, and at most.
  private static final double USUAL_LENGTH = 0.01;
  private static final double MOST_LENGTH = 0.2;

  // A real this near to a bound gets an axis of its own, or it would cut all the others short.
  private static final double NEAR_BOUND = 0.01;

  // One noisy parabola may lower a learnt curvature by the first factor, and raise it by the
  // second.
  private static final double MOST_FALL = 4;
  private static final double MOST_RISE = 100;

  private final Landscape landscape;
  private final Site site;
  private final Curvature curvature;
  private final double[] lagrangian;
  private final double grain;
  private final IntFunction<double[]> axes;
  // Two per axis: how far along it a design lies, and the outputs' slopes from the site to there.
  private final double[] offsets;
  private final double[] @Nullable [] chords;

  private CentralDifferences(
      Landscape landscape, Site site, Curvature curvature, double[] lagrangian) {
    this.landscape = landscape;
    this.site = site;
    this.curvature = curvature;
    this.lagrangian = lagrangian;
    double[] x = site.x();
    axes = curvature.axes(x.length, i -> Math.min(x[i], 1 - x[i]) < NEAR_BOUND);
    grain =
        Vectors.dot(Arrays.stream(lagrangian).map(Math::abs).toArray(), landscape.limits.noise());
    offsets = new double[2 * x.length];
    chords = new double[offsets.length][];
    for (int k = 0; k < x.length; k++) {
      place(k, axes.apply(k));
    }
    landscape.spend((long) x.length * x.length * (landscape.outputs() + 40L * curvature.rank()));
  }

  /** Goes on with the slopes at a site, and the corrected curvature of a Lagrangian. */
  static Step at(
      Landscape landscape,
      Site site,
      Curvature curvature,
      double[] lagrangian,
      BiFunction<Slopes, Curvature, Step> then) {
    var differences = new CentralDifferences(landscape, site, curvature, lagrangian);
    return new Step(
        differences.offsets.length,
        (trial, end) -> landscape.write(site.point(), differences.target(end), trial),
        differences::read,
        () -> then.apply(differences.slopes(), differences.correctedCurvature()));
  }

  /** Puts the two designs on either side of the site, or both on one if the cube is in the way. */
  private void place(int k, double[] axis) {
    double wanted =
        grain == 0 || curvature.rank() == 0
            ? USUAL_LENGTH
            : Math.min(MOST_LENGTH, Math.sqrt(2 * RISE * grain / curvature.along(axis)));
    double ahead = room(axis, 1);
    double behind = room(axis, -1);
    double bothSides = Math.min(wanted, Math.min(ahead, behind));
    double oneSide = Math.min(wanted, Math.max(ahead, behind) / 2);
    // Drawn, since the engine would move a design that another descent has measured.
    double part = 1 - 0.1 * landscape.random.nextDouble();
    boolean centred = 2 * bothSides >= oneSide;
    offsets[2 * k] = part * (centred ? bothSides : Math.copySign(oneSide, ahead - behind));
    offsets[2 * k + 1] = (centred ? -1 : 2) * offsets[2 * k];
  }

  private double room(double[] axis, int sign) {
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < axis.length; i++) {
      if (Math.abs(axis[i]) > 1e-9) {
        room =
            Math.min(
                room, (sign * axis[i] > 0 ? 1 - site.x()[i] : site.x()[i]) / Math.abs(axis[i]));
      }
    }
    return room;
  }

  private double[] target(int end) {
    return Vectors.plus(site.x(), offsets[end], axes.apply(end / 2));
  }

  private void read(Trial trial, int end) {
    Site reached = landscape.site(trial);
    if (reached != null
        && site.isComparable(trial)
        && Vectors.norm(Vectors.minus(reached.x(), target(end))) < 1e-3 * Math.abs(offsets[end])) {
      chords[end] =
          Vectors.times(1 / offsets[end], Vectors.minus(reached.outputs(), site.outputs()));
    }
  }

  private Slopes slopes() {
    double[][] rows = new double[landscape.outputs()][site.x().length];
    for (int k = 0; k < site.x().length; k++) {
      double[] near = chords[2 * k];
      double[] far = chords[2 * k + 1];
      double[] slopes =
          near == null
              ? far
              : far == null
                  ? near
                  : Vectors.plus(
                      near,
                      offsets[2 * k] / (offsets[2 * k] - offsets[2 * k + 1]),
                      Vectors.minus(far, near));
      double[] axis = axes.apply(k);
      for (int j = 0; slopes != null && j < rows.length; j++) {
        Vectors.add(rows[j], slopes[j], axis);
      }
    }
    return Slopes.of(rows);
  }

  private Curvature correctedCurvature() {
    double mostRise = curvature.rank() == 0 ? Double.POSITIVE_INFINITY : MOST_RISE;
    Curvature corrected = curvature;
    for (int k = 0; k < site.x().length && grain > 0; k++) {
      double[] near = chords[2 * k];
      double[] far = chords[2 * k + 1];
      if (near != null && far != null) {
        double seen =
            2
                * Vectors.dot(lagrangian, Vectors.minus(far, near))
                / (offsets[2 * k + 1] - offsets[2 * k]);
        double held = curvature.along(axes.apply(k));
        corrected =
            corrected.withAlong(
                axes.apply(k), Math.max(held / MOST_FALL, Math.min(held * mostRise, seen)));
      }
    }
    return corrected;
  }
}
