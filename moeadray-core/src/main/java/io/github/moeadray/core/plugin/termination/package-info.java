/** The built-in terminations, written against the API alone. */
@NullMarked
package io.github.moeadray.core.plugin.termination;

import org.jspecify.annotations.NullMarked;
