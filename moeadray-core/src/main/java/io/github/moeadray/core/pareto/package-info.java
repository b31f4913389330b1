/** Sets of objective vectors: dominance, the archive, picking a front, and judging one. */
@NullMarked
package io.github.moeadray.core.pareto;

import org.jspecify.annotations.NullMarked;
