package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A model of the expected outputs, and the evaluations that it needs in each round of {@link Fits}.
 */
interface Smoother {
  /**
   * What a model expects of a design.
   *
   * @param outputs in a new array
   * @param margins by how much to tighten the limit of each output, in a new array
   * @param doubt by how much to judge the objectives worse, as a share of their ranges
   */
  record Prediction(double[] outputs, double[] margins, double doubt) {}

  /** Returns how many rounds to divide so many evaluations into, with so many picks in each. */
  int rounds(long evaluations, int picks);

  /**
   * Returns the step that samples for a round, and then goes on.
   *
   * @param evaluations about how many it may make
   */
  Step sample(List<Point> anchors, Scales scales, long evaluations, Supplier<Step> next);

  /** Returns the model of all samples so far. The last one keeps further from noisy limits. */
  Function<Trial, Prediction> fit(Scales scales, boolean last);
}
