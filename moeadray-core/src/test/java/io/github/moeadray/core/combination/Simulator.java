package io.github.moeadray.core.combination;

import io.github.moeadray.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The user's function in one run. It records every evaluation, and can disturb the run. */
final class Simulator {
  /** Ends a run under every failure policy. */
  static final class Crash extends Error {
    private static final long serialVersionUID = 1;
  }

  private final Combination combination;
  private final List<Evaluated> paid = new ArrayList<>();
  private final Set<List<Double>> attempted = new HashSet<>();
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicInteger rejections = new AtomicInteger();

  /** The driver sets this to its own way of cancelling. */
  volatile Runnable cancel = () -> {};

  /** Hears the number of each call, counted from 1, before it is made. */
  IntConsumer beforeCall = number -> {};

  /** The same for each design that fails the precheck. */
  IntConsumer onRejection = number -> {};

  /** Begins with the evaluations that earlier runs left in the journal. */
  Simulator(Combination combination, List<Evaluated> recorded) {
    this.combination = combination;
    paid.addAll(recorded);
    recorded.forEach(evaluated -> attempted.add(evaluated.key()));
  }

  double precheck(Variables design) {
    double[] x = Numbers.of(combination.variables, design);
    if (!combination.outputs.passesPrecheck(x)) {
      onRejection.accept(rejections.incrementAndGet());
    }
    return combination.outputs.precheckAt(x);
  }

  double[] evaluate(Variables design) {
    double[] x = Numbers.of(combination.variables, design);
    beforeCall.accept(calls.incrementAndGet());
    double[] outputs = combination.outputsAt(x, design);
    synchronized (this) {
      paid.add(new Evaluated(x, outputs));
      if (combination.failures.throwsAt(x, attempted.add(Evaluated.key(x)))) {
        Arrays.fill(outputs, Double.NaN);
        throw new ArithmeticException("no convergence,\n\"again\"");
      }
      if (combination.failures.givesNanAt(x)) {
        outputs[0] = Double.NaN;
      }
      return outputs.clone();
    }
  }

  synchronized List<Evaluated> paid() {
    return List.copyOf(paid);
  }
}
