/** Evaluations from elsewhere, matched to a problem by name. */
@NullMarked
package io.github.moeadray.core.result.reuse;

import org.jspecify.annotations.NullMarked;
