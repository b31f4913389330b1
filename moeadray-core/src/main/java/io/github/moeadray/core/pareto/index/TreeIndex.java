package io.github.moeadray.core.pareto.index;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The dominance index for any number of objectives: a k-d tree whose nodes know the box around
 * their members, so that a query skips most subtrees, as in Jaszkiewicz and Lust, "ND-Tree-based
 * update" (2018). Cuts are at medians and take the objectives in turn, so units do not matter, and
 * a subtree that grows lopsided is rebuilt.
 */
public final class TreeIndex implements DominanceIndex {
  private final IntConsumer onDisplaced;
  private @Nullable KdNode root;

  /**
   * Indexes vectors by their ids, and takes over both arrays. It reports the id of each member that
   * a newcomer displaces.
   */
  public TreeIndex(double[][] vectors, int[] ids, IntConsumer onDisplaced) {
    this.onDisplaced = onDisplaced;
    if (vectors.length > 0) {
      root = KdNode.build(vectors, ids, 0, vectors.length, 0);
    }
  }

  @Override
  public boolean covers(double[] vector) {
    return root != null && root.covers(vector);
  }

  @Override
  public void add(double[] vector, int id) {
    root =
        root == null
            ? new KdLeaf(new double[][] {vector}, new int[] {id}, 0, 1, 0)
            : root.evict(vector, onDisplaced).insert(vector, id);
  }

  @Override
  public void renumber(int[] newIds) {
    if (root != null) {
      root = root.renumber(newIds);
    }
  }
}
