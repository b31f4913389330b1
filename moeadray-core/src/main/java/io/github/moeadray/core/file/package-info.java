/** Reading and writing text files. */
@NullMarked
package io.github.moeadray.core.file;

import org.jspecify.annotations.NullMarked;
