package io.github.moeadray.core.result.reuse;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.problem.Design;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the runs of an optimizer know beforehand. Immutable.
 *
 * @param log the evaluations that are reused: valid designs with finite outputs, distinct unless
 *     the problem is noisy
 * @param designs their designs
 * @param passedOver how many others there were, by reason, the commonest first
 * @param variedOutput an output that was given two values for one design, though it should be exact
 */
public record Reuse(
    EvaluationLog log,
    Set<Design> designs,
    Map<String, Long> passedOver,
    @Nullable String variedOutput) {}
