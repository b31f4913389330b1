package io.github.moeadray.spi;

import io.github.moeadray.Command;
import io.github.moeadray.CustomType;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the core supplies to the API's static factories. Holds no state. */
public interface Provider {
  /** Backs {@link Problem#builder}. */
  Problem.Builder problem(String name);

  /** Backs {@link CustomType#of}. */
  <T> CustomType<T> customType(
      Class<T> type,
      CustomType.Sampler<T> sampler,
      CustomType.Printer<T> printer,
      CustomType.Parser<T> parser);

  /** Backs {@link Command#of}. */
  Command command(String program, String... arguments);

  /** Backs {@link Optimizer#builder}. */
  Optimizer.Builder optimizer(Problem problem);

  /** Backs {@link Solutions#nearestTo} for lists that the library did not make. */
  Optional<Solution> nearest(List<Solution> solutions, Map<String, ? extends Number> levels);

  /** Returns the built-in scalarizers, variations and local searches. */
  Operators operators();

  /** Returns the built-in terminations. */
  Terminations terminations();

  /** Returns the built-in listeners. */
  Listeners listeners();

  /** Returns the factories of fronts. */
  Fronts fronts();

  /** Backs {@link EvaluationLog#read}. */
  EvaluationLog readLog(Path journal);
}
