package io.github.moeadray.core.pareto.indicator;

import io.github.moeadray.Front.Estimate;
import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.Arrays;

/**
 * Estimates a union of boxes by the coverage method of Karp, Luby and Madras (1989). Unlike
 * sampling a bounding box, it stays accurate when the union fills next to none of that box.
 */
public final class HypervolumeSampler {
  /** The documented standard error, as a share of the value. */
  private static final double WANTED_ERROR = 1e-3;

  /** The error is judged only after whole rounds, lest a lucky start end the sampling. */
  private static final int SAMPLES_PER_ROUND = 100_000;

  /** The documented limit, at which the estimate is returned with the error that it has. */
  private static final long MOST_STEPS = 300_000_000;

  private final double[][] sides;
  private final double[] cumulativeVolumes;
  private final double[] spot;
  private final Xoshiro random;

  private HypervolumeSampler(double[][] sides, long seed) {
    this.sides = sides;
    spot = new double[sides[0].length];
    random = new Xoshiro(seed);
    cumulativeVolumes = new double[sides.length];
    double total = 0;
    for (int i = 0; i < sides.length; i++) {
      total += Boxes.volume(sides[i], spot.length);
      cumulativeVolumes[i] = total;
    }
  }

  /** Returns the estimated hypervolume of minimized points. */
  public static Estimate of(double[][] points, double[] reference, long seed) {
    var boxes = new Boxes(points, reference);
    if (boxes.sides.length == 0) {
      return new Estimate(0, 0);
    }
    Estimate scaled = new HypervolumeSampler(boxes.sides, seed).sample();
    return new Estimate(boxes.unscaled(scaled.value()), boxes.unscaled(scaled.standardError()));
  }

  // A spot in c of the n boxes takes n / c draws on average, which undoes its being picked c times
  // as often.
  private Estimate sample() {
    long samples = 0;
    long draws = 0;
    double squares = 0;
    while (true) {
      pickSpot();
      long needed = 1;
      while (!Boxes.holds(sides[random.nextInt(sides.length)], spot, spot.length)) {
        needed++;
      }
      samples++;
      draws += needed;
      squares += (double) needed * needed;
      boolean spent = samples > 1 && 8 * draws + samples * spot.length > MOST_STEPS;
      if (spent || samples % SAMPLES_PER_ROUND == 0) {
        double mean = (double) draws / samples;
        double error = Math.sqrt(Math.max(0, squares / samples - mean * mean) / (samples - 1));
        if (spent || error <= WANTED_ERROR * mean) {
          double meanVolume = cumulativeVolumes[sides.length - 1] / sides.length;
          return new Estimate(mean * meanVolume, error * meanVolume);
        }
      }
    }
  }

  private void pickSpot() {
    double share = random.nextDouble() * cumulativeVolumes[sides.length - 1];
    int found = Arrays.binarySearch(cumulativeVolumes, share);
    double[] box = sides[found >= 0 ? found : -found - 1];
    for (int j = 0; j < spot.length; j++) {
      spot[j] = random.nextDouble() * box[j];
    }
  }
}
