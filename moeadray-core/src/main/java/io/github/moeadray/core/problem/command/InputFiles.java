package io.github.moeadray.core.problem.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The files that each evaluation's directory starts with, by name. Standard input is one. */
record InputFiles(ImmutableMap<String, Template> templates, ImmutableMap<String, byte[]> copies)
    implements Serializable {
  static final String STDIN = "stdin.txt";
  static final String STDOUT = "stdout.txt";
  static final String STDERR = "stderr.txt";

  /** A copy stays in memory, and is written for every evaluation. */
  private static final int MOST_COPY_BYTES = 64 << 20;

  static InputFiles none() {
    return new InputFiles(ImmutableMap.of(STDIN, new Template("")), ImmutableMap.of());
  }

  InputFiles withStandardInput(Template template) {
    return new InputFiles(with(templates, STDIN, template), copies);
  }

  InputFiles withTemplate(String name, Template template) {
    return new InputFiles(with(templates, freeName(name), template), copies);
  }

  InputFiles withCopy(String name, Path source) {
    String free = freeName(name);
    try (InputStream in = Files.newInputStream(source)) {
      byte[] bytes = in.readNBytes(MOST_COPY_BYTES + 1);
      if (bytes.length > MOST_COPY_BYTES) {
        throw Checks.refusal(
            "The file " + source, "over 64 MB", "pass its absolute path as an argument");
      }
      return new InputFiles(templates, with(copies, free, bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(
          Printable.of("The file " + source + " cannot be read: " + e + "; check the path"), e);
    }
  }

  /** Returns each file's content for one design. */
  Map<String, byte[]> contents(ValueTexts values) {
    Map<String, byte[]> contents = new LinkedHashMap<>(copies);
    templates.forEach((name, text) -> contents.put(name, text.fillByLine(values).getBytes(UTF_8)));
    return contents;
  }

  /** Returns a name in its normal form, refusing one that leads out of the directory. */
  static String checkedName(String name) {
    Path path = Path.of(Checks.notNull("name", name)).normalize();
    if (path.getRoot() != null || path.startsWith("..") || path.toString().isBlank()) {
      throw Checks.refusal(
          "The file's name",
          "'" + name + "'",
          "use a relative path within the evaluation's directory");
    }
    return path.toString();
  }

  private String freeName(String name) {
    Path path = Path.of(checkedName(name));
    Stream<String> given = Stream.concat(templates.keySet().stream(), copies.keySet().stream());
    if (Stream.concat(given, Stream.of(STDOUT, STDERR))
        .map(Path::of)
        .anyMatch(taken -> taken.startsWith(path) || path.startsWith(taken))) {
      throw Checks.refusal(
          "The file's name", "'" + name + "'", "another file has that, so choose a new one");
    }
    return path.toString();
  }

  private static <T> ImmutableMap<String, T> with(Map<String, T> map, String name, T value) {
    return ImmutableMap.<String, T>builder().putAll(map).put(name, value).buildKeepingLast();
  }
}
