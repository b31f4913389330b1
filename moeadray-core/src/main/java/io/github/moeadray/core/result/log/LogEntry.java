package io.github.moeadray.core.result.log;

import io.github.moeadray.EvaluationLog;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.EvaluatedDesign;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.text.CauseText;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link EvaluationLog.Entry}. */
public final class LogEntry extends EvaluatedDesign implements EvaluationLog.Entry {
  private final long id;
  private final boolean replayed;
  private final @Nullable String failure;

  private LogEntry(
      long id, Design design, double[] outputs, @Nullable String failure, boolean replayed) {
    super(design, outputs);
    this.id = id;
    this.failure = failure;
    this.replayed = replayed;
  }

  /**
   * Makes an entry without copying the outputs, which must never change.
   *
   * @param outputs null if the evaluation threw
   * @param thrown what it threw, in that case
   */
  public static LogEntry of(
      long id, Design design, double @Nullable [] outputs, String thrown, boolean replayed) {
    if (outputs == null) {
      double[] none = new double[design.problem().outputs().size()];
      Arrays.fill(none, Double.NaN);
      return new LogEntry(id, design, none, thrown, replayed);
    }
    String failure =
        design.problem().areUsable(outputs)
            ? null
            : CauseText.ofOutputs(design.problem().outputs(), outputs);
    return new LogEntry(id, design, outputs, failure, replayed);
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public boolean replayed() {
    return replayed;
  }

  @Override
  public String toString() {
    return Printable.of(
        "Evaluation "
            + id
            + " "
            + variables()
            + (failure == null ? " gave " + named() : " failed: " + failure));
  }

  private String named() {
    var text = new StringJoiner(", ", "{", "}");
    double[] values = outputs();
    for (int i = 0; i < values.length; i++) {
      text.add(problem().outputs().get(i).name() + "=" + values[i]);
    }
    return text.toString();
  }
}
