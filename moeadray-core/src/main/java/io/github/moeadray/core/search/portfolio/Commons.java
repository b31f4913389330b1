package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.learning.LinearLearning;
import java.util.List;
import java.util.function.Supplier;

/**
 * What the members of a portfolio share.
 *
 * @param linear the constraints that the population has found to be linear
 * @param population the population's present members, which follow the user's aim or weights
 * @param out the candidates that await their outcomes, in the order asked
 */
public record Commons(
    SearchContext context,
    Frontier frontier,
    LinearLearning linear,
    Supplier<List<Point>> population,
    Supplier<List<Trial>> out) {
  /** Returns whether some constraint is known not to be linear, so that no repair can meet it. */
  public boolean isCurved() {
    return context.constrained() && !linear.isProbing() && !linear.isAllLinear();
  }
}
