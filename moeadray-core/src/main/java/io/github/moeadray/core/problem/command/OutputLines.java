package io.github.moeadray.core.problem.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds named values among the lines that a program wrote, in constant memory. */
final class OutputLines {
  /** A longer line is ignored, since cutting it might cut a number. */
  private static final int MOST_LINE_CHARS = 10_000;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([ed][-+]?\\d++)?");
  private static final Pattern NOT_FINITE = Pattern.compile("[-+]?(nan|inf|infinity)");

  private final Set<String> names;
  private final Map<String, String> found = new HashMap<>();

  private OutputLines(Set<String> names) {
    this.names = names;
  }

  /** Returns the last word given for each name that has one. It may be no number. */
  static Map<String, String> read(Path file, Set<String> names) throws IOException {
    var lines = new OutputLines(names);
    try (Reader in = open(file)) {
      var line = new StringBuilder();
      char[] buffer = new char[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n' || buffer[i] == '\r') {
            lines.take(line);
          } else if (line.length() <= MOST_LINE_CHARS && buffer[i] != BYTE_ORDER_MARK) {
            line.append(buffer[i]);
          }
        }
      }
      lines.take(line);
    }
    return lines.found;
  }

  /** Windows PowerShell redirects into UTF-16, with a byte-order mark. */
  private static Reader open(Path file) throws IOException {
    boolean wide;
    try (InputStream in = Files.newInputStream(file)) {
      wide = HexFormat.of().formatHex(in.readNBytes(2)).matches("fffe|feff");
    }
    return new InputStreamReader(Files.newInputStream(file), wide ? UTF_16 : UTF_8);
  }

  /** Reads a number as C, Python and Fortran print it. */
  static OptionalDouble parse(String word) {
    String text = word.toLowerCase(Locale.ROOT);
    if (DECIMAL.matcher(text).matches()) {
      return OptionalDouble.of(Double.parseDouble(text.replace('d', 'e')));
    }
    if (!NOT_FINITE.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double size = text.endsWith("nan") ? Double.NaN : Double.POSITIVE_INFINITY;
    return OptionalDouble.of(text.startsWith("-") ? -size : size);
  }

  private void take(StringBuilder pending) {
    String line = pending.length() > MOST_LINE_CHARS ? "" : pending.toString().strip();
    pending.setLength(0);
    // From the right, so that a name with a colon in it wins over its own beginning.
    for (int i = line.length() - 1; i > 0; i--) {
      if (line.charAt(i) == '=' || line.charAt(i) == ':') {
        String name = line.substring(0, i).strip();
        if (names.contains(name)) {
          // Kept even if it is no number, or an earlier iteration's value would pass as the result.
          found.put(name, line.substring(i + 1).strip().split("\\s", 2)[0]);
          return;
        }
      }
    }
    int gap = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
    String name = line.substring(0, gap + 1).strip();
    if (names.contains(name) && parse(line.substring(gap + 1)).isPresent()) {
      found.put(name, line.substring(gap + 1));
    }
  }
}
