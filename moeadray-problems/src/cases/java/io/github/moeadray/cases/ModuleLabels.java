package io.github.moeadray.cases;

import static io.github.moeadray.cases.Vectors.table;
import static io.github.moeadray.cases.Vectors.wholeNumbers;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * 40 classes that call each other along a tree each get a module's label; the largest module
 * against the calls between modules. The true front is exact, by dynamic programming over the tree.
 */
final class ModuleLabels implements Definition {
  private static final int CLASSES = 40;

  private final int[] parent = new int[CLASSES];
  private final double[] calls;

  ModuleLabels(Random random) {
    for (int i = 1; i < CLASSES; i++) {
      parent[i] = random.nextInt(i);
    }
    calls = wholeNumbers(random, CLASSES, 1, 9);
  }

  @Override
  public void declareVariables(Problem.Builder builder) {
    builder.choices("module", CLASSES, IntStream.range(0, CLASSES).boxed().toList());
  }

  @Override
  public void declareObjectives(Problem.Builder builder) {
    builder.minimize("largest").minimize("coupling");
  }

  @Override
  public double[] evaluate(double[] x) {
    int[] sizes = new int[CLASSES];
    double[] values = new double[2];
    for (int i = 0; i < CLASSES; i++) {
      values[0] = Math.max(values[0], ++sizes[(int) x[i]]);
      values[1] += x[i] == x[parent[i]] ? 0 : calls[i];
    }
    return values;
  }

  @Override
  public ParetoSet trueFront() {
    ParetoSet front = new ParetoSet();
    for (int largest = 1; largest <= CLASSES; largest++) {
      front.add(largest, leastCoupling(largest));
    }
    return front;
  }

  private double leastCoupling(int largest) {
    // By the root of a subtree, and by the size of that root's module.
    double[][] cut = new double[CLASSES][];
    Arrays.setAll(cut, i -> table(largest + 1, size -> size == 1 ? 0 : Double.POSITIVE_INFINITY));
    for (int i = CLASSES - 1; i > 0; i--) {
      double apart = calls[i] + Arrays.stream(cut[i]).min().orElseThrow();
      double[] above = cut[parent[i]];
      for (int size = largest; size > 0; size--) {
        above[size] += apart;
        for (int joined = 1; joined < size; joined++) {
          above[size] = Math.min(above[size], above[size - joined] + cut[i][joined]);
        }
      }
    }
    return Arrays.stream(cut[0]).min().orElseThrow();
  }
}
