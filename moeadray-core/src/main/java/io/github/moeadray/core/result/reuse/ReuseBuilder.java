package io.github.moeadray.core.result.reuse;

import com.google.common.primitives.Doubles;
import io.github.moeadray.EvaluationLog;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.core.file.EvaluationFile;
import io.github.moeadray.core.file.TextFile;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.OutputSpec;
import io.github.moeadray.core.result.log.EntryList;
import io.github.moeadray.core.result.log.LogEntry;
import io.github.moeadray.core.support.check.Checks;
import io.github.moeadray.core.support.text.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects evaluations from several sources. A source that is refused adds nothing. */
public final class ReuseBuilder {
  /** With the limit on values, this keeps them within a heap of 256 MB. */
  private static final int MOST_EVALUATIONS = 500_000;

  private final DefinedProblem problem;
  private final int capacity;
  private final Map<Object, Given> known = new LinkedHashMap<>();
  private final Map<String, Long> passedOver = new LinkedHashMap<>();
  private @Nullable String variedOutput;

  private static final class Given {
    final Design design;
    final double[] outputs;

    Given(Design design, double[] outputs) {
      this.design = design;
      this.outputs = outputs;
    }

    /**
     * Returns what makes two the same: the design, and with noise also the seed and the outputs.
     */
    Object key() {
      return design.problem().isNoisy()
          ? List.of(design, design.seed(), Doubles.asList(outputs))
          : design;
    }
  }

  /** Starts with none. */
  public ReuseBuilder(DefinedProblem problem) {
    this.problem = problem;
    int values = problem.variables().size() + problem.outputs().size();
    capacity = Math.min(MOST_EVALUATIONS, TextFile.MOST_VALUES / values);
  }

  /** Adds solutions of any problems. The item names their source in a refusal. */
  public void addSolutions(String item, Iterable<? extends Solution> solutions) {
    Map<Problem, Translation> translations = new HashMap<>();
    addSource(
        source -> {
          for (Solution solution : solutions) {
            Problem from = Checks.notNull("A solution to reuse", solution).problem();
            Translation translation =
                translations.computeIfAbsent(from, other -> new Translation(item, other, problem));
            double[] outputs = translation.outputs(solution);
            if (solution instanceof EvaluationLog.Entry entry
                && entry.failure().isPresent()
                && !problem.areUsable(outputs)) {
              source.failed();
            } else {
              source.add(
                  () ->
                      translation
                          .design(solution)
                          .withSeed(problem.isNoisy() ? Design.seedOf(solution.variables()) : 0),
                  outputs);
            }
          }
        });
  }

  /** Adds the rows of a CSV file. */
  public void addCsv(Path file) {
    addSource(source -> EvaluationFile.read(problem, file, source));
  }

  /** Adds one evaluation by the names of its variables and outputs. */
  public void addNamed(Map<String, ?> evaluation) {
    String item = "The evaluation to reuse";
    Map<String, Object> design = new HashMap<>(Checks.notNull(item, evaluation));
    double[] outputs = new double[problem.outputs().size()];
    for (int i = 0; i < outputs.length; i++) {
      Problem.Output output = problem.outputs().get(i);
      Object value = design.remove(output.name());
      if (!(value instanceof Number) && !(value == null && OutputSpec.isDispensable(output))) {
        throw Checks.refusal(
            item + "'s '" + output.name() + "'",
            value == null ? "missing" : value + " (" + value.getClass().getSimpleName() + ")",
            "give a number for each output, or use startFrom() to evaluate the design");
      }
      outputs[i] = value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
    double[] numbers = problem.domain().uncheckedNumbersOf(item, design);
    addSource(
        source ->
            source.add(
                () -> Translation.valid(problem, numbers, custom -> design.get(custom.name())),
                outputs));
  }

  /** Adds one evaluation by its numbers, in declaration order. */
  public void addNumbers(double[] design, double[] outputs) {
    problem.requireNoCustoms("The design to reuse");
    requireLength("variables", design, problem.variables().size());
    requireLength("outputs", outputs, problem.outputs().size());
    addSource(
        source ->
            source.add(() -> Translation.valid(problem, design, custom -> null), outputs.clone()));
  }

  private static void requireLength(String part, double[] numbers, int length) {
    if (Checks.notNull("The array of " + part, numbers).length != length) {
      throw Checks.refusal(
          "The number of " + part + " to reuse",
          numbers.length,
          "give all " + length + " in order");
    }
  }

  private void addSource(Consumer<Source> fill) {
    var source = new Source();
    fill.accept(source);
    known.putAll(source.added);
    variedOutput = source.varied;
    source.reasons.forEach((reason, count) -> passedOver.merge(reason, count, Long::sum));
  }

  /** Returns all that was added. */
  public Reuse build() {
    List<EvaluationLog.Entry> entries = new ArrayList<>();
    Set<Design> designs = new HashSet<>();
    for (Given given : known.values()) {
      entries.add(LogEntry.of(entries.size(), given.design, given.outputs, "", false));
      designs.add(given.design);
    }
    // Every run builds one, and Guava's collectors cost a new JVM some fifty classes.
    Map<String, Long> commonestFirst = new LinkedHashMap<>();
    passedOver.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEachOrdered(reason -> commonestFirst.put(reason.getKey(), reason.getValue()));
    return new Reuse(
        new EntryList(
            problem, Collections.unmodifiableList(entries), List.of(), entries.size(), List.of()),
        Collections.unmodifiableSet(designs),
        Collections.unmodifiableMap(commonestFirst),
        variedOutput);
  }

  private interface ValidDesign {
    Design get() throws NotReusable;
  }

  /** What one source gives, kept apart until all of it is read. */
  private final class Source implements EvaluationFile.Receiver {
    final Map<Object, Given> added = new LinkedHashMap<>();
    final Map<String, Long> reasons = new LinkedHashMap<>();
    @Nullable String varied = variedOutput;

    @Override
    public void evaluated(Design design, double[] outputs) {
      add(() -> design, outputs);
    }

    @Override
    public void failed() {
      passOver(NotReusable.FAILED);
    }

    @Override
    public void outOfDomain(String variable) {
      passOver(NotReusable.outOfDomain(problem, variable));
    }

    /** Takes ownership of the outputs. */
    void add(ValidDesign valid, double[] outputs) {
      try {
        Design design = valid.get();
        complete(design, outputs);
        var given = new Given(design, outputs);
        Given earlier = known.get(given.key());
        earlier = earlier != null ? earlier : added.putIfAbsent(given.key(), given);
        if (earlier != null) {
          passOver(NotReusable.REPEATED);
          varied = varied != null ? varied : problem.differingOutput(earlier.outputs, outputs);
        }
      } catch (NotReusable e) {
        passOver(String.valueOf(e.getMessage()));
      }
      if (known.size() + added.size() > capacity) {
        throw new IllegalArgumentException(
            "There are more than "
                + Texts.count(capacity, "evaluation")
                + " to reuse, the most for a problem of this size; give a part of them, such as"
                + " a result's archive()");
      }
    }

    /** Computes the prechecks that are missing, and checks all outputs. */
    private void complete(Design design, double[] outputs) throws NotReusable {
      for (int i = 0; i < outputs.length; i++) {
        Problem.Output output = problem.outputs().get(i);
        if (output.prechecked()) {
          outputs[i] = Double.isNaN(outputs[i]) ? problem.uncheckedPrecheck(i, design) : outputs[i];
          if (outputs[i] < output.lower() || outputs[i] > output.upper()) {
            throw new NotReusable(
                "the precheck " + NotReusable.quoted(output.name()) + " is violated");
          }
        }
        if (!Double.isFinite(outputs[i])
            && output.goal() != Problem.Output.Goal.TRACK
            && !problem.isExcused(i, outputs)) {
          throw new NotReusable(NotReusable.quoted(output.name()) + " has no finite value");
        }
      }
    }

    private void passOver(String reason) {
      reasons.merge(reason, 1L, Long::sum);
    }
  }
}
