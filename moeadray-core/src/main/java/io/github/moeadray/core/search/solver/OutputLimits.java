package io.github.moeadray.core.search.solver;

import java.util.stream.IntStream;

/**
 * The range that each output must lie in; all of the reals for an objective.
 *
 * @param spreads how much each output varied over the sample, for where it has no slope
 * @param noise the error of each output's rounding or jitter; 0 if none is known
 */
record OutputLimits(double[] lower, double[] upper, double[] spreads, double[] noise) {
  // How far inside a limit a step aims, as a distance in the cube, and at most of its width.
  private static final double MARGIN = 1e-5;
  private static final double MOST_MARGIN_OF_WIDTH = 0.05;

  // As distances in the cube: within the first a limit binds, and the second counts as on it.
  private static final double BINDING = 1e-2;
  private static final double BAND = 1e-4;

  /** Returns how far an output is outside its limits; negative inside. */
  double excess(int output, double value) {
    return Math.max(value - upper[output], lower[output] - value);
  }

  /** Returns 1 if a value is nearer to the upper limit, and otherwise -1. */
  int nearerSide(int output, double value) {
    return value - upper[output] > lower[output] - value ? 1 : -1;
  }

  /**
   * Returns how far inside its limits a step should aim, so that it does not just miss them.
   *
   * @param norm the length of the output's gradient
   * @param inset a further distance in the cube
   */
  double margin(int output, double norm, double inset) {
    double width = upper[output] - lower[output];
    return Math.min(
        width / 2,
        Math.min(MOST_MARGIN_OF_WIDTH * width, MARGIN * norm) + inset * norm + noise[output]);
  }

  /** Returns about how far a design is from feasibility, taking each limit by itself. */
  double distance(double[] outputs, Slopes slopes) {
    double squares = 0;
    for (int j = 0; j < outputs.length; j++) {
      double excess =
          Math.max(0, excess(j, outputs[j]))
              / (slopes.norms()[j] > 0 ? slopes.norms()[j] : spreads[j]);
      squares += excess * excess;
    }
    return Math.sqrt(squares);
  }

  /** Returns whether any violated limit has a slope, unlike one that says only yes or no. */
  boolean showsWayBack(double[] outputs, Slopes slopes) {
    return IntStream.range(0, outputs.length)
        .anyMatch(j -> excess(j, outputs[j]) > 0 && slopes.norms()[j] > 0);
  }

  /** Returns the sum of the excesses over the limits, each in spreads of its output. */
  double violation(double[] outputs) {
    double sum = 0;
    for (int j = 0; j < outputs.length; j++) {
      sum += Math.max(0, excess(j, outputs[j])) / spreads[j];
    }
    return sum;
  }

  /** Returns the limits under which those that bind at both sites are equalities. */
  OutputLimits holding(Site one, Site other, Slopes slopes) {
    var held = new OutputLimits(lower.clone(), upper.clone(), spreads, noise);
    for (int j = 0; j < lower.length; j++) {
      double norm = slopes.norms()[j];
      int side = nearerSide(j, one.outputs()[j]);
      double slack = -Math.min(excess(j, one.outputs()[j]), excess(j, other.outputs()[j]));
      if (slack < BINDING * norm && side == nearerSide(j, other.outputs()[j])) {
        double band = Math.min(upper[j] - lower[j], BAND * norm + 4 * noise[j]);
        held.lower[j] = side > 0 ? upper[j] - band : lower[j];
        held.upper[j] = side > 0 ? upper[j] : lower[j] + band;
      }
    }
    return held;
  }
}
