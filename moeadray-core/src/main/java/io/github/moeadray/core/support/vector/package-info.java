/** Arithmetic on arrays of doubles. */
@NullMarked
package io.github.moeadray.core.support.vector;

import org.jspecify.annotations.NullMarked;
