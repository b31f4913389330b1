package io.github.moeadray.core.combination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON into maps, lists, strings, doubles, booleans and nulls, and refuses anything else. */
final class JsonReader {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+(\"(?:[^\"\\\\\\x00-\\x1f]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\""
              + "|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|true|false|null|[\\[\\]{}:,])\\s*+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(.{4})|(.))");

  private final Deque<String> tokens = new ArrayDeque<>();

  private JsonReader(String text) {
    Matcher matcher = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = matcher.end()) {
      if (!matcher.region(at, text.length()).lookingAt()) {
        fail("no JSON at offset " + at);
      }
      tokens.add(matcher.group(1));
    }
  }

  static Object read(String text) {
    var reader = new JsonReader(text);
    Object value = reader.value();
    assertThat(reader.tokens).as("text after the JSON").isEmpty();
    return value;
  }

  private @Nullable Object value() {
    String token = tokens.remove();
    if (token.equals("[")) {
      List<Object> items = new ArrayList<>();
      readUntil("]", () -> items.add(value()));
      return items;
    }
    if (token.equals("{")) {
      Map<String, Object> members = new HashMap<>();
      readUntil("}", () -> members.put(name(), value()));
      return members;
    }
    return switch (token) {
      case "null" -> null;
      case "true", "false" -> Boolean.valueOf(token);
      default -> token.startsWith("\"") ? unquoted(token) : Double.valueOf(token);
    };
  }

  private String name() {
    String name = (String) value();
    expect(":");
    return name;
  }

  private void readUntil(String end, Runnable item) {
    for (boolean first = true; !tokens.element().equals(end); first = false) {
      if (!first) {
        expect(",");
      }
      item.run();
    }
    expect(end);
  }

  private void expect(String mark) {
    if (!tokens.remove().equals(mark)) {
      fail("JSON lacks " + mark + " before " + tokens.peek());
    }
  }

  private static String unquoted(String token) {
    return ESCAPE
        .matcher(token.substring(1, token.length() - 1))
        .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape)));
  }

  private static String unescaped(MatchResult escape) {
    return Character.toString(
        escape.group(1) != null
            ? Integer.parseInt(escape.group(1), 16)
            : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(escape.group(2))));
  }
}
