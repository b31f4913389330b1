package io.github.moeadray.core.problem;

import com.google.common.primitives.ImmutableDoubleArray;

/**
 * How well the expected outputs of a noisy design are known.
 *
 * @param samples the evaluations that the means rest on
 * @param standardErrors one per output, NaN where unknown
 */
public record Uncertainty(int samples, ImmutableDoubleArray standardErrors) {}
