package io.github.moeadray.core.support.check;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a user's text safe for a console or a log, which might act on its control codes. */
public final class Printable {
  /** Control codes, line and paragraph separators, and the codes that reorder what follows. */
  private static final String CONTROLS =
      "\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}";

  private static final Pattern CONTROL = Pattern.compile("[" + CONTROLS + "]");
  private static final Pattern CONTROL_WITHIN_LINE = Pattern.compile("[" + CONTROLS + "&&[^\\n]]");

  private Printable() {}

  /** Returns a value's text on one line, with a space for each control code. */
  public static String of(@Nullable Object value) {
    return CONTROL.matcher(String.valueOf(value)).replaceAll(" ");
  }

  /** As {@link #of}, for a text with lines of its own, such as a program's output. */
  public static String lines(String text) {
    return CONTROL_WITHIN_LINE.matcher(text).replaceAll(" ");
  }
}
