/** Arithmetic on arrays of doubles. */
@NullMarked
package io.github.moeadray.core.vector;

import org.jspecify.annotations.NullMarked;
