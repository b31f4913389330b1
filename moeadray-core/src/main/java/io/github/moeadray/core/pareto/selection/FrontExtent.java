package io.github.moeadray.core.pareto.selection;

import io.github.moeadray.core.pareto.index.BoundingBox;
import java.util.Arrays;

/**
 * The range of each objective on a front, measured without its strays.
 *
 * <p>An unconverged point stays non-dominated as long as it is a little better in one objective,
 * and so the worst values of a real archive say little about the front. {@link Strays} tells them
 * from a true end.
 */
public final class FrontExtent {
  /** In ranges; keeps the sums and differences of scaled strays finite. */
  private static final double FARTHEST = 1e100;

  private final BoundingBox box;

  private FrontExtent(BoundingBox box) {
    this.box = box;
  }

  /** Measures one or more finite, minimized vectors. */
  public static FrontExtent of(double[][] vectors) {
    double[] limits = new Strays(vectors).limits();
    double[][] sound = new double[vectors.length][];
    int count = 0;
    for (double[] vector : vectors) {
      if (isWithin(vector, limits)) {
        sound[count++] = vector;
      }
    }
    // With many objectives and few points, each point may lie in some tail.
    boolean tooFew = 2 * count < vectors.length;
    return new FrontExtent(
        BoundingBox.of(Arrays.asList(tooFew ? vectors : Arrays.copyOf(sound, count))));
  }

  /** Returns whether a vector is no stray. */
  public boolean holds(double[] vector) {
    return isWithin(vector, box.high());
  }

  /** Maps the range to [0, 1]; an objective without extent is only shifted. */
  public double[] scale(double[] vector) {
    double[] scaled = box.scale(vector);
    for (int j = 0; j < scaled.length; j++) {
      scaled[j] = Math.max(-FARTHEST, Math.min(FARTHEST, scaled[j]));
    }
    return scaled;
  }

  /** Undoes {@link #scale}, as far as doubles reach. */
  double[] unscale(double[] scaled) {
    double[] vector = new double[scaled.length];
    for (int j = 0; j < vector.length; j++) {
      double halfLow = box.low()[j] / 2;
      double value = 2 * (halfLow + scaled[j] * (box.high()[j] / 2 - halfLow));
      vector[j] = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    }
    return vector;
  }

  private static boolean isWithin(double[] vector, double[] limits) {
    for (int j = 0; j < limits.length; j++) {
      if (vector[j] > limits[j]) {
        return false;
      }
    }
    return true;
  }
}
