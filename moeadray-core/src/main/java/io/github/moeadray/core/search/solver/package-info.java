/** The default's local solver: sequential quadratic programming on measured slopes. */
@NullMarked
package io.github.moeadray.core.search.solver;

import org.jspecify.annotations.NullMarked;
