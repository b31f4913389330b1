/** Quality indicators of sets of minimized points. */
@NullMarked
package io.github.moeadray.core.pareto.indicator;

import org.jspecify.annotations.NullMarked;
