/** Numerical models over plain arrays. They know no search. */
@NullMarked
package io.github.moeadray.core.model;

import org.jspecify.annotations.NullMarked;
