/** The built-in scalarizers, variations and local searches, written against the API alone. */
@NullMarked
package io.github.moeadray.core.plugin.operator;

import org.jspecify.annotations.NullMarked;
