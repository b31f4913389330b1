package io.github.moeadray.core.result;

import io.github.moeadray.core.pareto.archive.Snapshot;
import io.github.moeadray.core.problem.space.Point;
import org.jspecify.annotations.Nullable;

/** A run's counts and findings at one moment. */
public record RunState(
    long evaluations,
    long failures,
    long replayed,
    long generations,
    long elapsedNanos,
    Snapshot archive,
    @Nullable Point leastViolating) {}
