/** The default's MOEA/D population, and the moves that make its children. */
@NullMarked
package io.github.moeadray.core.search.population;

import org.jspecify.annotations.NullMarked;
