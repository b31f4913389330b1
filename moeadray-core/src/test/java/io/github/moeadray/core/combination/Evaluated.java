package io.github.moeadray.core.combination;

import io.github.moeadray.Solution;
import java.util.Arrays;
import java.util.List;

/** A design with its outputs, which are all NaN if the evaluation threw. Equal bit for bit. */
record Evaluated(double[] design, double[] outputs) {
  static List<Evaluated> of(List<? extends Solution> solutions) {
    return solutions.stream()
        .map(s -> new Evaluated(Numbers.of(s.problem().variables(), s.variables()), s.outputs()))
        .toList();
  }

  /** Returns a design as a key of a set or map. */
  static List<Double> key(double[] values) {
    return Arrays.stream(values).map(value -> value + 0.0).boxed().toList();
  }

  List<Double> key() {
    return key(design);
  }

  boolean failed() {
    return !Arrays.stream(outputs).allMatch(Double::isFinite);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Evaluated that
        && Arrays.equals(design, that.design)
        && Arrays.equals(outputs, that.outputs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(design);
  }

  @Override
  public String toString() {
    return Arrays.toString(design) + " -> " + Arrays.toString(outputs);
  }
}
