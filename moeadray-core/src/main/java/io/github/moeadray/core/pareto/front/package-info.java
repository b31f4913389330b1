/** Sets of objective vectors, with the names and goals of their objectives. */
@NullMarked
package io.github.moeadray.core.pareto.front;

import org.jspecify.annotations.NullMarked;
