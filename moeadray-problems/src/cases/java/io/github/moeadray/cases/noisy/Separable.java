package io.github.moeadray.cases.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A case of whole numbers whose two expected objectives are sums over parts of equal width. */
abstract class Separable implements Model {
  private final int width;
  private final Map<String, double[]> known = new ConcurrentHashMap<>();

  Separable(int width) {
    this.width = width;
  }

  /** Returns what a part with these values adds to each objective. */
  abstract double[] part(int index, double[] values);

  @Override
  public double[] expected(double[] x) {
    double[] y = new double[2];
    for (int i = 0; i < x.length / width; i++) {
      int index = i;
      double[] own = Arrays.copyOfRange(x, i * width, (i + 1) * width);
      double[] value = known.computeIfAbsent(i + Arrays.toString(own), key -> part(index, own));
      y[0] += value[0];
      y[1] += value[1];
    }
    return y;
  }

  @Override
  public List<double[]> optimalDesigns() {
    List<double[]> designs = List.of(new double[0]);
    for (Gene gene : genes()) {
      List<double[]> longer = new ArrayList<>();
      for (double[] head : designs) {
        for (int value = (int) gene.lower(); value <= gene.upper(); value++) {
          double[] x = Arrays.copyOf(head, head.length + 1);
          x[head.length] = value;
          longer.add(x);
        }
      }
      designs = longer.get(0).length % width == 0 ? nonDominated(longer) : longer;
    }
    return designs;
  }
}
