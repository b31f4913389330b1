package io.github.moeadray.core.combination;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Objectives, then constraints, a tracked output and a precheck; and their true values. */
final class RandomOutputs {
  private static final List<Double> SCALES = List.of(1e-9, 1e9, 1e300, 1e-300, 0.0);

  /** Declares all but the precheck, whose function belongs to a {@link Simulator}. */
  final List<Step<Problem.Builder>> steps = new ArrayList<>();

  final List<Step<Problem.Builder>> limitsOnObjectives = new ArrayList<>();
  final int objectives;
  final boolean prechecked;
  private final RandomSpace space;
  private final List<ToDoubleFunction<double[]>> functions = new ArrayList<>();
  private final List<Boolean> maximized = new ArrayList<>();
  private final List<Limits> limits = new ArrayList<>();

  private Limits ofFirstObjective = Limits.NONE;

  private record Limits(double lower, double upper) {
    static final Limits NONE = new Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  RandomOutputs(RandomSpace space, Dice dice, Dice roles) {
    this.space = space;
    objectives = dice.between(1, dice.oneIn(8) ? 12 : 3);
    for (int j = 0; j < objectives; j++) {
      addObjective("f" + j, dice);
    }
    for (int left = dice.oneIn(2) ? 0 : dice.between(1, 3); left > 0; left--) {
      addConstraint("g" + limits.size(), dice);
    }
    if (roles.oneIn(5)) {
      double level = typical(functions.get(0), roles);
      ofFirstObjective = new Limits(Double.NEGATIVE_INFINITY, level);
      limitsOnObjectives.add(new Step<>("f0 at most " + level, b -> b.atMost("f0", level)));
    }
    if (roles.oneIn(5)) {
      functions.add(drawShape(roles));
      limit(Limits.NONE.lower, Limits.NONE.upper, "track", b -> b.track("kept"));
    }
    prechecked = dice.oneIn(4);
    if (prechecked) {
      ToDoubleFunction<double[]> function = drawShape(dice);
      functions.add(function);
      limits.add(
          new Limits(
              Double.NEGATIVE_INFINITY,
              Math.max(typical(function, dice), typical(function, dice))));
    }
  }

  private void addObjective(String name, Dice dice) {
    ToDoubleFunction<double[]> shape = drawShape(dice);
    boolean more = dice.oneIn(2);
    double scale = (more ? -1 : 1) * (dice.oneIn(4) ? dice.pick(SCALES) : 1);
    functions.add(unit -> shape.applyAsDouble(unit) * scale);
    maximized.add(more);
    Consumer<Problem.Builder> call = more ? b -> b.maximize(name) : b -> b.minimize(name);
    steps.add(new Step<>((more ? "maximize" : "minimize") + " at scale " + scale, call));
  }

  private void addConstraint(String name, Dice dice) {
    ToDoubleFunction<double[]> function = drawShape(dice);
    // Multiples of 1/64 are exact, so no design's feasibility hangs on rounding the limits.
    double level = Math.rint(typical(function, dice) * 64) / 64;
    double slack = 1.0 / 64;
    functions.add(function);
    switch (dice.between(0, 3)) {
      case 0 -> limit(Double.NEGATIVE_INFINITY, level, "atMost", b -> b.atMost(name, level));
      case 1 -> limit(level, Double.POSITIVE_INFINITY, "atLeast", b -> b.atLeast(name, level));
      case 2 -> limit(level, level + 0.25, "between", b -> b.between(name, level, level + 0.25));
      default -> limit(level - slack, level + slack, "equalTo", b -> b.equalTo(name, level, slack));
    }
  }

  private void limit(double lower, double upper, String text, Consumer<Problem.Builder> call) {
    limits.add(new Limits(lower, upper));
    steps.add(new Step<>(text + " " + lower + ".." + upper, call));
  }

  private double typical(ToDoubleFunction<double[]> function, Dice dice) {
    return function.applyAsDouble(space.scaled(space.sample(dice)));
  }

  /** Draws a plane or a bowl over the scaled design, at times with terraces that make ties. */
  private ToDoubleFunction<double[]> drawShape(Dice dice) {
    double[] centre = DoubleStream.generate(dice::fraction).limit(space.size()).toArray();
    boolean linear = dice.oneIn(3);
    boolean terraced = dice.oneIn(5);
    return unit -> {
      double sum = 0;
      for (int i = 0; i < unit.length; i++) {
        sum += linear ? unit[i] * (centre[i] - 0.5) : (unit[i] - centre[i]) * (unit[i] - centre[i]);
      }
      return terraced ? Math.rint(sum / unit.length * 16) / 16 : sum / unit.length;
    };
  }

  double[] at(double[] x) {
    double[] unit = space.scaled(x);
    return functions.stream().mapToDouble(function -> function.applyAsDouble(unit)).toArray();
  }

  boolean hasConstraints() {
    return !limits.isEmpty();
  }

  double precheckAt(double[] x) {
    return functions.get(functions.size() - 1).applyAsDouble(space.scaled(x));
  }

  double precheckLimit() {
    return limits.get(limits.size() - 1).upper;
  }

  boolean passesPrecheck(double[] x) {
    return !prechecked || precheckAt(x) <= precheckLimit();
  }

  boolean areFeasible(double[] outputs) {
    for (int k = 0; k < limits.size(); k++) {
      double value = outputs[objectives + k];
      if (value < limits.get(k).lower || value > limits.get(k).upper) {
        return false;
      }
    }
    return outputs[0] <= ofFirstObjective.upper
        && Arrays.stream(outputs).allMatch(Double::isFinite);
  }

  /** Returns the objectives with less being better, and without negative zeros. */
  double[] minimized(double[] outputs) {
    return IntStream.range(0, objectives)
        .mapToDouble(j -> (maximized.get(j) ? -outputs[j] : outputs[j]) + 0.0)
        .toArray();
  }

  @Override
  public String toString() {
    return steps + " " + limitsOnObjectives + (prechecked ? " and a precheck" : "");
  }
}
