/** Fresh starts of the default search, for the evaluations that a stalled run would waste. */
@NullMarked
package io.github.moeadray.core.search.restart;

import org.jspecify.annotations.NullMarked;
