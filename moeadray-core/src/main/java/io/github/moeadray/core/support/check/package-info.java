/** Argument checks whose messages give the item, its value and the remedy. */
@NullMarked
package io.github.moeadray.core.support.check;

import org.jspecify.annotations.NullMarked;
