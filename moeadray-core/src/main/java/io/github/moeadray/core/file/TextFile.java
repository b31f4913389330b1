package io.github.moeadray.core.file;

import com.google.common.base.CharMatcher;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The decoded text of a file, and the errors that point into it.
 *
 * @param guessed whether the text was decoded by a code page that the file does not state
 */
public record TextFile(Path path, String text, boolean guessed) {
  /** The most numbers that a reader takes from one file. */
  public static final int MOST_VALUES = 10_000_000;

  private static final int MOST_MEBIBYTES = 256;
  private static final int MOST_BYTES = MOST_MEBIBYTES << 20;
  private static final char UNDECODABLE = 0xFFFD;
  static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  /**
   * Reads UTF-8, UTF-16 or UTF-32. Other bytes are no error until a reader needs them, since the
   * numbers are the same in every code page.
   */
  public static TextFile read(Path path) {
    return read(path, List.of());
  }

  /**
   * Reads as above, or else Windows-1252, which is Excel's plain CSV in the West. If that code page
   * lacks a letter of the expected names and labels, the file may well be in another, where the
   * same bytes spell a different one of them. Then nothing is guessed.
   */
  static TextFile read(Path path, List<String> expected) {
    try {
      byte[] bytes = bytesOf(Checks.notNull("file", path));
      String text = decode(path, bytes);
      // One letter that was decoded shows UTF-8 with a stray byte.
      if (!expected.isEmpty()
          && text.indexOf(UNDECODABLE) >= 0
          && text.chars().allMatch(c -> c < 0x80 || c == UNDECODABLE)
          && charsetOf(bytes).equals(StandardCharsets.UTF_8)) {
        Charset western = Charset.forName("windows-1252");
        String guess = new String(bytes, western);
        boolean marked =
            guess.startsWith(new String(BYTE_ORDER_MARK.getBytes(StandardCharsets.UTF_8), western));
        if (!marked && expected.stream().allMatch(western.newEncoder()::canEncode)) {
          return new TextFile(path, guess, true);
        }
      }
      return new TextFile(path, text, false);
    } catch (OutOfMemoryError e) {
      // One large array was denied, so the heap is as sound as before.
      throw new IllegalArgumentException(
          Printable.of(
              path + ": the text does not fit the heap; raise -Xmx, or split or thin the file"),
          e);
    }
  }

  /** Returns the exception for a fault of the whole file. */
  public IllegalArgumentException error(String cause) {
    return refusal(": " + cause);
  }

  /** Returns the exception for a fault in one line. */
  public IllegalArgumentException error(int line, String cause) {
    return refusal(", line " + line + ": " + cause);
  }

  /** Returns the lines at the top that are blank or start with #, without their outer spaces. */
  public Stream<String> topComments() {
    return text.lines()
        .map(String::strip)
        .takeWhile(line -> line.isEmpty() || line.startsWith("#"));
  }

  /** Returns the first line of a row as the file spells it. */
  public String lineOf(Row row) {
    int end = row.start();
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(row.start(), end);
  }

  /** Refuses a row if the given text has bytes that could not be decoded, or were only guessed. */
  public void requireDecoded(Row row, String part) {
    if (part.indexOf(UNDECODABLE) >= 0 || (guessed && !CharMatcher.ascii().matchesAllOf(part))) {
      throw error(row.line(), "the text is not UTF-8 or UTF-16; save the file as CSV UTF-8");
    }
  }

  /** In a file that is no table at all, the cell at fault would only mislead. */
  private IllegalArgumentException refusal(String fault) {
    return Checks.refusal(
        path + OtherFormats.byContent(text).map(cause -> ": " + cause).orElse(fault));
  }

  private static String decode(Path path, byte[] bytes) {
    Optional<String> other = OtherFormats.bySignature(bytes);
    if (other.isPresent()) {
      throw Checks.refusal(path + ": " + other.get());
    }
    Charset charset = charsetOf(bytes);
    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
    boolean marked = Arrays.equals(mark, Arrays.copyOf(bytes, mark.length));
    int from = marked ? Math.min(mark.length, bytes.length) : 0;
    return new String(bytes, from, bytes.length - from, charset);
  }

  private static byte[] bytesOf(Path path) {
    boolean interrupted = Thread.interrupted();
    try (InputStream in = Files.newInputStream(path)) {
      // A pipe has no size, so the read is bounded as well.
      if (Files.size(path) <= MOST_BYTES) {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length <= MOST_BYTES) {
          return bytes;
        }
      }
      throw Checks.refusal(
          path + ": the file is larger than " + MOST_MEBIBYTES + " MiB; split or thin it");
    } catch (IOException e) {
      throw new UncheckedIOException(
          Printable.of("Cannot read " + path + " (" + e + "); name a readable file"), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Goes by the byte-order mark or, without one, by the zero bytes of an ASCII character. */
  private static Charset charsetOf(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    return start.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
