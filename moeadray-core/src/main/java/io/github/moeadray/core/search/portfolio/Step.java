package io.github.moeadray.core.search.portfolio;

import io.github.moeadray.core.problem.space.Trial;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * What a routine does next: it has some designs evaluated side by side, and then goes on to another
 * step. So a loop of dependent evaluations reads as methods that name their successors:
 *
 * <pre>{@code
 * Step climb(Point from) {
 *   return Step.evaluate(
 *       trial -> writeNeighbour(from, trial),
 *       trial -> isBetter(trial, from) ? climb(trial.get()) : Step.END);
 * }
 * }</pre>
 *
 * @param count how many designs; they are asked for in order, but may be answered in any
 * @param writer writes the design of an index. The engine may yet move it
 * @param reader takes the outcome of an index, which may have failed; it must not keep the trial
 * @param next called once all outcomes are read
 */
public record Step(
    int count, ObjIntConsumer<Trial> writer, ObjIntConsumer<Trial> reader, Supplier<Step> next) {
  /** Ends a routine. */
  public static final Step END = new Step(-1, (trial, i) -> {}, (trial, i) -> {}, () -> Step.END);

  /** Returns the step that evaluates one design, and goes on according to its outcome. */
  public static Step evaluate(Consumer<Trial> writer, Function<Trial, Step> next) {
    Step[] chosen = {END};
    return new Step(
        1,
        (trial, i) -> writer.accept(trial),
        (trial, i) -> chosen[0] = next.apply(trial),
        () -> chosen[0]);
  }

  /** Returns a step that evaluates nothing. Unlike a direct call, it lets a loop keep no stack. */
  public static Step then(Supplier<Step> next) {
    return new Step(0, END.writer, END.reader, next);
  }

  boolean isEnd() {
    return count < 0;
  }
}
