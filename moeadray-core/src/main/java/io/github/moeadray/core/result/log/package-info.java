/** The log of evaluations: its storage, its failures by cause and its importances. */
@NullMarked
package io.github.moeadray.core.result.log;

import org.jspecify.annotations.NullMarked;
