package io.github.moeadray.core.pareto.indicator;

import io.github.moeadray.Front;
import io.github.moeadray.core.problem.space.Xoshiro;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The share of the unit cube that some boxes fill, each with a corner at the origin. */
public final class NormalizedHypervolume {
  private static final long SEED = 1;

  private NormalizedHypervolume() {}

  /** Returns the share; 0 for no box. */
  public static double exact(double[][] sides) {
    if (sides.length == 0) {
      return 0;
    }
    int count = sides[0].length;
    return Front.of(sides)
        .maximizing(IntStream.range(0, count).toArray())
        .hypervolume(new double[count]);
  }

  /**
   * Estimates the share. Unlike {@link Front#estimateHypervolume}, this takes milliseconds, and
   * every call uses the same samples, so that a curve of estimates does not jitter.
   *
   * <p>It samples the cube or, if their volumes sum to less, the boxes themselves (Karp and Luby),
   * which keeps a tiny share from being missed. A spot then counts only for the first box around
   * it.
   */
  public static double estimate(double[][] sides, int samples) {
    double total = Arrays.stream(sides).mapToDouble(NormalizedHypervolume::volume).sum();
    if (total == 0) {
      return 0;
    }
    double[][] boxes = sides.clone();
    Arrays.sort(boxes, Comparator.comparingDouble(NormalizedHypervolume::volume).reversed());
    boolean inCube = total >= 1;
    var random = new Xoshiro(SEED);
    double[] spot = new double[boxes[0].length];
    int source = 0;
    double passed = volume(boxes[0]);
    int hits = 0;
    for (int i = 0; i < samples; i++) {
      while (passed < total * (i + 0.5) / samples && source < boxes.length - 1) {
        passed += volume(boxes[++source]);
      }
      for (int j = 0; j < spot.length; j++) {
        spot[j] = random.nextDouble() * (inCube ? 1 : boxes[source][j]);
      }
      int first = Boxes.firstHolding(boxes, inCube ? boxes.length : source, spot, spot.length);
      if (inCube ? first < boxes.length : first == source) {
        hits++;
      }
    }
    return Math.min(1, total) * hits / samples;
  }

  private static double volume(double[] sides) {
    return Boxes.volume(sides, sides.length);
  }
}
