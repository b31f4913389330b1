package io.github.moeadray.core.file;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a CSV column, and the role that follows it in brackets. */
public record Heading(String name, Role role) {
  private static final Pattern ROLE =
      Pattern.compile(
          " ?[(（](variable|minimize|maximize|constraint|tracked)[)）]\\s*\\z",
          Pattern.CASE_INSENSITIVE);

  /** The same after R's read.csv, which puts a dot for each space and bracket. */
  private static final Pattern DOTTED_ROLE =
      Pattern.compile("\\.\\.(variable|minimize|maximize|constraint|tracked)\\.\\z");

  /** What a column holds. A heading that does not say counts as a variable. */
  public enum Role {
    VARIABLE,
    MINIMIZE,
    MAXIMIZE,
    CONSTRAINT,
    TRACKED
  }

  /** Returns the headings of a header row. */
  public static List<Heading> of(Row header) {
    return header.filled().stream().map(Heading::parse).toList();
  }

  /** Returns how many cells a row needs to reach the last output. */
  public static int reachOfOutputs(List<Heading> headings) {
    int reach = headings.size();
    while (reach > 0 && headings.get(reach - 1).role() == Role.VARIABLE) {
      reach--;
    }
    return reach;
  }

  /** Returns whether the column is minimized or maximized. */
  public boolean isObjective() {
    return role == Role.MINIMIZE || role == Role.MAXIMIZE;
  }

  /** Returns the cell. A variable states its role only if its name could be taken for one. */
  String toCell() {
    boolean bare = role == Role.VARIABLE && !ROLE.matcher(name).find();
    return CellText.escape(bare ? name : name + " (" + role.name().toLowerCase(Locale.ROOT) + ")");
  }

  /** Returns a name without the role that may follow it. */
  public static String withoutRole(String name) {
    return ROLE.matcher(name).replaceFirst("");
  }

  private static Heading parse(String cell) {
    String text = CellText.unescape(cell);
    Matcher role = (text.endsWith(".") ? DOTTED_ROLE : ROLE).matcher(text);
    return role.find() && role.start() > 0
        ? new Heading(
            text.substring(0, role.start()), Role.valueOf(role.group(1).toUpperCase(Locale.ROOT)))
        : new Heading(text, Role.VARIABLE);
  }
}
