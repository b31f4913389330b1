package io.github.moeadray.core.search;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.List;

/**
 * What a search starts from.
 *
 * @param points at least one, and maybe more than it asked for
 * @param failures the first few designs whose evaluation failed
 */
public record Sample(List<Point> points, List<Trial> failures) {}
