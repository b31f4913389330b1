package io.github.moeadray.core.problem.command;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds named values among the lines that a program wrote, in constant memory.
 *
 * <p>The last word on an output counts even if it is no number, or an earlier iteration's value
 * would pass as the result. After {@code =} or {@code :} that is plain. Without them, a line may be
 * prose that merely begins with the name, so it is one of three things:
 *
 * <ul>
 *   <li>A value: a number alone, or with the same unit as the value before it, if there is one.
 *   <li>Prose, which is ignored: {@code f converged}, {@code f 200 evaluations}.
 *   <li>In doubt, which fails the evaluation unless a value follows: {@code f ********}, or {@code
 *       f 12 ms} after {@code f 0.012}.
 * </ul>
 */
final class OutputLines {
  /** A longer line is ignored, since cutting it might cut a number. */
  private static final int MOST_LINE_CHARS = 10_000;

  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final Pattern WORD_AND_UNIT =
      Pattern.compile("(\\S++)(?:\\s++[(\\[]?(" + PrintedNumber.SYMBOL + ")[)\\]]?)?");

  /** What stands where a number was meant: an overflowed field, a gap, or an unknown notation. */
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile(
          "(?i)\\*++|n/?a|none|null|nil|undefined|missing|[-+]?([qs]?nan[qs]?|∞)"
              + "|([\\w.]*+\\(|[\\[<>~])?[-+−]?[.,]?\\d.*");

  /** A time, a date, an ordinal number or a banner between stars. */
  private static final Pattern NO_MEASURE =
      Pattern.compile("\\d++(:\\d\\d|([-/.])\\d++\\2\\d|st|nd|rd|th).*|\\*++[^*]{2,}+\\*++");

  /** Whole numbers before a word are counts and indexes more often than results. */
  private static final Pattern COUNT = Pattern.compile("\\d++[%.,:)]?|\\d++/\\d++");

  /**
   * The last word on an output.
   *
   * @param marked whether it followed {@code =} or {@code :}
   */
  private record Statement(String text, String unit, boolean marked) {}

  private final Set<String> names;
  private final int longestName;
  private final Map<String, Statement> found = new HashMap<>();

  private OutputLines(Set<String> names) {
    this.names = names;
    longestName = names.stream().mapToInt(String::length).max().orElse(0);
  }

  /** Returns the last text given for each name that has one. It may be no number. */
  static Map<String, String> read(Reader in, Set<String> names) throws IOException {
    var lines = new OutputLines(names);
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
    return Maps.transformValues(lines.found, Statement::text);
  }

  private void take(StringBuilder pending) {
    String line = pending.length() > MOST_LINE_CHARS ? "" : pending.toString().strip();
    pending.setLength(0);
    // From the right, so that a name with a colon or a space in it wins over its own beginning.
    for (int i = line.length() - 1; i > 0; i--) {
      if (line.charAt(i) == '=' || line.charAt(i) == ':') {
        String name = line.substring(0, i).strip();
        if (names.contains(name)) {
          String[] words = line.substring(i + 1).strip().split("\\s+", 3);
          found.put(name, statement(words[0], words.length > 1 ? words[1] : "", true));
          return;
        }
      }
    }
    for (int i = Math.min(longestName, line.length() - 1); i > 0; i--) {
      if (Character.isWhitespace(line.charAt(i)) && names.contains(line.substring(0, i))) {
        takeUnmarked(line.substring(0, i), line.substring(i).strip());
        return;
      }
    }
  }

  private void takeUnmarked(String name, String rest) {
    String word = rest.split("\\s", 2)[0];
    Optional<Double> value = valueOf(word);
    if (NO_MEASURE.matcher(rest).matches()
        || (value.isEmpty() && !MEANT_AS_NUMBER.matcher(word).matches())) {
      return;
    }
    Statement before = found.get(name);
    Matcher brief = WORD_AND_UNIT.matcher(rest);
    boolean isBrief = brief.matches();
    if (isBrief) {
      Statement now = statement(word, brief.group(2) == null ? "" : brief.group(2), false);
      if (before == null || now.unit.isEmpty() || now.unit.equals(before.unit)) {
        found.put(name, now);
        return;
      }
    }
    // A program that marks its results is taken to write prose when it does not.
    if (before == null || (!isBrief && (before.marked || COUNT.matcher(word).matches()))) {
      return;
    }
    if (value.isEmpty() || !value.equals(valueOf(before.text))) {
      // The whole line is no number, so it fails the evaluation and is shown in the message.
      found.put(name, new Statement(name + " " + rest, before.unit, before.marked));
    }
  }

  private static Statement statement(String word, String nextWord, boolean marked) {
    String attached = PrintedNumber.parse(word).map(PrintedNumber::unit).orElse("");
    return new Statement(word, attached.isEmpty() ? nextWord : attached, marked);
  }

  private static Optional<Double> valueOf(String word) {
    return PrintedNumber.parse(word).map(PrintedNumber::value);
  }
}
