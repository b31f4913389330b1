/** The search of noisy problems, and the estimates that their fronts are made of. */
@NullMarked
package io.github.moeadray.core.search.noise;

import org.jspecify.annotations.NullMarked;
