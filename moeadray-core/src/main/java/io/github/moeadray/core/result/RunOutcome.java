package io.github.moeadray.core.result;

import io.github.moeadray.StopReason;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.result.report.Checkpoint;
import java.util.List;
import java.util.Map;

/** What a result knows beyond a {@link RunState}. The collections must never change. */
public record RunOutcome(
    StopReason stopReason,
    List<Point> population,
    Map<String, String> settings,
    List<Checkpoint> trail,
    List<List<double[]>> independentFronts,
    boolean diverged,
    boolean violationFalling,
    List<String> engineWarnings,
    RunEvaluations evaluations) {}
