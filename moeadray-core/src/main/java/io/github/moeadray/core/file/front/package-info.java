/** Readers of the fronts that this library and other tools write. */
@NullMarked
package io.github.moeadray.core.file.front;

import org.jspecify.annotations.NullMarked;
