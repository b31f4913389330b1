/** What the default search learns of a problem's constraints from its evaluations. */
@NullMarked
package io.github.moeadray.core.search.learning;

import org.jspecify.annotations.NullMarked;
