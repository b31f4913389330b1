package io.github.moeadray.spi;

import io.github.moeadray.Front;
import java.nio.file.Path;
import java.util.List;

/** Backs the factories of {@link Front}. */
public interface Fronts {
  /** Backs {@link Front#of}. */
  Front of(double[][] points);

  /** Backs {@link Front#read}. */
  Front read(Path file, String... columns);

  /** Backs {@link Front#readAll}. */
  List<Front> readAll(Path file, String... columns);

  /** Backs {@link Front#normalize}. */
  List<Front> normalize(Front... fronts);
}
