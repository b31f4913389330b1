package io.github.moeadray.core.result;

import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Solution;
import io.github.moeadray.StopReason;
import io.github.moeadray.core.pareto.front.Axes;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.support.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a user should know before trusting a result. */
final class Warnings {
  private static final int MOST_NAMED = 5;
  private static final int DIGITS = 3;
  // A front within so many of a variable's steps from zero has under three digits of it.
  private static final double FEWEST_STEPS = 1000;
  // Under ordinary bounds such a value is simply an optimum at zero.
  private static final double FINE_STEP = 1e-6;

  // Of a value: the error of a sum of about a hundred terms, and a gain that a printed table shows.
  private static final double ROUNDING_ERROR = 1e-14;
  private static final double VISIBLE_GAIN = 1e-5;
  // Of the front. Fewer such members do not get in the way of choosing.
  private static final double NOTABLE_SHARE = 0.1;
  // All pairs are compared.
  private static final int MOST_COMPARED = 1000;

  private Warnings() {}

  static List<String> of(Result result, boolean violationFalling) {
    boolean cutShort = violationFalling && result.stopReason() != StopReason.EXHAUSTED;
    Optional<Solution> nearest = result.leastViolating();
    List<Solution> found = nearest.<List<Solution>>map(List::of).orElseGet(result::front);
    return Stream.of(
            nearest.map(design -> missedConstraints(design, cutShort)),
            barrenMoves(result),
            coarseVariables(result.problem(), found),
            keptByRounding(result.problem(), found))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> barrenMoves(Result result) {
    List<String> names =
        DefinedProblem.of(result.problem()).domain().customs().stream()
            .map(custom -> "'" + Texts.name(custom.name()) + "'")
            .toList();
    return names.isEmpty() || result.stopReason() != StopReason.EXHAUSTED
        ? Optional.empty()
        : Optional.of(
            "The run ended since the sampler and the moves of "
                + firstOf(names)
                + " gave no new design in a thousand or more tries. If there are other values, add a move that reaches them, and check that their texts differ.");
  }

  /** A tour and its reverse sum the same legs in another order, and so differ in the last digit. */
  private static Optional<String> keptByRounding(Problem problem, List<Solution> front) {
    if (front.size() > MOST_COMPARED || problem.isNoisy()) {
      return Optional.empty();
    }
    Axes axes = Axes.of(problem);
    List<double[]> points = front.stream().map(member -> axes.flip(member.objectives())).toList();
    long kept =
        points.stream()
            .filter(point -> points.stream().anyMatch(other -> beatsButForRounding(other, point)))
            .count();
    return kept < 2 || kept < NOTABLE_SHARE * front.size()
        ? Optional.empty()
        : Optional.of(
            Texts.count(kept)
                + " of the front's "
                + Texts.count(front.size(), "design")
                + " are there only because a rounding error makes them look better in an objective."
                + " Round your objectives to the digits that matter.");
  }

  private static boolean beatsButForRounding(double[] one, double[] other) {
    boolean better = false;
    for (int j = 0; j < one.length; j++) {
      double size = Math.abs(other[j]);
      if (one[j] - other[j] > ROUNDING_ERROR * size) {
        return false;
      }
      better |= other[j] - one[j] > VISIBLE_GAIN * size;
    }
    return better;
  }

  private static String missedConstraints(Solution nearest, boolean cutShort) {
    List<String> missed =
        nearest.violations().entrySet().stream()
            .map(
                miss ->
                    "'"
                        + Texts.name(miss.getKey())
                        + "' by "
                        + Texts.number(miss.getValue(), DIGITS))
            .toList();
    return "The least-violating design misses "
        + firstOf(missed)
        + (cutShort
            ? ". The violation was still falling, so try a larger budget"
            : ". Check that the limits can be met together")
        + ", or give a feasible design to startFrom().";
  }

  private static Optional<String> coarseVariables(Problem problem, List<Solution> found) {
    List<String> coarse = new ArrayList<>();
    for (int i = 0; i < problem.variables().size() && !found.isEmpty(); i++) {
      Problem.Variable variable = problem.variables().get(i);
      // The search counts from the lower bound, so values near zero are as far apart as doubles
      // there.
      double step = 2 * Math.ulp(variable.lower());
      int index = i;
      if (variable.type() == Problem.Variable.Type.REAL
          && step > FINE_STEP
          && found.stream()
              .allMatch(s -> Math.abs(s.variables().real(index)) < FEWEST_STEPS * step)) {
        coarse.add("'" + Texts.name(variable.name()) + "' in steps of " + Texts.number(step, 1));
      }
    }
    return coarse.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The bounds are too wide for this front: doubles resolve "
                + firstOf(coarse)
                + ". Narrow the bounds around the values found, or use logReal() for a positive value of unknown size.");
  }

  private static String firstOf(List<String> items) {
    String named = String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())));
    return items.size() > MOST_NAMED
        ? named + " and " + Texts.count(items.size() - MOST_NAMED) + " more"
        : named;
  }
}
