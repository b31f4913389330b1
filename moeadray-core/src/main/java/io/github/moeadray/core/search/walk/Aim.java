package io.github.moeadray.core.search.walk;

/** What a walk minimizes, and how warm it is. */
interface Aim {
  double value(double[] y);

  /** Draws by how much the value may rise in a step. A tie always passes. */
  double drawAllowance();

  /** Returns whether a step that passed with this rise speaks for its sort of move. */
  boolean isProgress(double rise);

  /** Lets time pass, in evaluations, while the walk stands at these outputs. */
  void advance(double time, double[] y);

  boolean isOver();

  /** Returns the first output that counts; all later ones do. */
  int firstOutput();
}
