package io.github.moeadray.core.problem.kind;

import io.github.moeadray.CustomType;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.text.Texts;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A variable of the user's own type, and the only place that calls that type's functions.
 *
 * <p>Every value that a function returns is printed, parsed and printed again. What is kept is the
 * parsed object, so a live run sees exactly what a resumed one reads from its journal, even if the
 * text rounds a number or leaves something out.
 */
public final class Custom<T> implements Serializable {
  /** The longest text; it fits a spreadsheet's cell. */
  public static final int MOST_CHARS = 32_000;

  private static final long serialVersionUID = 1;
  private static final int MOST_CHARS_QUOTED = 200;

  private final String name;
  private final int index;
  private final DefinedType<T> type;
  private final String fixedText;

  private Custom(String name, int index, DefinedType<T> type, RandomGenerator random) {
    this.name = name;
    this.index = index;
    this.type = type;
    if (type.moves().stream().allMatch(DefinedType.Move::usesMate)) {
      throw Checks.refusal(
          "The type of '"
              + name
              + "' has no mutation; add one, and use the type that mutation() returns");
    }
    fixedText = sample(random).text();
  }

  /** Returns the variable of an index, whose value while inactive is the generator's first draw. */
  public static Custom<?> of(String name, int index, CustomType<?> type, RandomGenerator random) {
    String item = "The type of '" + name + "'";
    if (Checks.notNull(item, type) instanceof DefinedType<?> defined) {
      return new Custom<>(name, index, defined, random);
    }
    throw Checks.refusal(item, "a " + type.getClass().getName(), "use CustomType.of()");
  }

  /** One of the user's moves, on checked values. */
  public interface Move {
    /** Returns the child, which may equal a parent. */
    CustomValue apply(CustomValue value, CustomValue mate, RandomGenerator random);
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns its index among the problem's variables. */
  public int index() {
    return index;
  }

  /** Returns the value that it has while inactive. */
  public CustomValue fixedValue() {
    return new CustomValue(fixedText, null);
  }

  /** Returns about how much memory a value will take, if it grows to a few times the first draw. */
  public long expectedBytes() {
    return CustomValue.bytesOf(Math.min(MOST_CHARS, 256 + 4 * fixedText.length()), true);
  }

  /** Draws a value. */
  public CustomValue sample(RandomGenerator random) {
    return made("The sampler", () -> type.sampler().sample(random), List.of());
  }

  /** Returns its crossovers, of which there may be none, or else its mutations, by name. */
  public Map<String, Move> moves(boolean crossovers) {
    Map<String, Move> moves = new LinkedHashMap<>();
    for (DefinedType.Move<T> move : type.moves()) {
      if (move.usesMate() == crossovers) {
        String maker = (crossovers ? "The crossover '" : "The mutation '") + move.name() + "'";
        moves.put(
            move.name(),
            (value, mate, random) ->
                made(
                    maker,
                    () -> move.function().cross(objectOf(value), objectOf(mate), random),
                    crossovers ? List.of(value, mate) : List.of(value)));
      }
    }
    return moves;
  }

  /** Returns a value as a type that the user asks for; a {@code String} may be its text. */
  public Object objectOf(CustomValue value, Class<?> wanted) {
    return wanted == String.class && type.type() != String.class ? value.text() : objectOf(value);
  }

  private T objectOf(CustomValue value) {
    Object parsed = value.parsed();
    try {
      return parsed != null ? type.type().cast(parsed) : parse(value.text());
    } catch (Misfit e) {
      throw e.refusal("'" + name + "'");
    }
  }

  /** Returns the value of a text, which need not be spelt as the printer would. */
  public CustomValue read(String text) throws Misfit {
    return checked(parse(storable(text)), List.of());
  }

  /** Returns the value of what a map holds: an object, its text, or a like variable's value. */
  public CustomValue valueOf(@Nullable Object given) throws Misfit {
    if (given instanceof CustomValue other) {
      return read(other.text());
    }
    if (given instanceof String text && type.type() != String.class) {
      return read(text);
    }
    if (given == null || !type.type().isInstance(given)) {
      throw new Misfit(
          given == null ? "is missing" : "is a " + given.getClass().getSimpleName(),
          "give a " + type.type().getSimpleName() + " or its text");
    }
    return checked(type.type().cast(given), List.of());
  }

  private CustomValue made(
      String maker, Supplier<@Nullable T> function, List<CustomValue> parents) {
    String of = maker + " of '" + name + "'";
    T value;
    try {
      value = function.get();
    } catch (RuntimeException e) {
      throw fault(of + " threw " + e + on(parents), e);
    }
    if (value == null) {
      throw fault(
          of
              + " returned null"
              + on(parents)
              + "; return a value"
              + (parents.isEmpty() ? "" : ", or the given one where the move does not apply"),
          null);
    }
    try {
      for (CustomValue parent : parents) {
        if (!print(objectOf(parent)).equals(parent.text())) {
          throw fault(
              of
                  + " or an earlier function changed "
                  + quoted(parent.text())
                  + " in place; change a copy",
              null);
        }
      }
      return checked(value, parents);
    } catch (Misfit e) {
      throw fault(of + " made a value that " + e.getMessage(), e.getCause());
    }
  }

  private CustomValue checked(T value, List<CustomValue> known) throws Misfit {
    String text = print(value);
    for (CustomValue same : known) {
      if (same.text().equals(text)) {
        return same;
      }
    }
    T parsed = parse(storable(text));
    String again = print(parsed);
    if (!again.equals(text)) {
      throw new Misfit(
          "has the text " + quoted(text) + ", which parses back to " + quoted(again),
          "make the parser undo the printer");
    }
    return new CustomValue(text, parsed);
  }

  private String print(T value) throws Misfit {
    String remedy = "give every value a text";
    String text;
    try {
      text = type.printer().print(value);
    } catch (RuntimeException e) {
      throw new Misfit("makes the printer throw " + e, remedy, e);
    }
    if (text == null) {
      throw new Misfit("has null as its text", remedy);
    }
    return text;
  }

  private T parse(String text) throws Misfit {
    String remedy =
        "the parser must read all that the printer writes, and a given text must be like those";
    T value;
    try {
      value = type.parser().parse(text);
    } catch (Exception e) {
      throw new Misfit(
          "has the text " + quoted(text) + ", on which the parser threw " + e, remedy, e);
    }
    if (value == null) {
      throw new Misfit("has the text " + quoted(text) + ", which parses to null", remedy);
    }
    return value;
  }

  private static String storable(String text) throws Misfit {
    if (text.length() > MOST_CHARS) {
      throw new Misfit(
          "has a text of " + Texts.count(text.length(), "character"),
          "keep it to " + Texts.count(MOST_CHARS));
    }
    if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
      throw new Misfit(
          "has a NUL or half a surrogate pair in its text " + quoted(text),
          "no file or program can take that, so escape it");
    }
    return text;
  }

  private static IllegalArgumentException fault(String message, @Nullable Throwable cause) {
    return new IllegalArgumentException(Printable.of(message), cause);
  }

  private static String on(List<CustomValue> parents) {
    return parents.isEmpty()
        ? ""
        : parents.stream()
            .map(parent -> quoted(parent.text()))
            .collect(Collectors.joining(" and ", " on ", ""));
  }

  private static String quoted(String text) {
    return "'" + Texts.list(text, MOST_CHARS_QUOTED) + "'";
  }
}
