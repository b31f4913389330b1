package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.List;

/** Decides which {@link Cut}s a descent keeps. */
final class Cuts {
  // Limits that are closer than this, as a distance in the cube, are an equality and need none.
  private static final double NARROW = 0.01;

  // A gradient that turns by less than this cosine has met no kink.
  private static final double SAME_PART = 0.98;

  private static final int PER_VARIABLE = 3;
  private static final int MOST = 200;

  private Cuts() {}

  /** Returns the cuts that a site does not disprove. */
  static List<Cut> valid(List<Cut> cuts, Site site) {
    return cuts.stream().filter(cut -> cut.overstatement(site) < 1e-6 * cut.norm()).toList();
  }

  /** Returns predicted outputs, each made as bad as the worst of its cuts at some reals. */
  static double[] envelope(List<Cut> cuts, double[] x, double[] predicted) {
    double[] outputs = predicted.clone();
    for (Cut cut : cuts) {
      double value = cut.valueAt(x);
      outputs[cut.output()] =
          cut.side() * (value - outputs[cut.output()]) > 0 ? value : outputs[cut.output()];
    }
    return outputs;
  }

  /**
   * Returns by how much each output at a site is worse than the worst of its cuts. Any of the parts
   * may be to blame for that, so a correction has to allow for it in all.
   */
  static double[] errors(List<Cut> cuts, Site site) {
    double[] best = site.outputs().clone();
    cuts.forEach(cut -> best[cut.output()] = -cut.side() * Double.MAX_VALUE);
    return Vectors.minus(site.outputs(), envelope(cuts, site.x(), best));
  }

  /** Returns the cuts after a step, with the last site's plane for each limit that has turned. */
  static List<Cut> after(
      List<Cut> cuts,
      Site from,
      Slopes before,
      Site to,
      Slopes after,
      double[] lagrangian,
      Landscape landscape) {
    List<Cut> kept = new ArrayList<>(cuts);
    for (int j = landscape.objectives; j < lagrangian.length; j++) {
      double norm = before.norms()[j];
      boolean matters = lagrangian[j] != 0 || landscape.limits.excess(j, to.outputs()[j]) > 0;
      if (matters
          && norm > 0
          && landscape.limits.upper()[j] - landscape.limits.lower()[j] > NARROW * norm
          && before.turnsBeyond(SAME_PART, after, j)) {
        kept.add(Cut.at(from, before, j, landscape.limits));
      }
    }
    int most = Math.min(MOST, PER_VARIABLE * to.x().length);
    return valid(kept.subList(Math.max(0, kept.size() - most), kept.size()), to);
  }
}
