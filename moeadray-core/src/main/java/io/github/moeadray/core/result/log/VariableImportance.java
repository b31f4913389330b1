package io.github.moeadray.core.result.log;

import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Variables;
import io.github.moeadray.core.model.tree.TotalEffects;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.kind.Field;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.check.Printable;
import io.github.moeadray.core.support.text.Sampling;
import io.github.moeadray.core.support.text.Texts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link EvaluationLog.Importance}: {@link TotalEffects} on a sample of a
 * log, with the checks that say when not to believe them.
 */
public final class VariableImportance extends ForwardingMap<String, Double>
    implements EvaluationLog.Importance {
  private static final int MOST_VARIABLES = 2000;

  // The time grows with rows times variables, so wide problems get fewer rows.
  private static final int MOST_ROWS = 4000;
  private static final int ROWS_IF_WIDE = 500;
  private static final int CELLS = 60_000;

  /** An outlier is cut to this many times the range of the middle 98%, beyond that range. */
  private static final double FENCE = 3;

  private static final int LEAST_TRUSTED_ROWS = 50;
  private static final int LEAST_TRUSTED_ROWS_PER_VARIABLE = 5;
  private static final double LEAST_EXPLAINED = 0.7;
  private static final double MOST_STANDARD_ERROR = 0.1;
  private static final double MOST_CORRELATION = 0.95;
  private static final double NOTABLE_SHARE = 0.1;

  private final ImmutableMap<String, Double> shares;
  private final double explained;
  private final @Nullable String doubt;

  private VariableImportance(
      List<Field> fields, double[] indices, double explained, @Nullable String doubt) {
    double sum = DoubleStream.of(indices).sum();
    shares =
        IntStream.range(0, indices.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -indices[i]))
            .collect(
                ImmutableMap.toImmutableMap(
                    i -> fields.get(i).name(),
                    i -> sum > 0 ? indices[i] / sum : 1.0 / indices.length));
    this.explained = explained;
    this.doubt = doubt;
  }

  /** Estimates the shares in one output from a problem's evaluations. */
  public static EvaluationLog.Importance of(
      Problem problem, List<? extends Solution> log, String output) {
    int index = indexOf(problem, output);
    int variables = problem.variables().size();
    if (variables > MOST_VARIABLES) {
      throw Checks.refusal(
          "The number of variables",
          variables,
          "importance() takes at most " + MOST_VARIABLES + ", so study the log's CSV file instead");
    }
    List<Field> fields = Field.columnsOf(problem);
    List<Solution> rows =
        sample(log, index, Math.min(MOST_ROWS, Math.max(ROWS_IF_WIDE, CELLS / variables)));
    double[] none = new double[fields.size()];
    if (rows.size() < TotalEffects.LEAST_ROWS) {
      return new VariableImportance(fields, none, 0, tooFew(rows.size()));
    }
    double[] targets = fenced(rows.stream().mapToDouble(row -> row.outputs()[index]).toArray());
    if (DoubleStream.of(targets).allMatch(target -> target == targets[0])) {
      return new VariableImportance(
          fields, none, 0, "The output had one value in all evaluations.");
    }
    var random = new Xoshiro(0);
    double[][] inputs = ModelInputs.of(problem, fields, rows, random);
    int[] ends = fields.stream().mapToInt(field -> field.index() + field.size()).toArray();
    var effects = TotalEffects.of(inputs, ends, targets, random);
    return new VariableImportance(
        fields, effects.indices(), effects.explained(), doubtOf(effects, fields, inputs));
  }

  private static int indexOf(Problem problem, String output) {
    List<String> names = problem.outputs().stream().map(Problem.Output::name).toList();
    if (!names.contains(output)) {
      throw Checks.refusal(
          "No output is named '" + output + "'; use one of " + Checks.listing(names));
    }
    return names.indexOf(output);
  }

  /** Returns evenly spaced successes. A repeat is left out, or it would predict its twin. */
  private static List<Solution> sample(List<? extends Solution> log, int output, int most) {
    Set<Variables> seen = new HashSet<>();
    // Looking at more than are needed makes up for failures.
    return Sampling.evenly(
        Sampling.evenly(log, 4 * most).stream()
            .filter(row -> DefinedProblem.of(row.problem()).areUsable(row.outputs()))
            .filter(row -> Double.isFinite(row.outputs()[output]) && seen.add(row.variables()))
            .<Solution>map(row -> row)
            .toList(),
        most);
  }

  /** Keeps a few penalties such as 1e30 from being all the variance. */
  private static double[] fenced(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int tail = Math.max(1, sorted.length / 100);
    double low = sorted[tail];
    double high = sorted[sorted.length - 1 - tail];
    double reach = high > low ? FENCE * (high - low) : Double.POSITIVE_INFINITY;
    return DoubleStream.of(values)
        .map(value -> Math.max(low - reach, Math.min(high + reach, value)))
        .toArray();
  }

  private static @Nullable String doubtOf(
      TotalEffects effects, List<Field> fields, double[][] inputs) {
    int rows = inputs[0].length;
    int needed = Math.min(ROWS_IF_WIDE, LEAST_TRUSTED_ROWS_PER_VARIABLE * inputs.length);
    if (rows < Math.max(LEAST_TRUSTED_ROWS, needed)) {
      return tooFew(rows);
    }
    if (effects.explained() < LEAST_EXPLAINED) {
      return "The model behind the estimate explains only "
          + (int) (100 * effects.explained())
          + "% of the variation: the output is noisy, or too intricate for so few evaluations.";
    }
    double sum = DoubleStream.of(effects.indices()).sum();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      Optional<Field> twin =
          effects.indices()[i] >= NOTABLE_SHARE * sum
              ? twinOf(field, fields, inputs)
              : Optional.empty();
      if (twin.isPresent()) {
        return quoted(field)
            + " and "
            + quoted(twin.get())
            + " moved together, so their effects cannot be told apart.";
      }
      // What matters is the error of the share, and that of a lone driver is none.
      double rest = 1 - effects.indices()[i] / sum;
      if (effects.standardErrors()[i] * rest > MOST_STANDARD_ERROR * sum) {
        return "The share of " + quoted(field) + " rests on a few evaluations.";
      }
    }
    return null;
  }

  private static Optional<Field> twinOf(Field field, List<Field> fields, double[][] inputs) {
    double[] own = TotalEffects.standardized(inputs[field.index()]);
    return fields.stream()
        .filter(other -> other.index() != field.index() && other.size() == 1 && field.size() == 1)
        .filter(
            other -> {
              double[] theirs = TotalEffects.standardized(inputs[other.index()]);
              double sum =
                  IntStream.range(0, own.length).mapToDouble(r -> own[r] * theirs[r]).sum();
              return Math.abs(sum) > MOST_CORRELATION * own.length;
            })
        .findFirst();
  }

  private static String quoted(Field field) {
    return "'" + Texts.name(field.name()) + "'";
  }

  private static String tooFew(int rows) {
    return "Too few evaluations to tell: only " + Texts.count(rows) + " succeeded.";
  }

  @Override
  protected Map<String, Double> delegate() {
    return shares;
  }

  @Override
  public double explained() {
    return explained;
  }

  @Override
  public Optional<String> doubt() {
    return Optional.ofNullable(doubt);
  }

  /** Prints the shares rounded, and the doubt, which a reader must not miss. */
  @Override
  public String toString() {
    String rounded =
        Printable.of(Maps.transformValues(shares, share -> Math.round(1000 * share) / 1000.0));
    return doubt == null ? rounded : rounded + " Do not trust these. " + doubt;
  }
}
