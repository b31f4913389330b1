package io.github.moeadray.core.search.walk;

import org.jspecify.annotations.Nullable;

/**
 * A candidate that is out, and where it came from.
 *
 * @param walk the walk that awaits it; null if none does
 * @param from a copy that nobody changes
 * @param part the neighbourhood of its move
 * @param hash that of the design as written, which the engine may have moved
 * @param expected the predicted effects on the outputs
 * @param allowance by how much the walk's value may rise
 */
record Proposal(
    @Nullable Walk walk,
    Spot from,
    Neighbourhood part,
    int move,
    long key,
    long hash,
    double[] expected,
    double allowance) {}
