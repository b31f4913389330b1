package io.github.moeadray.core.search.nsga2;

import io.github.moeadray.core.pareto.index.DominanceIndex;
import io.github.moeadray.core.pareto.index.SortedIndex;
import io.github.moeadray.core.pareto.index.TreeIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A front whose members violate equally and arrive in lexicographic order. None is then worse than
 * a newcomer in the first objective, so an index of the other objectives tells whether one
 * dominates it. With three objectives that takes logarithmic time.
 */
final class GrowingFront {
  /** A smaller front is quicker to scan than to index. */
  private static final int LEAST_INDEXED = 48;

  final List<RankedPoint> members = new ArrayList<>();
  private @Nullable DominanceIndex index;

  /** Returns whether a member dominates a newcomer, which must equal none. */
  boolean dominates(RankedPoint newcomer) {
    if (index != null) {
      return index.covers(laterObjectives(newcomer));
    }
    // With two objectives the last member is the best in the second, so it alone decides.
    int first = newcomer.point.objectives.length <= 2 ? members.size() - 1 : 0;
    for (int k = members.size() - 1; k >= first; k--) {
      if (members.get(k).dominates(newcomer)) {
        return true;
      }
    }
    return false;
  }

  void add(RankedPoint member) {
    members.add(member);
    int objectives = member.point.objectives.length;
    if (index != null) {
      include(index, member);
    } else if (objectives > 2 && members.size() == LEAST_INDEXED) {
      // A member that leaves the index stays in the front, so ids are of no use.
      DominanceIndex made =
          objectives == 3
              ? new SortedIndex(id -> {})
              : new TreeIndex(new double[0][], new int[0], id -> {});
      members.forEach(earlier -> include(made, earlier));
      index = made;
    }
  }

  private static void include(DominanceIndex index, RankedPoint member) {
    double[] vector = laterObjectives(member);
    if (!index.covers(vector)) {
      index.add(vector, 0);
    }
  }

  private static double[] laterObjectives(RankedPoint member) {
    return Arrays.copyOfRange(member.point.objectives, 1, member.point.objectives.length);
  }
}
