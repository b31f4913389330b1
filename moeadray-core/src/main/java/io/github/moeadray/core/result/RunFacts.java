package io.github.moeadray.core.result;

import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.space.Encoding;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What stays the same throughout a run. */
public record RunFacts(
    Encoding encoding,
    int frontSize,
    @Nullable Aspiration aim,
    long seed,
    OptionalLong evaluationLimit,
    Optional<Duration> timeLimit) {}
