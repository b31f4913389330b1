package io.github.moeadray.benchmarks.problem;

import io.github.moeadray.Problem;
import java.util.List;

/** Hides how far a design is from each limit. */
public final class PassFail {
  private PassFail() {}

  /** Returns a problem whose constraints give 0 or 1. It takes plain reals only. */
  public static Problem of(Problem source) {
    Problem.Builder builder = Problem.builder(source.name());
    for (Problem.Variable variable : source.variables()) {
      if (variable.type() != Problem.Variable.Type.REAL) {
        throw new IllegalArgumentException(
            variable.name()
                + " of "
                + source.name()
                + " is of type "
                + variable.type()
                + "; take a problem of reals");
      }
      builder.real(variable.name(), variable.lower(), variable.upper());
    }
    List<Problem.Output> outputs = source.outputs();
    for (Problem.Output output : outputs) {
      switch (output.goal()) {
        case MINIMIZE -> builder.minimize(output.name());
        case MAXIMIZE -> builder.maximize(output.name());
        case CONSTRAIN -> builder.atMost(output.name(), 0);
        case TRACK -> builder.track(output.name());
      }
    }
    return builder
        .evaluatedBy(
            (x, out) -> {
              double[] values = source.evaluate(x.toArray()).outputs();
              for (int k = 0; k < values.length; k++) {
                boolean limited = outputs.get(k).goal() == Problem.Output.Goal.CONSTRAIN;
                boolean fails = limited && ToJmetal.slack(outputs.get(k), values[k]) < 0;
                out.set(k, fails ? 1 : limited ? 0 : values[k]);
              }
            })
        .build();
  }
}
