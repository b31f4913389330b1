package io.github.moeadray.core.plugin.operator;

/** The box in which operators work. */
final class UnitCube {
  private UnitCube() {}

  /** Moves a point to the nearest one in the cube. NaN stays, for the engine to report. */
  static void clip(double[] point) {
    for (int i = 0; i < point.length; i++) {
      point[i] = Math.min(1, Math.max(0, point[i]));
    }
  }
}
