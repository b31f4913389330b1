package io.github.moeadray.core.support.text;

import io.github.moeadray.Problem;
import io.github.moeadray.core.support.check.Printable;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cause of a failed evaluation as text, and what the texts of like failures share. */
public final class CauseText {
  /** The longest cause that a log or a journal keeps. */
  public static final int MOST_CHARS = 1000;

  private static final int MOST_OUTPUTS_NAMED = 3;
  private static final int MOST_HEADLINE_CHARS = 200;

  /** A word with a digit in it: a count, a measurement, an address or a temporary name. */
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.+-])[\\w.+-]*\\d[\\w.+-]*");

  private static final Pattern NUMBER_OR_MARK = Pattern.compile(NUMBER + "|#");

  private CauseText() {}

  /** Names the first outputs that are NaN or infinite, and not just tracked. */
  public static String ofOutputs(List<? extends Problem.Output> declared, double[] outputs) {
    var text = new StringJoiner(", ");
    int unusable = 0;
    for (int i = 0; i < outputs.length; i++) {
      if (!Double.isFinite(outputs[i])
          && declared.get(i).goal() != Problem.Output.Goal.TRACK
          && ++unusable <= MOST_OUTPUTS_NAMED) {
        text.add(Printable.of(declared.get(i).name()) + " = " + outputs[i]);
      }
    }
    int more = unusable - MOST_OUTPUTS_NAMED;
    return more > 0 ? text + " and " + more + " more" : text.toString();
  }

  /** Returns the first line of a cause, cut short if it is long. */
  public static String headline(String cause) {
    int end = cause.indexOf('\n');
    return cut((end < 0 ? cause : cause.substring(0, end)).stripTrailing(), MOST_HEADLINE_CHARS);
  }

  /** Returns an exception's text, with that of its root cause if that adds anything. */
  public static String of(Throwable thrown, Throwable root) {
    String text = thrown.toString();
    String deepest = root.toString();
    return cut(text.contains(deepest) ? text : text + "; caused by " + deepest, MOST_CHARS);
  }

  private static String cut(String text, int most) {
    if (text.length() <= most) {
      return text;
    }
    int end = most - "...".length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
  }

  /** Returns a headline with {@code #} for each number, which like failures have in common. */
  public static String pattern(String headline) {
    return NUMBER.matcher(headline).replaceAll("#");
  }

  /** Returns what two headlines of one pattern share, with {@code #} where they differ. */
  public static String shared(String one, String other) {
    Matcher own = NUMBER_OR_MARK.matcher(one);
    Matcher theirs = NUMBER_OR_MARK.matcher(other);
    return own.replaceAll(
        found -> theirs.find() && theirs.group().equals(found.group()) ? "$0" : "#");
  }
}
