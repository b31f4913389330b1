package io.github.moeadray.core.run.driver;

import io.github.moeadray.Evaluator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The checked options of where evaluations run and where they are recorded. Null means not set; at
 * most one of threads, executor and evaluator is.
 */
public record Execution(
    @Nullable Long seed,
    @Nullable Integer threads,
    @Nullable Executor executor,
    @Nullable Evaluator evaluator,
    @Nullable Duration timeout,
    @Nullable Path journal) {}
