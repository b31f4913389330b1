/** The built-in listeners, written against the API alone. */
@NullMarked
package io.github.moeadray.core.plugin.listener;

import org.jspecify.annotations.NullMarked;
