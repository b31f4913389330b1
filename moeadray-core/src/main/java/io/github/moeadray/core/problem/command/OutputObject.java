package io.github.moeadray.core.problem.command;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;

/**
 * Finds named values in the last JSON object that has any of them, in constant memory. An object
 * begins a line, and other text may surround it. Nested values are named {@code a.b} and {@code
 * a[0]}. Bare words are not checked here, which lets Python's {@code NaN} through.
 */
final class OutputObject {
  private static final int MOST_DEPTH = 200;

  /** A longer string is cut, and marked so that it is neither a name nor a number. */
  private static final int MOST_CHARS = 10_000;

  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int END = -1;

  private final Reader in;
  private final Set<String> names;
  private Map<String, String> members = new HashMap<>();
  private int previous;
  private int next;

  private OutputObject(Reader in, Set<String> names) throws IOException {
    this.in = in;
    this.names = names;
    next = in.read();
  }

  /**
   * Returns the text of each name in that object, which may be no number. Returns nothing if a
   * broken object follows it, since that may have been the result.
   */
  static Map<String, String> read(Reader in, Set<String> names) throws IOException {
    return new OutputObject(in, names).last();
  }

  private Map<String, String> last() throws IOException {
    Map<String, String> last = Map.of();
    skip(BYTE_ORDER_MARK);
    skipSpace();
    previous = '\n';
    while (next != END) {
      boolean beginsLine = previous == '\n' || previous == '\r';
      if (take() == '{' && beginsLine) {
        skipSpace();
        boolean looksLikeJson = next == '"' || next == END;
        members = new HashMap<>();
        if (!object("", 0)) {
          last = looksLikeJson ? Map.of() : last;
        } else if (!members.isEmpty()) {
          last = members;
        }
      }
    }
    return last;
  }

  /**
   * Reads on from an opening brace. Like the methods below, returns false if the text is broken.
   */
  private boolean object(String prefix, int depth) throws IOException {
    if (skip('}')) {
      return true;
    }
    do {
      var key = new StringBuilder(prefix);
      if (!(skip('"') && string(key) && skip(':') && value(key.toString(), depth + 1))) {
        return false;
      }
    } while (skip(','));
    return skip('}');
  }

  private boolean array(String path, int depth) throws IOException {
    if (skip(']')) {
      return true;
    }
    long index = 0;
    do {
      if (!value(path + "[" + index++ + "]", depth + 1)) {
        return false;
      }
    } while (skip(','));
    return skip(']');
  }

  private boolean value(String path, int depth) throws IOException {
    var text = new StringBuilder();
    boolean whole;
    if (depth > MOST_DEPTH) {
      return false;
    } else if (skip('{')) {
      text.append("{...}");
      whole = object(path + ".", depth);
    } else if (skip('[')) {
      text.append("[...]");
      whole = array(path, depth);
    } else if (skip('"')) {
      whole = string(text);
    } else {
      while (next > ' ' && ",]}".indexOf(next) < 0) {
        append(text, take());
      }
      whole = !text.isEmpty();
    }
    if (names.contains(path)) {
      // JavaScript and others write null for a number that is not finite.
      members.put(path, "null".contentEquals(text) ? "nan" : text.toString());
    }
    return whole;
  }

  private boolean string(StringBuilder text) throws IOException {
    while (next != END && next != '\n') {
      int c = take();
      if (c == '"') {
        return true;
      }
      append(text, c == '\\' ? escaped() : c);
    }
    return false;
  }

  private int escaped() throws IOException {
    int c = take();
    if (c != 'u') {
      int control = "bfnrt".indexOf(c);
      return control < 0 ? c : "\b\f\n\r\t".charAt(control);
    }
    int code = 0;
    for (int i = 0; i < 4 && HexFormat.isHexDigit(next); i++) {
      code = 16 * code + HexFormat.fromHexDigit(take());
    }
    return code;
  }

  private static void append(StringBuilder text, int c) {
    if (text.length() <= MOST_CHARS) {
      text.append(text.length() < MOST_CHARS ? (char) c : '…');
    }
  }

  /** Passes over white space, and over a character if that comes next. */
  private boolean skip(int c) throws IOException {
    skipSpace();
    return next == c && take() == c;
  }

  private void skipSpace() throws IOException {
    while (Character.isWhitespace(next)) {
      take();
    }
  }

  private int take() throws IOException {
    previous = next;
    next = in.read();
    return previous;
  }
}
