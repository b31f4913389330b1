package io.github.moeadray.core.problem;

import io.github.moeadray.Problem.Output.Goal;
import io.github.moeadray.core.support.check.Checks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The outputs declared so far, which later calls may limit or make prechecks. */
final class OutputList {
  private static final int MOST_OTHERS = 10_000;

  private final Map<String, OutputSpec> outputs = new LinkedHashMap<>();
  private int objectives;

  boolean hasName(String name) {
    return outputs.containsKey(name);
  }

  boolean isObjective(String name) {
    OutputSpec output = outputs.get(name);
    return output != null && OutputSpec.isObjective(output);
  }

  void add(OutputSpec output) {
    if (OutputSpec.isObjective(output)) {
      objectives =
          Checks.inRange("The number of objectives", objectives + 1, 1, Checks.MOST_OBJECTIVES);
    } else {
      boolean tracks = output.goal() == Goal.TRACK;
      Checks.inRange(
          "The number of constraints" + (tracks ? " and tracked outputs" : ""),
          outputs.size() - objectives + 1,
          0,
          MOST_OTHERS);
    }
    outputs.put(output.name(), output);
  }

  /** Puts a constraint's limits on the objective of its name. */
  void limitObjective(OutputSpec constraint) {
    OutputSpec objective = Objects.requireNonNull(outputs.get(constraint.name()));
    OutputSpec limited = objective.within(constraint.lower(), constraint.upper());
    if (limited.lower() > limited.upper()) {
      throw Checks.refusal(
          "No value meets both '" + objective + "' and '" + constraint + "'; change a limit");
    }
    outputs.put(limited.name(), limited);
  }

  void markPrecheck(String constraint) {
    OutputSpec found = outputs.get(constraint);
    if (found == null || found.goal() != Goal.CONSTRAIN) {
      List<String> constraints = namesWhere(output -> output.goal() == Goal.CONSTRAIN);
      throw Checks.refusal(
          "No constraint is named '"
              + constraint
              + (found == null ? "'; add it" : "'; add one with a name and a function of its own")
              + " before precheck()"
              + (constraints.isEmpty() ? "" : ", or use one of " + Checks.listing(constraints)));
    }
    if (found.formula() == null) {
      throw Checks.refusal(
          "The precheck '"
              + constraint
              + "' has no function of its own; give it one, since it must run before evaluatedBy()");
    }
    outputs.put(constraint, found.asPrecheck());
  }

  /** Returns the outputs, refusing them without an objective, or if only some can be computed. */
  List<OutputSpec> build(String problem, boolean simulated) {
    String of = " of '" + problem + "'";
    if (objectives == 0) {
      throw Checks.refusal(
          "The number of objectives" + of, 0, "add one with minimize() or maximize()");
    }
    List<String> open = namesWhere(output -> output.formula() == null);
    boolean computes = !namesWhere(o -> o.formula() != null && !o.prechecked()).isEmpty();
    if (!simulated && !open.isEmpty() && computes) {
      throw Checks.refusal(
          "The outputs "
              + Checks.listing(open)
              + of
              + " have no function; give each one, or set them in evaluatedBy()");
    }
    if (simulated && open.isEmpty()) {
      throw Checks.refusal(
          "evaluatedBy"
              + of
              + " has nothing to set, since every output has its own function;"
              + " remove one or the other");
    }
    return List.copyOf(outputs.values());
  }

  private List<String> namesWhere(Predicate<OutputSpec> test) {
    return outputs.values().stream().filter(test).map(OutputSpec::name).toList();
  }
}
