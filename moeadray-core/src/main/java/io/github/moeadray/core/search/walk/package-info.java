/** Walks among neighbouring designs, screened by what is learned of how variables interact. */
@NullMarked
package io.github.moeadray.core.search.walk;

import org.jspecify.annotations.NullMarked;
