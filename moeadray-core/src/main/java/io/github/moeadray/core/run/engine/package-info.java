/** The state machine of one run: rounds of candidates out, their answers in. */
@NullMarked
package io.github.moeadray.core.run.engine;

import org.jspecify.annotations.NullMarked;
