package io.github.moeadray.core.problem.kind;

import java.util.random.RandomGenerator;

/** One way to change a structure's value that keeps it valid. It holds no state. */
public interface StructureMove {
  /**
   * Changes valid values in place, or leaves them if the move does not apply.
   *
   * @param mate other valid values, to read only; they may equal the first
   */
  void apply(double[] values, double[] mate, RandomGenerator random);

  /** A move with its name, which like structures have in common. */
  record Named(String name, boolean usesMate, StructureMove move) {}
}
