package io.github.moeadray.core.result.report;

import java.util.List;

/** The minimized objectives of feasible solutions after some evaluations. */
public record Checkpoint(long evaluations, List<double[]> objectives) {}
