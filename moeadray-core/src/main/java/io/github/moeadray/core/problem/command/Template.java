package io.github.moeadray.core.problem.command;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Text with placeholders. Double braces clash with neither a shell's syntax nor a netlist's. */
record Template(String text) implements Serializable {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}\\r\\n]*+)}}");

  /** Returns the names in its placeholders. */
  Stream<String> names() {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .filter(name -> !name.isEmpty());
  }

  String fill(ValueTexts values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(String.join(" ", of(found.group(1), values))));
  }

  /** Returns one argument, or one per value if the text is a placeholder and nothing else. */
  List<String> fillAsArguments(ValueTexts values) {
    Matcher whole = PLACEHOLDER.matcher(text);
    return whole.matches() ? of(whole.group(1), values) : List.of(fill(values));
  }

  private static List<String> of(String name, ValueTexts values) {
    return name.isEmpty() ? List.of("{{") : values.of(name);
  }

  @Override
  public String toString() {
    return text;
  }
}
