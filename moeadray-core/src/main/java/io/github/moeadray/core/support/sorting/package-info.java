/** Sorting, selection and a heap on primitive arrays. */
@NullMarked
package io.github.moeadray.core.support.sorting;

import org.jspecify.annotations.NullMarked;
