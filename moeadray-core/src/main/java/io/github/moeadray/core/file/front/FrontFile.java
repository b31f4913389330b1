package io.github.moeadray.core.file.front;

import io.github.moeadray.Front;
import io.github.moeadray.core.file.TextFile;
import io.github.moeadray.core.file.front.FrontBuilder.Sets;
import io.github.moeadray.core.support.check.Checks;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Tells the kinds of front file apart. Each refuses a file with the line at fault. */
public final class FrontFile {
  private FrontFile() {}

  /** Returns the named columns of a file's one set of points; its objectives if none is named. */
  public static Front read(Path path, String... columns) {
    return read(path, columns, Sets.ONE).get(0);
  }

  private static List<Front> read(Path path, String[] columns, Sets sets) {
    List<String> names =
        Stream.of(Checks.notNull("columns", columns))
            .map(name -> Checks.notNull("A column's name", name))
            .toList();
    TextFile file = TextFile.read(path);
    if (!names.isEmpty()) {
      return HeadedTable.readNamed(file, names, sets);
    }
    return HeadedTable.readMarked(file, sets)
        .or(() -> MoeaResultFile.read(file, sets))
        .orElseGet(() -> PlainTable.read(file, sets));
  }

  /** Returns each set of points as {@link #read} would. */
  public static List<Front> readAll(Path path, String... columns) {
    return read(path, columns, Sets.AT_GAPS);
  }
}
