/** The built-in plug-ins. They use the public API alone, as those of users do. */
@NullMarked
package io.github.moeadray.core.plugin;

import org.jspecify.annotations.NullMarked;
