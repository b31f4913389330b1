package io.github.moeadray.benchmarks.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.CharSource;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One line of a table with a header, no quoting, and comments that start with {@code #}. */
public record Csv(Map<String, String> cells) {
  /** Reads the resource of this name that lies beside a class. */
  public static List<Csv> read(Class<?> neighbour, String name) {
    return read(Resources.asCharSource(Resources.getResource(neighbour, name), UTF_8));
  }

  /** Reads a file. One that does not exist is refused. */
  public static List<Csv> read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException(file + " is no file; name one that exists");
    }
    return read(MoreFiles.asCharSource(file, UTF_8));
  }

  private static List<Csv> read(CharSource source) {
    try {
      List<List<String>> lines =
          source.readLines().stream()
              .filter(line -> !line.startsWith("#"))
              .map(Splitter.on(',')::splitToList)
              .toList();
      return lines.stream().skip(1).map(line -> of(lines.get(0), line)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Csv of(List<String> header, List<String> line) {
    if (line.size() != header.size()) {
      throw new IllegalArgumentException(line + " does not have the columns " + header);
    }
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < header.size(); i++) {
      cells.put(header.get(i), line.get(i));
    }
    return new Csv(cells);
  }

  /** Returns a cell, which may be empty. */
  public String text(String column) {
    String cell = cells.get(column);
    if (cell == null) {
      throw new IllegalArgumentException("no column " + column + "; use one of " + cells.keySet());
    }
    return cell;
  }

  /** Returns a cell as a number; NaN if it is empty. */
  public double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  /** Returns the words of a cell, which spaces separate. */
  public List<String> words(String column) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(text(column));
  }

  /** Returns the words of a cell as numbers. */
  public List<Double> numbers(String column) {
    return words(column).stream().map(Double::valueOf).toList();
  }
}
