package io.github.moeadray.core.search.walk;

import org.jspecify.annotations.Nullable;

/** The outputs whose changes within one neighbourhood are exactly a weighted sum of some terms. */
final class Model {
  final Terms terms;

  /** By output; null for one that has no model. */
  final double[] @Nullable [] weights;

  Model(Terms terms, int outputs) {
    this.terms = terms;
    weights = new double[outputs][];
  }
}
