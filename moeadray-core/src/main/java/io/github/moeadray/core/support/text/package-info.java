/** Numbers, durations and tables as people read them. */
@NullMarked
package io.github.moeadray.core.support.text;

import org.jspecify.annotations.NullMarked;
