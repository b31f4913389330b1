package io.github.moeadray.core.file;

import com.google.common.collect.AbstractIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into rows as RFC 4180 does, with any separator. Skips comments and blank rows. */
final class Rows extends AbstractIterator<Row> {
  private static final int MOST_CELLS = 200_000;

  // A spreadsheet's error values, such as #DIV/0! or #N/A, are damaged data and no comments.
  private static final Pattern COMMENT =
      Pattern.compile(
          "[ \t]*+(#(?![A-Z/0-9]++[!?]|N/?[AVD]\\b|#++[,;\t])|//|```|sep=.[,;\t]*+[\r\n])");

  // Below a header a row may start with a label such as #2 or #ff0000.
  private static final Pattern COMMENT_AMONG_LABELS = Pattern.compile("[ \t]*+(#([ \r\n]|$)|```)");

  private final String text;
  private final char separator;
  private final int headerLine;
  private int at;
  private int line = 1;
  private String fault = "";

  /** A space as the separator stands for any run of spaces and tabs. */
  Rows(String text, char separator, int headerLine) {
    this.text = text;
    this.separator = separator;
    this.headerLine = headerLine;
  }

  int position() {
    return at;
  }

  @Override
  protected @Nullable Row computeNext() {
    int from = at;
    boolean bareMark = false;
    boolean remark = false;
    while (at < text.length()) {
      int start = at;
      if (atComment()) {
        endLine();
        String comment = text.substring(start, Math.min(at, text.length())).strip();
        bareMark |= comment.equals("#");
        remark |= comment.startsWith("#") && comment.length() > 1;
        continue;
      }
      // Beside a remark, a bare # is only its frame.
      Row.Gap gap = bareMark && !remark ? Row.Gap.NEW_SET : Row.Gap.SPACING;
      Row row = row(start == from ? Row.Gap.NONE : gap);
      if (row.width() > 0 || !row.fault().isEmpty()) {
        return row;
      }
    }
    return endOfData();
  }

  private boolean atComment() {
    Pattern comment = line > headerLine ? COMMENT_AMONG_LABELS : COMMENT;
    return !Character.isDigit(text.charAt(at))
        && comment.matcher(text).region(at, text.length()).lookingAt();
  }

  private Row row(Row.Gap gap) {
    int first = line;
    int start = at;
    fault = "";
    List<String> cells = new ArrayList<>();
    cells.add(cell());
    while (!atLineEnd() && fault.isEmpty()) {
      at++;
      cells.add(cell());
      if (cells.size() > MOST_CELLS) {
        fault =
            "the row has more than " + MOST_CELLS + " cells; put each point on a line of its own";
      }
    }
    endLine();
    return new Row(first, start, gap, cells, fault);
  }

  private String cell() {
    int start = at;
    while (at < text.length() && (text.charAt(at) == ' ' || (separator == ' ' && atSeparator()))) {
      at++;
    }
    start = separator == ' ' ? at : start;
    if (!text.startsWith("\"", at)) {
      return rest(start);
    }
    int first = line;
    String quoted = quoted();
    if (rest(at).isBlank()) {
      return quoted;
    }
    if (line > first) {
      fault =
          "a quote opens here and closes inside a later cell; remove it, or double it within quotes";
    }
    return text.substring(start, at);
  }

  private String quoted() {
    var content = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"' && !text.startsWith("\"", ++at)) {
        return content.toString();
      }
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        line++;
      }
      content.append(c);
    }
    fault = "a quote is never closed; close or remove it";
    return content.toString();
  }

  private String rest(int start) {
    while (!atLineEnd() && !atSeparator()) {
      at++;
    }
    return text.substring(start, at);
  }

  private void endLine() {
    while (!atLineEnd()) {
      at++;
    }
    at += text.startsWith("\r\n", at) ? 2 : 1;
    line++;
  }

  private boolean atSeparator() {
    return text.charAt(at) == separator || (separator == ' ' && text.charAt(at) == '\t');
  }

  private boolean atLineEnd() {
    return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }
}
