package io.github.moeadray.core.result.reuse;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.problem.Design;
import java.util.Map;
import java.util.Set;

/**
 * What the runs of an optimizer know beforehand. Immutable.
 *
 * @param log the evaluations that are reused: distinct valid designs with finite outputs
 * @param designs their designs
 * @param passedOver how many others there were, by reason, the commonest first
 */
public record Reuse(EvaluationLog log, Set<Design> designs, Map<String, Long> passedOver) {}
