/** The HTML report. */
@NullMarked
package io.github.moeadray.core.result.report;

import org.jspecify.annotations.NullMarked;
