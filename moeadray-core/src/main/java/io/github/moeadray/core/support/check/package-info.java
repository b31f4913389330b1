/**
 * Argument checks whose messages give the item, its value and the remedy; and the check for a
 * cancel.
 */
@NullMarked
package io.github.moeadray.core.support.check;

import org.jspecify.annotations.NullMarked;
