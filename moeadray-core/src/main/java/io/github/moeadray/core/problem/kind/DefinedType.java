package io.github.moeadray.core.problem.kind;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Primitives;
import io.github.moeadray.CustomType;
import io.github.moeadray.core.support.check.Checks;
import java.io.Serializable;

/** The one implementation of {@link CustomType}. */
public record DefinedType<T>(
    Class<T> type,
    Sampler<T> sampler,
    Printer<T> printer,
    Parser<T> parser,
    ImmutableList<Move<T>> moves)
    implements CustomType<T> {
  /** A crossover, or a mutation as one that ignores the mate. */
  record Move<T>(String name, boolean usesMate, Crossover<T> function) implements Serializable {}

  /** Backs {@link CustomType#of}. */
  public static <T> CustomType<T> of(
      Class<T> type, Sampler<T> sampler, Printer<T> printer, Parser<T> parser) {
    return new DefinedType<>(
        Primitives.wrap(Checks.notNull("type", type)),
        Checks.notNull("sampler", sampler),
        Checks.notNull("printer", printer),
        Checks.notNull("parser", parser),
        ImmutableList.of());
  }

  /** Returns the type of a variable whose own is unknown, and whose values are just their texts. */
  public static CustomType<String> ofTexts() {
    return of(String.class, random -> "", text -> text, text -> text)
        .mutation("none", (text, random) -> text);
  }

  @Override
  public CustomType<T> mutation(String name, Mutation<T> move) {
    Checks.notNull("The mutation '" + name + "'", move);
    return with(name, false, (value, mate, random) -> move.mutate(value, random));
  }

  @Override
  public CustomType<T> crossover(String name, Crossover<T> move) {
    return with(name, true, Checks.notNull("The crossover '" + name + "'", move));
  }

  private CustomType<T> with(String name, boolean usesMate, Crossover<T> function) {
    if (Checks.notNull("A move's name", name).isBlank()) {
      throw Checks.refusal("A move's name", "blank", "give it visible characters");
    }
    if (moves.stream().anyMatch(move -> move.name.equals(name))) {
      throw Checks.refusal("The name '" + name + "' is used twice; give each move its own");
    }
    var all =
        ImmutableList.<Move<T>>builder().addAll(moves).add(new Move<>(name, usesMate, function));
    return new DefinedType<>(type, sampler, printer, parser, all.build());
  }

  @Override
  public String toString() {
    return type.getSimpleName()
        + " with the moves "
        + Checks.listing(moves.stream().map(Move::name).toList());
  }
}
