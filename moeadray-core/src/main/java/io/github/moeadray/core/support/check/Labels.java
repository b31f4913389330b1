package io.github.moeadray.core.support.check;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** Texts for the user's objects in settings and files. */
public final class Labels {
  private Labels() {}

  /** Returns an object's text, or "custom" for a lambda or a class with no text of its own. */
  public static String of(Object value) {
    return hasOwnText(value) ? value.toString() : "custom";
  }

  /**
   * Returns a distinct text for each of some values, refusing none at all, null and repeats.
   *
   * @param noun what the message calls one value, such as "choice"
   */
  public static List<String> distinct(String noun, String name, List<?> values) {
    String item = "The list of " + noun + "s for '" + name + "'";
    if (Checks.notNull(item, values).isEmpty()) {
      throw Checks.refusal(item, "empty", "give at least one value");
    }
    var seen = new HashSet<Object>();
    String one = (noun.startsWith("i") ? "An " : "A ") + noun + " for '" + name + "'";
    for (Object value : values) {
      if (!seen.add(Checks.notNull(one, value))) {
        throw Checks.refusal(item, Checks.listing(values), "list " + value + " only once");
      }
    }
    List<String> labels =
        values.stream().map(v -> v instanceof Enum<?> e ? e.name() : v.toString()).toList();
    boolean stable = values.stream().allMatch(Labels::hasOwnText);
    return stable && new HashSet<>(labels).size() == labels.size()
        ? labels
        : numbered(values.size());
  }

  /** Returns the labels of values that have no usable texts. */
  public static List<String> numbered(int count) {
    return IntStream.range(0, count).mapToObj(i -> "#" + i).toList();
  }

  /**
   * Returns whether {@code toString} is overridden; the default differs from one JVM to the next.
   */
  public static boolean hasOwnText(Object value) {
    String text = value.toString();
    String type = value.getClass().getName();
    return !(text.startsWith(type) && text.startsWith("@", type.length()));
  }
}
