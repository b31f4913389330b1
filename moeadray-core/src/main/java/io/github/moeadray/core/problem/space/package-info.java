/** The problem as the search sees it, and the translation between the two. */
@NullMarked
package io.github.moeadray.core.problem.space;

import org.jspecify.annotations.NullMarked;
