package io.github.moeadray.core.problem.space;

/**
 * How far two valid designs are apart, in several components: one for each plain variable, and one
 * or more for each structure (a permutation has position, order and adjacency).
 *
 * <p>Each component is the square of a Euclidean distance, from 0 to 1. So any weighted sum of them
 * is one too, and a Matérn or Gaussian kernel over its root is positive definite. An inactive
 * variable counts with its fixed value.
 */
public final class Distances {
  private final Space space;
  private final int count;

  /** Describes the distances of a space. */
  public Distances(Space space) {
    this.space = space;
    int components = space.parts.all.length;
    for (Block block : space.parts.blocks) {
      components += block.distanceCount() - 1;
    }
    count = components;
  }

  /** Returns the number of components; with no structure, that of the variables. */
  public int count() {
    return count;
  }

  /** Writes the components in the order of the variables: the positions, then the choices. */
  public void squared(
      double[] positionA, int[] choicesA, double[] positionB, int[] choicesB, double[] into) {
    int next = 0;
    for (int v = 0; v < space.variableCount(); v += space.parts.size(v)) {
      Block block = space.parts.blockOf(v);
      if (block != null) {
        block.squaredDistances(positionA, choicesA, positionB, choicesB, into, next);
        next += block.distanceCount();
      } else if (v < positionA.length) {
        into[next++] = (positionA[v] - positionB[v]) * (positionA[v] - positionB[v]);
      } else {
        into[next++] = choicesA[v - positionA.length] == choicesB[v - positionA.length] ? 0 : 1;
      }
    }
  }
}
