/** Noisy problems whose expected values are known, and the scoring of fronts against those. */
@NullMarked
package io.github.moeadray.cases.noisy;

import org.jspecify.annotations.NullMarked;
