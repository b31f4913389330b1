package io.github.moeadray.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares the Java blocks of the Markdown pages with the marked lines of the modules. */
final class DocSamples {
  private static final Pattern SOURCE_MARK = Pattern.compile("// sample: (\\S+)");
  private static final Pattern PAGE_MARK = Pattern.compile("<!-- sample: (\\S+) -->");
  private static final Pattern JAVA_FENCE = Pattern.compile("(?i)(`{3,}|~{3,})\\s*java\\b.*");

  private final Path root;
  private final Map<String, List<String>> samples = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private int blocks;

  DocSamples(Path root) throws IOException {
    this.root = root;
    for (Path module : files(root, 1)) {
      for (String sources : List.of("src/main/java", "src/test/java")) {
        for (Path file : files(module.resolve(sources), Integer.MAX_VALUE)) {
          if (file.toString().endsWith(".java")) {
            readSource(file);
          }
        }
      }
    }
    for (Path page : pages(root)) {
      readPage(page);
    }
  }

  /** Returns the Markdown files at the top and in the folders directly below it. */
  static List<Path> pages(Path root) throws IOException {
    return files(root, 2).stream()
        .filter(file -> file.toString().endsWith(".md") && !file.startsWith(root.resolve("target")))
        .toList();
  }

  List<String> faults() {
    return faults;
  }

  int blocks() {
    return blocks;
  }

  private void readSource(Path file) throws IOException {
    List<String> lines = strippedLines(file);
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = SOURCE_MARK.matcher(lines.get(i));
      if (mark.matches()
          && samples.put(mark.group(1), body(file, lines, i, "// end sample")) != null) {
        fault(file, i, "the sample '" + mark.group(1) + "' is marked twice");
      }
    }
  }

  private void readPage(Path page) throws IOException {
    List<String> lines = strippedLines(page);
    for (int i = 0; i < lines.size(); i++) {
      Matcher fence = JAVA_FENCE.matcher(lines.get(i));
      if (!fence.matches()) {
        continue;
      }
      blocks++;
      Matcher mark = PAGE_MARK.matcher(i == 0 ? "" : lines.get(i - 1));
      if (!mark.matches()) {
        fault(page, i, "a Java block needs <!-- sample: NAME --> on the line before it");
      } else if (mark.group(1).endsWith(".java")) {
        if (!body(page, lines, i, fence.group(1))
            .equals(strippedLines(root.resolve(mark.group(1))))) {
          fault(page, i, "the block differs from the file " + mark.group(1));
        }
      } else if (!samples.containsKey(mark.group(1))) {
        fault(page, i, "no Java file marks the sample '" + mark.group(1) + "'");
      } else if (!body(page, lines, i, fence.group(1)).equals(samples.get(mark.group(1)))) {
        fault(
            page,
            i,
            "the block differs from its source:\n" + String.join("\n", samples.get(mark.group(1))));
      }
    }
  }

  /**
   * Returns the lines up to the closing one, less the blank lines that a formatter puts before it.
   */
  private List<String> body(Path file, List<String> lines, int opening, String closing) {
    List<String> rest = lines.subList(opening + 1, lines.size());
    int end = rest.indexOf(closing);
    if (end < 0) {
      fault(file, opening, "no '" + closing + "' follows");
      return rest;
    }
    while (end > 0 && rest.get(end - 1).isEmpty()) {
      end--;
    }
    return rest.subList(0, end);
  }

  private void fault(Path file, int index, String message) {
    faults.add(root.relativize(file) + ":" + (index + 1) + ": " + message);
  }

  private static List<String> strippedLines(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(String::strip).toList();
  }

  private static List<Path> files(Path directory, int depth) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(directory, depth)) {
      return files.sorted().toList();
    }
  }
}
