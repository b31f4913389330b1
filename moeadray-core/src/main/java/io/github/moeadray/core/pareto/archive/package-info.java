/** The non-dominated points found so far. */
@NullMarked
package io.github.moeadray.core.pareto.archive;

import org.jspecify.annotations.NullMarked;
