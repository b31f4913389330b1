/** Hypervolume subset selection: a few well-spread points out of many. */
@NullMarked
package io.github.moeadray.core.pareto.selection;

import org.jspecify.annotations.NullMarked;
