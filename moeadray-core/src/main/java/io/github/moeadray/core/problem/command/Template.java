package io.github.moeadray.core.problem.command;

import io.github.moeadray.core.problem.DefinedProblem;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text with placeholders. Double braces clash with neither a shell's syntax nor a netlist's. */
record Template(String text) implements Serializable {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}\\r\\n]*+)}}");
  private static final Pattern AFTER_LINE = Pattern.compile("(?<=\\n)");

  /** Returns the template that gives this text, whatever braces are in it. */
  static Template literal(String text) {
    return new Template(text.replace("{{", "{{}}"));
  }

  /** Refuses a placeholder that names nothing in the problem. */
  void check(DefinedProblem problem) {
    contents().forEach(content -> Placeholder.of(content, problem));
  }

  /** Returns the text for a design; empty if an inactive variable leaves it out. */
  Optional<String> fill(ValueTexts values) {
    if (contents().anyMatch(values::leavesOut)) {
      return Optional.empty();
    }
    return Optional.of(
        PLACEHOLDER
            .matcher(text)
            .replaceAll(
                found -> Matcher.quoteReplacement(String.join(" ", of(found.group(1), values)))));
  }

  /** Returns the text of a file, of which an inactive variable leaves out only its own lines. */
  String fillByLine(ValueTexts values) {
    return AFTER_LINE
        .splitAsStream(text)
        .flatMap(line -> new Template(line).fill(values).stream())
        .collect(Collectors.joining());
  }

  /**
   * Returns at most one argument, or one per value if the text is a placeholder and nothing else.
   */
  List<String> fillAsArguments(ValueTexts values) {
    Matcher whole = PLACEHOLDER.matcher(text);
    return whole.matches() ? of(whole.group(1), values) : fill(values).stream().toList();
  }

  private Stream<String> contents() {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .filter(content -> !content.isEmpty());
  }

  private static List<String> of(String content, ValueTexts values) {
    return content.isEmpty() ? List.of("{{") : values.of(content);
  }

  @Override
  public String toString() {
    return text;
  }
}
