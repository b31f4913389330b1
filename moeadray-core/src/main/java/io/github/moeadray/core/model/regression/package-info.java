/** Local quadratic regression, which smooths many noisy samples. */
@NullMarked
package io.github.moeadray.core.model.regression;

import org.jspecify.annotations.NullMarked;
