package io.github.moeadray.cases;

/** A case of two objectives whose true front can be computed. */
interface Definition extends Case {
  /** Computes the true front, with maximized objectives negated. */
  ParetoSet trueFront();

  @Override
  default Yardstick yardstick() {
    return Yardstick.of(trueFront().points());
  }
}
