package io.github.moeadray.core.search.learning;

import io.github.moeadray.core.model.linear.SparseVector;
import io.github.moeadray.core.problem.space.Constraints;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Finds out which constraints are linear, and their coefficients, from evaluations of its own.
 *
 * <p>Two evaluations tell whether any is worth it: two designs that share out what two known ones
 * have keep the sum of every linear output. Then each column is changed once, from one base design.
 * That takes as many evaluations as a regression would, but no solver, and a variable that a
 * constraint does not use gets exactly 0.
 */
final class LinearProbing {
  /** The most coefficients of a model, which bounds its memory at about 50 MB. */
  static final int MOST_COEFFICIENTS = 2_000_000;

  // A probe that fails, or was evaluated before, is tried again: shorter, and from an earlier one.
  private static final int TRIES = 4;
  private static final int MOST_SPARE_BASES = 16;

  private final Space space;
  private final Constraints constraints;
  private final ModelColumns columns;
  private final RandomGenerator random;
  private final List<Point> witnesses;
  private final Deque<Probe> waiting = new ArrayDeque<>();
  private final Map<Integer, Asked> asked = new HashMap<>();
  private final List<Point> spareBases = new ArrayList<>();
  private final List<Point> pair = new ArrayList<>();
  private final SparseVector[] coefficients;
  private final double[][] gradients;
  private Point base;
  private boolean[] suspects = new boolean[0];
  private int tests;
  private long coefficientCount;

  /** Writes a design and returns the step that it took. A column of -1 is half of the test. */
  private record Probe(int column, int tried, Point from, ToDoubleFunction<Trial> writer) {}

  private record Asked(Probe probe, double step, double[] position, int[] choices) {}

  /** Starts from at least two evaluated points. */
  LinearProbing(Space space, Constraints constraints, List<Point> sample, RandomGenerator random) {
    this.space = space;
    this.constraints = constraints;
    this.random = random;
    columns = new ModelColumns(space);
    witnesses = new ArrayList<>(sample);
    base = sample.get(0);
    coefficients = new SparseVector[columns.count()];
    Arrays.fill(coefficients, SparseVector.of(new double[0]));
    gradients = new double[base.objectives.length][columns.count()];
    planTest();
  }

  boolean isDone() {
    return waiting.isEmpty() && asked.isEmpty();
  }

  /** Writes the next probe; false if there is none for now. */
  boolean ask(Trial trial) {
    Probe probe = waiting.poll();
    if (probe != null) {
      double step = probe.writer.applyAsDouble(trial);
      space.repair(trial, random);
      asked.put(trial.slot, new Asked(probe, step, trial.position.clone(), trial.choices.clone()));
    }
    return probe != null;
  }

  /** Takes the outcome of any trial, and ignores those that are no probes. */
  void tell(Trial trial) {
    Asked sent = asked.remove(trial.slot);
    if (sent == null) {
      return;
    }
    boolean usable =
        !trial.failed()
            && Arrays.equals(sent.position, trial.position)
            && Arrays.equals(sent.choices, trial.choices);
    if (sent.probe.column >= 0) {
      if (usable) {
        record(sent.probe, sent.step, trial.get());
      } else if (sent.probe.tried + 1 < TRIES) {
        planProbe(sent.probe.column, sent.probe.tried + 1);
      }
      return;
    }
    if (usable) {
      pair.add(trial.get());
    }
    if (isDone()) {
      concludeTest();
    }
  }

  /** Returns the model of the constraints that proved linear, if there are any. */
  Optional<LinearModel> model(Cancellation cancellation) {
    if (suspects.length == 0 || coefficientCount > MOST_COEFFICIENTS) {
      return Optional.empty();
    }
    return LinearModel.verified(
        columns,
        constraints,
        SparseVector.transpose(coefficients, constraints.count()),
        suspects,
        gradients,
        base,
        witnesses,
        random,
        cancellation);
  }

  private void planTest() {
    int first = random.nextInt(witnesses.size());
    Point one = witnesses.get(first);
    Point other =
        witnesses.get((first + 1 + random.nextInt(witnesses.size() - 1)) % witnesses.size());
    var child = new Trial(space, 0);
    var twin = new Trial(space, 0);
    child.copy(one);
    twin.copy(other);
    space.plainVariables().forEach(variable -> share(variable, child, twin));
    pair.clear();
    pair.addAll(List.of(one, other));
    for (Trial design : List.of(child, twin)) {
      waiting.add(
          new Probe(
              -1,
              0,
              base,
              trial -> {
                trial.copy(design);
                return 0;
              }));
    }
  }

  /** Gives one design a random part of the other's value, and the other what it had in return. */
  private void share(int variable, Trial one, Trial other) {
    int choice = variable - space.dimensions();
    if (choice < 0) {
      long grid = space.steps(variable);
      double part = random.nextDouble() * (other.position[variable] - one.position[variable]);
      part = grid == 0 ? part : Math.rint(part * grid) / grid;
      one.position[variable] += part;
      other.position[variable] -= part;
    } else if (random.nextBoolean()) {
      int value = one.choices[choice];
      one.choices[choice] = other.choices[choice];
      other.choices[choice] = value;
    }
  }

  private void concludeTest() {
    if (pair.size() < 4) {
      if (++tests < TRIES) {
        planTest();
      }
      return;
    }
    witnesses.addAll(pair.subList(2, 4));
    boolean[] passed = new boolean[constraints.count()];
    boolean any = false;
    for (int c = 0; c < passed.length; c++) {
      int constraint = c;
      DoubleSummaryStatistics seen =
          witnesses.stream()
              .mapToDouble(point -> constraints.value(point, constraint))
              .summaryStatistics();
      double gap =
          constraints.value(pair.get(0), c)
              + constraints.value(pair.get(1), c)
              - constraints.value(pair.get(2), c)
              - constraints.value(pair.get(3), c);
      passed[c] = Math.abs(gap) <= LinearModel.TOLERANCE * (seen.getMax() - seen.getMin());
      any |= passed[c] && seen.getMax() > seen.getMin();
    }
    if (any) {
      suspects = passed;
      base =
          Collections.min(pair.subList(2, 4), Comparator.comparingDouble(point -> point.violation));
      IntStream.range(0, columns.count())
          .filter(column -> columns.canChange(column, base))
          .forEach(column -> planProbe(column, 0));
    }
  }

  private void planProbe(int column, int tried) {
    List<Point> spares =
        tried == 0
            ? List.of()
            : spareBases.stream().filter(spare -> columns.agree(column, spare, base)).toList();
    Point from = spares.isEmpty() ? base : spares.get(random.nextInt(spares.size()));
    waiting.add(
        new Probe(
            column,
            tried,
            from,
            trial -> {
              trial.copy(from);
              // Half of the way, since many functions fail on a bound.
              return columns.change(column, 0.5 / (1 << (2 * tried)), trial);
            }));
  }

  private void record(Probe probe, double step, Point probed) {
    int column = probe.column;
    if (spareBases.size() < MOST_SPARE_BASES) {
      spareBases.add(probed);
    }
    double[] slopes = new double[suspects.length];
    Arrays.setAll(
        slopes,
        c ->
            suspects[c]
                ? (constraints.value(probed, c) - constraints.value(probe.from, c)) / step
                : 0);
    coefficients[column] = SparseVector.of(slopes);
    coefficientCount += coefficients[column].size();
    if (coefficientCount > MOST_COEFFICIENTS) {
      waiting.clear();
    }
    for (int j = 0; j < gradients.length; j++) {
      gradients[j][column] = (probed.objectives[j] - probe.from.objectives[j]) / step;
    }
  }
}
