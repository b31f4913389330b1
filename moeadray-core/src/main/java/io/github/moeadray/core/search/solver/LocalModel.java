package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.smooth.Curvature;
import java.util.List;

/**
 * What a descent knew at one site. Later ones start from it.
 *
 * @param curvature that of the Lagrangian
 * @param steepness the size of the objectives' part in that Lagrangian, by which to rescale it
 */
record LocalModel(
    Site site, Slopes slopes, Curvature curvature, double steepness, List<Cut> cuts) {}
