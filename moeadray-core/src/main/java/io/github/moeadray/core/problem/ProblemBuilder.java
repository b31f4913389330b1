package io.github.moeadray.core.problem;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import io.github.moeadray.CustomType;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Formula;
import io.github.moeadray.Problem.Output.Goal;
import io.github.moeadray.Problem.Variable;
import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.Items;
import io.github.moeadray.core.problem.kind.Permutation;
import io.github.moeadray.core.problem.kind.Shares;
import io.github.moeadray.core.problem.kind.Subset;
import io.github.moeadray.core.support.check.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks each part of a problem as it is added. A refused call changes nothing. */
public final class ProblemBuilder implements Problem.Builder {

  private final String problemName;
  private final VariableList variables = new VariableList();
  private final OutputList outputs = new OutputList();
  private Problem.@Nullable Simulation simulation;
  private boolean noisy;

  /** Starts a problem with no parts. */
  public ProblemBuilder(String name) {
    problemName = notBlank("The problem's name", name);
  }

  @Override
  public Problem.Builder real(String name, double lower, double upper) {
    return add(List.of(VariableSpec.numeric(unused(name), Variable.Type.REAL, lower, upper)));
  }

  @Override
  public Problem.Builder reals(String name, int count, double lower, double upper) {
    return addGroup(
        name, count, each -> VariableSpec.numeric(each, Variable.Type.REAL, lower, upper));
  }

  @Override
  public Problem.Builder reals(String name, double[] lower, double[] upper) {
    return addGroup(name, Variable.Type.REAL, bounds(name, lower), bounds(name, upper));
  }

  @Override
  public Problem.Builder logReal(String name, double lower, double upper) {
    return add(List.of(VariableSpec.numeric(unused(name), Variable.Type.LOG_REAL, lower, upper)));
  }

  @Override
  public Problem.Builder integer(String name, int lower, int upper) {
    return add(List.of(VariableSpec.numeric(unused(name), Variable.Type.INTEGER, lower, upper)));
  }

  @Override
  public Problem.Builder logInteger(String name, int lower, int upper) {
    return add(
        List.of(VariableSpec.numeric(unused(name), Variable.Type.LOG_INTEGER, lower, upper)));
  }

  @Override
  public Problem.Builder integers(String name, int count, int lower, int upper) {
    return addGroup(
        name, count, each -> VariableSpec.numeric(each, Variable.Type.INTEGER, lower, upper));
  }

  @Override
  public Problem.Builder integers(String name, int[] lower, int[] upper) {
    return addGroup(
        name,
        Variable.Type.INTEGER,
        IntStream.of(bounds(name, lower)).asDoubleStream().toArray(),
        IntStream.of(bounds(name, upper)).asDoubleStream().toArray());
  }

  @Override
  public Problem.Builder bool(String name) {
    return add(List.of(boolSpec(unused(name))));
  }

  @Override
  public Problem.Builder bools(String name, int count) {
    return addGroup(name, count, ProblemBuilder::boolSpec);
  }

  @Override
  public Problem.Builder choice(String name, List<?> values) {
    return add(List.of(VariableSpec.listed(unused(name), Variable.Type.CHOICE, values)));
  }

  @Override
  public Problem.Builder choices(String name, int count, List<?> values) {
    VariableSpec shared =
        VariableSpec.listed(notBlank("A name", name), Variable.Type.CHOICE, values);
    return addGroup(name, count, shared::named);
  }

  @Override
  public Problem.Builder stepped(String name, double lower, double upper, double step) {
    return add(List.of(VariableSpec.stepped(unused(name), lower, upper, step)));
  }

  @Override
  public Problem.Builder permutation(String name, int count) {
    return addPermutation(name, numbered(name, count));
  }

  @Override
  public Problem.Builder permutation(String name, List<?> items) {
    return addPermutation(name, Items.of(unused(name), items));
  }

  @Override
  public Problem.Builder subset(String name, int count, int least, int most) {
    return addSubset(name, numbered(name, count), least, most);
  }

  @Override
  public Problem.Builder subset(String name, List<?> items, int least, int most) {
    return addSubset(name, Items.of(unused(name), items), least, most);
  }

  @Override
  public Problem.Builder shares(String name, int count, double total) {
    return addShares(name, numbered(name, count), total);
  }

  @Override
  public Problem.Builder shares(String name, List<?> items, double total) {
    return addShares(name, Items.of(unused(name), items), total);
  }

  @Override
  public Problem.Builder shareBounds(String name, double lower, double upper) {
    variables.boundShares(notBlank("A name", name), lower, upper);
    return this;
  }

  @Override
  public Problem.Builder mostUsed(String shares, int count) {
    variables.capShares(notBlank("A name", shares), count);
    return this;
  }

  @Override
  public Problem.Builder custom(String name, CustomType<?> type) {
    variables.addCustom(Custom.of(unused(name), variables.nextIndex(), type, new Random(0)));
    return this;
  }

  @Override
  public Problem.Builder onlyWhen(String name, String choice, Object... values) {
    variables.addCondition(
        notBlank("A name", name),
        notBlank("A name", choice),
        Arrays.asList(Checks.notNull("The values of '" + choice + "'", values)));
    return this;
  }

  @Override
  public Problem.Builder minimize(String name, Formula formula) {
    return add(objective(name, Goal.MINIMIZE), formula);
  }

  @Override
  public Problem.Builder minimize(String name) {
    return add(objective(name, Goal.MINIMIZE));
  }

  @Override
  public Problem.Builder maximize(String name, Formula formula) {
    return add(objective(name, Goal.MAXIMIZE), formula);
  }

  @Override
  public Problem.Builder maximize(String name) {
    return add(objective(name, Goal.MAXIMIZE));
  }

  @Override
  public Problem.Builder atMost(String name, double limit, Formula formula) {
    return add(constraint(name, NEGATIVE_INFINITY, limit(name, limit)), formula);
  }

  @Override
  public Problem.Builder atMost(String name, double limit) {
    return add(constraint(name, NEGATIVE_INFINITY, limit(name, limit)));
  }

  @Override
  public Problem.Builder atLeast(String name, double limit, Formula formula) {
    return add(constraint(name, limit(name, limit), POSITIVE_INFINITY), formula);
  }

  @Override
  public Problem.Builder atLeast(String name, double limit) {
    return add(constraint(name, limit(name, limit), POSITIVE_INFINITY));
  }

  @Override
  public Problem.Builder between(String name, double lower, double upper, Formula formula) {
    return add(band(name, lower, upper), formula);
  }

  @Override
  public Problem.Builder between(String name, double lower, double upper) {
    return add(band(name, lower, upper));
  }

  @Override
  public Problem.Builder equalTo(String name, double target, double tolerance, Formula formula) {
    return add(equality(name, target, tolerance), formula);
  }

  @Override
  public Problem.Builder equalTo(String name, double target, double tolerance) {
    return add(equality(name, target, tolerance));
  }

  @Override
  public Problem.Builder track(String name, Formula formula) {
    return add(unlimited(name, Goal.TRACK), formula);
  }

  @Override
  public Problem.Builder track(String name) {
    return add(unlimited(name, Goal.TRACK));
  }

  @Override
  public Problem.Builder precheck(String constraint) {
    outputs.markPrecheck(notBlank("A name", constraint));
    return this;
  }

  @Override
  public Problem.Builder noisy() {
    noisy = true;
    return this;
  }

  @Override
  public Problem.Builder evaluatedBy(Problem.Simulation given) {
    simulation = Checks.notNull("evaluatedBy", given);
    return this;
  }

  @Override
  public Problem build() {
    String of = " of '" + problemName + "'";
    if (variables.isEmpty()) {
      throw Checks.refusal("The number of variables" + of, 0, "add one, for example with real()");
    }
    List<OutputSpec> declared = outputs.build(problemName, simulation != null);
    var problem = new DefinedProblem(problemName, variables.build(), declared, simulation, noisy);
    if (simulation instanceof CheckedSimulation checked) {
      checked.check(problem);
    }
    return problem;
  }

  private Problem.Builder addPermutation(String name, Items items) {
    VariableSpec place = VariableSpec.numeric(name, Variable.Type.INTEGER, 0, items.size() - 1);
    variables.add(
        new Permutation(name, variables.nextIndex(), items),
        members(name, indexes(items.size()), place::named));
    return this;
  }

  private Problem.Builder addSubset(String name, Items items, int least, int most) {
    variables.add(
        new Subset(name, variables.nextIndex(), items, least, most),
        members(name, items.labels(), boolSpec(name)::named));
    return this;
  }

  private Problem.Builder addShares(String name, Items items, double total) {
    VariableSpec share =
        VariableSpec.numeric(name, Variable.Type.REAL, 0, Shares.checkedTotal(name, total));
    variables.addShares(name, items, total, members(name, items.labels(), share::named));
    return this;
  }

  private Items numbered(String name, int count) {
    return Items.numbered(checkedCount(unused(name), count));
  }

  private Problem.Builder addGroup(String name, int count, Function<String, VariableSpec> make) {
    return add(members(name, indexes(checkedCount(notBlank("A name", name), count)), make));
  }

  private Problem.Builder addGroup(
      String name, Variable.Type type, double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw Checks.refusal(
          "The number of upper bounds of '" + name + "'",
          upper.length,
          "give as many as lower ones, " + lower.length);
    }
    return add(
        IntStream.range(0, checkedCount(notBlank("A name", name), lower.length))
            .mapToObj(
                i -> VariableSpec.numeric(unused(Names.member(name, i)), type, lower[i], upper[i]))
            .toList());
  }

  private static <T> T bounds(String name, T array) {
    return Checks.notNull("An array of bounds of '" + name + "'", array);
  }

  private List<VariableSpec> members(
      String name, List<?> keys, Function<String, VariableSpec> make) {
    return keys.stream().map(key -> make.apply(unused(Names.member(name, key)))).toList();
  }

  private static int checkedCount(String name, int count) {
    return Checks.inRange("The count of '" + name + "'", count, 1, VariableList.MOST_VARIABLES);
  }

  private static List<Integer> indexes(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private Problem.Builder add(List<VariableSpec> added) {
    variables.add(added);
    return this;
  }

  private Problem.Builder add(OutputSpec output, Formula formula) {
    if (outputs.isObjective(output.name())) {
      throw Checks.refusal(
          "The name '"
              + output.name()
              + "' is used twice; to limit that objective, leave out the second function");
    }
    return add(
        output.withFormula(Checks.notNull("The function of '" + output.name() + "'", formula)));
  }

  private Problem.Builder add(OutputSpec output) {
    if (outputs.isObjective(output.name())) {
      outputs.limitObjective(output);
    } else {
      outputs.add(output);
    }
    return this;
  }

  private OutputSpec unlimited(String name, Goal goal) {
    return new OutputSpec(unused(name), goal, NEGATIVE_INFINITY, POSITIVE_INFINITY, null, false);
  }

  private OutputSpec objective(String name, Goal goal) {
    if (outputs.hasName(name) && !outputs.isObjective(name)) {
      throw Checks.refusal(
          "The name '" + name + "' is used twice; to limit an objective, add it before its limit");
    }
    return unlimited(name, goal);
  }

  private OutputSpec constraint(String name, double lower, double upper) {
    String checked = outputs.isObjective(name) ? name : unused(name);
    return new OutputSpec(checked, Goal.CONSTRAIN, lower, upper, null, false);
  }

  private OutputSpec band(String name, double lower, double upper) {
    Checks.ordered(name, lower, upper);
    return constraint(name, lower, upper);
  }

  private OutputSpec equality(String name, double target, double tolerance) {
    Checks.finite("The target of '" + name + "'", target);
    Checks.notNegative("The tolerance of '" + name + "'", tolerance);
    double lower = target - tolerance;
    double upper = target + tolerance;
    // Rounding must not widen the band: the user will check |value - target| <= tolerance.
    return constraint(
        name,
        target - lower > tolerance ? Math.nextUp(lower) : lower,
        upper - target > tolerance ? Math.nextDown(upper) : upper);
  }

  private String unused(String name) {
    if (outputs.hasName(notBlank("A name", name)) || variables.hasName(name)) {
      throw Checks.refusal(
          "The name '" + name + "' is used twice; give each variable and output its own");
    }
    return name;
  }

  private static double limit(String name, double limit) {
    return Checks.finite("The limit of '" + name + "'", limit);
  }

  private static VariableSpec boolSpec(String name) {
    return VariableSpec.listed(name, Variable.Type.BOOLEAN, List.of(false, true));
  }

  private static String notBlank(String item, String name) {
    if (Checks.notNull(item, name).isBlank()) {
      throw Checks.refusal(item, "blank ('" + name + "')", "give it visible characters");
    }
    return name;
  }
}
