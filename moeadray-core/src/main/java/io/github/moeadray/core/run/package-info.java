/** One run: the engine, the drivers that get its candidates evaluated, and its journal. */
@NullMarked
package io.github.moeadray.core.run;

import org.jspecify.annotations.NullMarked;
