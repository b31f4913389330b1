package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.LocalSearch;

/** The local search whose every walk ends at once. */
enum NoLocalSearch implements LocalSearch {
  INSTANCE;

  @Override
  public Walk begin(Scene scene) {
    return point -> false;
  }

  @Override
  public String toString() {
    return "none()";
  }
}
