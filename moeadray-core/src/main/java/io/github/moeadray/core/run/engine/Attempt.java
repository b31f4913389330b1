package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.text.CauseText;
import org.jspecify.annotations.Nullable;

/** One attempt to evaluate a trial, and its answer. */
final class Attempt {
  final Trial trial;
  private final Encoding encoding;
  // Null while it is decoded from the trial at each use.
  private @Nullable Design design;
  boolean answered;

  /** Whether it repeats a design that worked, to see whether the function still does. */
  boolean isControl;

  double @Nullable [] outputs;
  @Nullable Throwable cause;
  private @Nullable Evaluation recorded;
  private @Nullable String thrown;

  /** Without a design, the trial must stay as it is for as long as the attempt is used. */
  Attempt(Trial trial, Encoding encoding, @Nullable Design design) {
    this.trial = trial;
    this.encoding = encoding;
    this.design = design;
  }

  Design design() {
    Design held = design;
    return held != null ? held : encoding.decode(trial);
  }

  /** Makes the design outlast the trial's next use. */
  void holdDesign() {
    design = design();
  }

  /** Returns a new attempt at the same design. */
  Attempt again() {
    return new Attempt(trial, encoding, design);
  }

  void replay(Evaluation evaluation) {
    recorded = evaluation;
    outputs = evaluation.outputs();
  }

  boolean isReplayed() {
    return recorded != null;
  }

  /** Returns the outputs if there are any and they are usable. */
  double @Nullable [] usableOutputs() {
    return outputs != null && wouldSucceedWith(outputs) ? outputs : null;
  }

  boolean wouldSucceedWith(double[] values) {
    return encoding.problem().areUsable(values);
  }

  /** Returns what was thrown, as text; empty if there are outputs. */
  String failure() {
    if (recorded != null) {
      return recorded.failure();
    }
    if (thrown == null && cause != null) {
      thrown = CauseText.of(cause, Causes.rootOf(cause));
    }
    return thrown == null ? "" : thrown;
  }

  /** Returns why a failed attempt failed: what was thrown, or the outputs that are not finite. */
  String describeFailure() {
    return outputs == null ? failure() : CauseText.ofOutputs(encoding.problem().outputs(), outputs);
  }
}
