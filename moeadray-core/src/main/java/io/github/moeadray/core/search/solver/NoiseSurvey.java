package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.search.portfolio.Step;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.Arrays;

/**
 * Finds out how coarsely each output is rounded, or how much it jitters. It evaluates designs along
 * a line from a site, each twice as far away as the one before. A smooth output changes twice as
 * much each time, and what is left over is the noise (after Moré and Wild, 2011).
 */
final class NoiseSurvey {
  // The distances reach from a billionth of the range to a quarter of it.
  private static final double NEAREST = 1e-9;
  private static final int RUNGS = 29;

  // The noise is the largest of so many leftovers, from the first change on.
  private static final int LEFTOVERS = 4;

  // Less noise than this, relative to the slope, does not disturb a forward difference.
  private static final double NEGLIGIBLE = 1e-10;

  // A jump of more than this part of the whole change is a feature, such as a pass or fail.
  private static final double COARSEST = 0.125;

  // Rounding to significant digits changes as the outputs do, so it is repeated as the run grows.
  private static final int GROWTH = 4;

  private long due;
  private boolean done;

  boolean isDue(long evaluations) {
    return evaluations >= due;
  }

  /** Returns whether the first survey is over. Slopes mean nothing before. */
  boolean isDone() {
    return done;
  }

  /** Returns the routine that updates the noise in a landscape's limits. */
  Step at(Landscape landscape, Site site) {
    due = GROWTH * landscape.evaluations() + RUNGS;
    double[] way = new double[site.x().length];
    Arrays.setAll(way, i -> (site.x()[i] < 0.5 ? 1 : -1) * landscape.random.nextDouble());
    double[][] changes = new double[landscape.outputs()][RUNGS];
    return new Step(
        RUNGS,
        (trial, rung) -> {
          landscape.write(
              site.point(), Vectors.plus(site.x(), Math.scalb(NEAREST, rung), way), trial);
          trial.isMeasurement = true;
        },
        (trial, rung) -> {
          for (int j = 0; j < changes.length; j++) {
            changes[j][rung] =
                site.isComparable(trial)
                    ? landscape.output(trial, j) - site.outputs()[j]
                    : Double.NaN;
          }
        },
        () -> {
          double[] known = landscape.limits.noise();
          Arrays.setAll(known, j -> noiseOf(changes[j]) > 0 ? noiseOf(changes[j]) : known[j]);
          done = true;
          return Step.END;
        });
  }

  /** Returns the noise that an output's changes show; 0 if they show none. */
  static double noiseOf(double[] changes) {
    int first = 0;
    while (first < changes.length && !(Math.abs(changes[first]) > 0)) {
      first++;
    }
    double noise = 0;
    double largest = 0;
    double slope = 0;
    for (int rung = Math.max(1, first); rung < changes.length; rung++) {
      double leftover = Math.abs(changes[rung] - 2 * changes[rung - 1]);
      noise = rung < first + LEFTOVERS && leftover > noise ? leftover : noise;
      if (Math.abs(changes[rung]) > largest) {
        largest = Math.abs(changes[rung]);
        slope = largest / Math.scalb(NEAREST, rung);
      }
    }
    // An output that stood still and then moves is rounded only if it moves by whole quanta.
    double quantum = first > 0 && first < changes.length ? Math.abs(changes[first]) : 0;
    for (int rung = first + 1;
        quantum > 0 && rung < Math.min(changes.length, first + LEFTOVERS);
        rung++) {
      double quanta = changes[rung] / quantum;
      noise = Math.abs(quanta - Math.rint(quanta)) < 0.01 ? Math.min(noise, quantum) : 0;
    }
    return noise > NEGLIGIBLE * slope && noise < COARSEST * largest ? noise : 0;
  }
}
