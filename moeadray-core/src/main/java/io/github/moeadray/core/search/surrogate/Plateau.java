package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.model.gp.GaussianProcess;
import io.github.moeadray.core.model.gp.MaternKernel;
import io.github.moeadray.core.model.gp.WarpedProcess;
import io.github.moeadray.core.search.Features;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits off the observations that tie for an objective's least value, as those of an error or an
 * excess that is cut off at 0 do. The edge of such a plateau is a kink, for which a kernel would
 * shorten its length scales everywhere. So these values count as censored: the kernel is fitted to
 * the slope alone, and on the plateau the model goes on downhill if the slope leads there.
 */
record Plateau(List<Observation> slope, List<Observation> flat) {
  // A tie takes two, and a slope of fewer than six points predicts nothing.
  private static final int LEAST_FLAT = 2;
  private static final int LEAST_SLOPE = 6;

  static Plateau of(Response response, List<Observation> observations) {
    double[] values = response.values(observations);
    double least = Arrays.stream(values).min().orElseThrow();
    List<Observation> slope = new ArrayList<>();
    List<Observation> flat = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      (values[i] == least ? flat : slope).add(observations.get(i));
    }
    return response.isObjective() && flat.size() >= LEAST_FLAT && slope.size() >= LEAST_SLOPE
        ? new Plateau(slope, flat)
        : new Plateau(observations, List.of());
  }

  /** Returns the model of both parts. */
  WarpedProcess model(Response response, MaternKernel kernel, Features features) {
    var sloped =
        WarpedProcess.of(
            kernel, features.inputs(Observation.rowsOf(slope)), response.values(slope));
    if (flat.isEmpty()) {
      return sloped;
    }
    double[] downhill = new double[flat.size()];
    sloped
        .process()
        .predict(features.inputs(Observation.rowsOf(flat)), downhill, new double[flat.size()]);
    List<Observation> all = new ArrayList<>(flat);
    all.addAll(slope);
    double[] warped = Arrays.stream(response.values(all)).map(sloped.warp()::apply).toArray();
    for (int i = 0; i < downhill.length; i++) {
      warped[i] = Math.min(warped[i], downhill[i]);
    }
    return new WarpedProcess(
        sloped.warp(),
        GaussianProcess.of(kernel, features.inputs(Observation.rowsOf(all)), warped));
  }
}
