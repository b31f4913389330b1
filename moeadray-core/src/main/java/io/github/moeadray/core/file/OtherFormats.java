package io.github.moeadray.core.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognizes files that are no text tables, so that a refusal can say what they are. */
final class OtherFormats {
  private static final int HEAD = 1024;
  private static final String REMEDY = "; save the table as CSV";

  private static final Pattern JSON = Pattern.compile("\\s*+(\\[\\s*+[\\[{]|\\{\\s*+\")");
  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(\\?xml|!doctype|html|table)");

  private record Signature(String name, String start) {}

  private OtherFormats() {}

  /** Returns why a file cannot be read, if its first bytes are those of a binary format. */
  static Optional<String> bySignature(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), ISO_8859_1);
    return signatures()
        .filter(signature -> Pattern.compile(signature.start).matcher(head).lookingAt())
        .map(signature -> "this is " + signature.name + ", a binary format" + REMEDY)
        .findFirst();
  }

  private static Stream<Signature> signatures() {
    return Stream.of(
        new Signature("a workbook or a zip archive", "PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0"),
        new Signature("a NumPy array", "\\x93NUM"),
        new Signature("a MATLAB file", "MATLAB \\d\\.\\d MAT-file"),
        new Signature("an HDF5 file", "\\x89HDF"),
        new Signature("a Parquet or Arrow file", "PAR1\\x15|ARROW1\\x00"),
        new Signature("an SQLite database", "SQLite format 3\\x00"),
        new Signature("a Python pickle", "\\x80[\\x02-\\x05]"),
        new Signature("a compressed file", "\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ|\\(\\xb5/\\xfd"));
  }

  /** Returns the likely reason why a text could not be read. It is too unsure to refuse one by. */
  static Optional<String> byContent(String text) {
    String head = text.substring(0, Math.min(HEAD, text.length()));
    long controls = head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    // One random byte in eleven is such a code; a stray one in a name does not make a file binary.
    if (controls > 2 + head.length() / 25) {
      return Optional.of("this is a binary format" + REMEDY);
    }
    if (JSON.matcher(head).lookingAt()) {
      return Optional.of("this is JSON or a printed array" + REMEDY);
    }
    return MARKUP.matcher(head).lookingAt()
        ? Optional.of("this is HTML or XML" + REMEDY)
        : Optional.empty();
  }
}
