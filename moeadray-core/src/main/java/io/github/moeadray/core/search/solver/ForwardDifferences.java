package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Measures slopes by one tiny step in each real. A step that fails is taken the other way. */
final class ForwardDifferences {
  // Of the range: about the root of a double's precision.
  private static final double LENGTH = 1e-7;

  // Where repairs meet all equalities, a shorter step stays within their usual tolerances.
  private static final double SHORT_LENGTH = 1e-8;

  private final Landscape landscape;
  private final Site site;
  private final double length;
  private final double[][] rows;
  private final List<Integer> failed = new ArrayList<>();

  private ForwardDifferences(Landscape landscape, Site site, double scale) {
    this.landscape = landscape;
    this.site = site;
    double longest = landscape.hasRepairedEqualities() ? SHORT_LENGTH : LENGTH;
    // Drawn, since the engine would move a design that another descent has measured.
    length = Math.min(longest, 1e-3 * scale) * (0.5 + landscape.random.nextDouble());
    rows = new double[landscape.outputs()][site.x().length];
  }

  /** Goes on with the slopes at a site. The scale is the length of the steps that they are for. */
  static Step at(Landscape landscape, Site site, double scale, Function<Slopes, Step> then) {
    var differences = new ForwardDifferences(landscape, site, scale);
    List<Integer> active =
        IntStream.range(0, site.x().length)
            .filter(i -> landscape.space.isActivePosition(landscape.reals[i], site.point().choices))
            .boxed()
            .toList();
    return differences.probe(
        active,
        1,
        () ->
            differences.probe(
                List.copyOf(differences.failed),
                -1,
                () -> then.apply(Slopes.of(differences.rows))));
  }

  private Step probe(List<Integer> variables, int sign, Supplier<Step> next) {
    return new Step(
        variables.size(),
        (trial, k) -> {
          int i = variables.get(k);
          trial.copy(site.point());
          trial.position[landscape.reals[i]] = probed(i, sign);
          trial.isMeasurement = true;
        },
        (trial, k) -> read(trial, variables.get(k), sign),
        next);
  }

  private double probed(int variable, int sign) {
    double from = site.x()[variable];
    double offset = sign * Math.max(length, 64 * Math.ulp(from));
    return from + offset <= 1 && from + offset >= 0 ? from + offset : from - offset;
  }

  private void read(Trial trial, int variable, int sign) {
    double[] expected = site.point().position.clone();
    expected[landscape.reals[variable]] = probed(variable, sign);
    if (!site.isComparable(trial)
        || !Arrays.equals(expected, trial.position)
        || !Arrays.equals(site.point().choices, trial.choices)) {
      failed.add(variable);
      return;
    }
    double offset = probed(variable, sign) - site.x()[variable];
    for (int j = 0; j < rows.length; j++) {
      rows[j][variable] = (landscape.output(trial, j) - site.outputs()[j]) / offset;
    }
  }
}
