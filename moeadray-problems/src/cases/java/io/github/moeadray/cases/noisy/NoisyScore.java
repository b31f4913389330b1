package io.github.moeadray.cases.noisy;

/**
 * How good and how honest one front is. NaN marks a figure that does not apply.
 *
 * @param share the true hypervolume of the truly feasible designs, over that of the true front
 * @param optimism by how much the noisy objectives are reported too good, in deviations of the
 *     noise
 * @param infeasible the share of the designs whose expected values break a limit
 * @param coverage the share of the noisy objectives that lie within two standard errors of the
 *     truth
 */
public record NoisyScore(double share, double optimism, double infeasible, double coverage) {}
