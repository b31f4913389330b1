/** The simulation that runs a program per design. */
@NullMarked
package io.github.moeadray.core.problem.command;

import org.jspecify.annotations.NullMarked;
