/** The loops that take an engine's candidates to the user's code. */
@NullMarked
package io.github.moeadray.core.run.driver;

import org.jspecify.annotations.NullMarked;
