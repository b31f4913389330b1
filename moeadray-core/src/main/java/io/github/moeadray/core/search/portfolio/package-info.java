/** The default as a few searches that share what they find, and compete for evaluations. */
@NullMarked
package io.github.moeadray.core.search.portfolio;

import org.jspecify.annotations.NullMarked;
