/** The file that records each evaluation, and the replay of a run from it. */
@NullMarked
package io.github.moeadray.core.run.journal;

import org.jspecify.annotations.NullMarked;
