/** The kinds of variable beyond plain numbers and choices, each with all that is special to it. */
@NullMarked
package io.github.moeadray.core.problem.kind;

import org.jspecify.annotations.NullMarked;
