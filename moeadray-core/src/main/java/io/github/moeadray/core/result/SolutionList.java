package io.github.moeadray.core.result;

import io.github.moeadray.Front;
import io.github.moeadray.Problem;
import io.github.moeadray.Solution;
import io.github.moeadray.Solutions;
import io.github.moeadray.core.file.CsvFile;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.pareto.front.PointSet;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.problem.SolutionTables;
import io.github.moeadray.core.problem.VariableSpec;
import io.github.moeadray.core.support.check.Checks;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Solutions}. */
public final class SolutionList extends AbstractList<Solution> implements Solutions, RandomAccess {
  private final Problem problem;
  private final List<Solution> members;
  private final boolean allOptimal;
  private @Nullable Contenders contenders;

  /**
   * {@code allOptimal} promises feasible, distinct, non-dominated members, which saves a filter.
   */
  public SolutionList(Problem problem, List<Solution> members, boolean allOptimal) {
    this.problem = problem;
    this.members = List.copyOf(members);
    this.allOptimal = allOptimal;
  }

  @Override
  public Solution get(int index) {
    return members.get(index);
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public Optional<Solution> knee() {
    return contenders().knee();
  }

  @Override
  public Optional<Solution> best(String objective) {
    return best(Map.of(Checks.notNull("objective", objective), 1));
  }

  @Override
  public Optional<Solution> best(Map<String, ? extends Number> weights) {
    List<Problem.Output> objectives = problem.objectives();
    double[] byIndex = new double[objectives.size()];
    Checks.notNull("weights", weights)
        .forEach(
            (name, weight) -> {
              String item = "The weight of '" + name + "'";
              byIndex[Checks.indexOfObjective(objectives, name)] =
                  Checks.notNegative(item, Checks.notNull(item, weight).doubleValue());
            });
    if (weights.values().stream().allMatch(weight -> weight.doubleValue() == 0)) {
      throw Checks.refusal("weights", weights, "give at least one objective a positive weight");
    }
    return contenders().best(byIndex);
  }

  @Override
  public Optional<Solution> nearestTo(Map<String, ? extends Number> levels) {
    Aspiration aspiration = Aspiration.of(problem.objectives(), levels);
    return contenders().nearestTo(aspiration);
  }

  @Override
  public Solutions atMost(String name, double limit) {
    return within(name, Double.NEGATIVE_INFINITY, limit);
  }

  @Override
  public Solutions atLeast(String name, double limit) {
    return within(name, limit, Double.POSITIVE_INFINITY);
  }

  @Override
  public Solutions filter(Predicate<? super Solution> condition) {
    Checks.notNull("condition", condition);
    return new SolutionList(problem, members.stream().filter(condition).toList(), allOptimal);
  }

  @Override
  public Solutions spread(int size) {
    if (size < 0) {
      throw Checks.refusal("The size of the subset", size, "use 0 or more");
    }
    return new SolutionList(problem, contenders().spread(size), true);
  }

  @Override
  public Front toFront() {
    return PointSet.of(
        Axes.of(problem),
        members.stream().filter(Solution::feasible).map(Solution::objectives).toList());
  }

  @Override
  public void writeCsv(Path file) {
    CsvFile.write(problem, members, file);
  }

  @Override
  public String toString() {
    if (isEmpty()) {
      return "No solutions";
    }
    int knee = allOptimal && size() > 2 ? indexOf(knee().orElseThrow()) : -1;
    return SolutionTables.of(problem, members, knee);
  }

  private synchronized Contenders contenders() {
    if (contenders == null) {
      contenders = Contenders.among(members, Axes.of(problem), allOptimal);
    }
    return contenders;
  }

  private Solutions within(String name, double lower, double upper) {
    ToDoubleFunction<Solution> value = valueNamed(name);
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw Checks.refusal("The limit for '" + name + "'", Double.NaN, "use a number");
    }
    return filter(
        member -> value.applyAsDouble(member) >= lower && value.applyAsDouble(member) <= upper);
  }

  private ToDoubleFunction<Solution> valueNamed(String name) {
    List<String> outputs = problem.outputs().stream().map(Problem.Output::name).toList();
    List<String> numeric =
        problem.variables().stream()
            .filter(VariableSpec::isNumeric)
            .map(Problem.Variable::name)
            .toList();
    if (outputs.contains(Checks.notNull("name", name))) {
      return member -> member.value(name);
    }
    if (numeric.contains(name)) {
      return member -> member.variables().real(name);
    }
    throw Checks.refusal(
        "No output or numeric variable is named '"
            + name
            + "'; use filter(), or one of "
            + Checks.listing(Stream.concat(outputs.stream(), numeric.stream()).toList()));
  }
}
