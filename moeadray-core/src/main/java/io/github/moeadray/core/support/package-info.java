/** Helpers that know nothing of optimization: checks, texts, sorting and vectors. */
@NullMarked
package io.github.moeadray.core.support;

import org.jspecify.annotations.NullMarked;
