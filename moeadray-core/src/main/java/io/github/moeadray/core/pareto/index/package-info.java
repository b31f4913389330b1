/** Data structures that answer dominance and distance queries on minimized vectors. */
@NullMarked
package io.github.moeadray.core.pareto.index;

import org.jspecify.annotations.NullMarked;
