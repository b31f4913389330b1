package io.github.moeadray.benchmarks.quality;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import com.google.common.math.Stats;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.moeaframework.core.PRNG;

/**
 * Takes a row's ideal and nadir from what is known without a run of ours: the smallest box around
 * the front of all the peers' runs and the front that MOEA Framework publishes. With none
 * published, the nadir moves out by a fifth of the range, since a better front may be wider. A
 * score is never clipped at the ideal.
 */
final class PeerScale {
  private static final double MARGIN = 0.2;

  private PeerScale() {}

  /** Returns the row with that scale, given every point of the peers' fronts. */
  static Row of(Row row, double[][] pooled) throws IOException {
    if (pooled.length == 0) {
      throw new IllegalArgumentException("no peer is ever feasible on " + row.name() + "; drop it");
    }
    List<double[]> points = new ArrayList<>(published(row));
    double margin = points.isEmpty() ? MARGIN : 0;
    points.addAll(List.of(Contestant.frontOf(pooled, row.size())));
    List<Double> ideal = new ArrayList<>();
    List<Double> nadir = new ArrayList<>();
    for (int j = 0; j < pooled[0].length; j++) {
      int objective = j;
      Stats values = Stats.of(points.stream().mapToDouble(point -> point[objective]));
      ideal.add(values.min());
      nadir.add(values.max() + margin * (values.max() - values.min()));
    }
    return row.withScale(ideal, nadir);
  }

  private static List<double[]> published(Row row) throws IOException {
    int objectives = row.subject().ours().objectives().size();
    for (String ending : List.of("." + objectives + "D.pf", ".pf")) {
      URL file = PRNG.class.getResource("/pf/" + row.name() + ending);
      if (file != null) {
        return Resources.readLines(file, StandardCharsets.UTF_8).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(PeerScale::point)
            .toList();
      }
    }
    return List.of();
  }

  /** Reads numbers that white space separates. */
  static double[] point(String line) {
    return Splitter.on(CharMatcher.whitespace())
        .omitEmptyStrings()
        .splitToStream(line)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
