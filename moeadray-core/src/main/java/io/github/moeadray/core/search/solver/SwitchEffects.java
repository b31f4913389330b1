package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.model.linear.SparseVector;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.vector.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How changing one discrete variable changes the outputs and their slopes. Each effect is measured
 * once, and taken to hold everywhere. That is exact if a switch multiplies a linear part, as that
 * of a unit which supplies its load only while it is on.
 */
final class SwitchEffects {
  // A smaller change of a slope, relative to its gradient, is the error of a difference.
  private static final double LEAST_CHANGE = 1e-4;

  // It bounds the memory, at some megabytes.
  private static final int MOST_NUMBERS = 500_000;

  /** A plain integer or choice goes from one value to another. */
  record Change(int variable, long from, long to) {
    Change reversed() {
      return new Change(variable, to, from);
    }
  }

  /** An output's change is the offset plus the slopes times the reals. */
  record Term(int output, double offset, SparseVector slopes) {}

  /** The outputs and slopes that are predicted for a design. */
  record Forecast(double[] outputs, Slopes slopes) {}

  private final Space space;
  private final Map<Change, List<Term>> known = new HashMap<>();
  private long numbers;

  /** The plain integers and choices. */
  final int[] variables;

  SwitchEffects(Space space) {
    this.space = space;
    variables =
        space.plainVariables().filter(v -> v >= space.dimensions() || space.steps(v) > 0).toArray();
  }

  /** Draws a change: an integer to a neighbour, or a choice to any other value. */
  Change draw(Point point, RandomGenerator random) {
    int variable = variables[random.nextInt(variables.length)];
    long from = valueOf(variable, point);
    if (variable < space.dimensions()) {
      boolean up = from == 0 || (from < space.steps(variable) && random.nextBoolean());
      return new Change(variable, from, from + (up ? 1 : -1));
    }
    int other = random.nextInt(space.optionCount(variable - space.dimensions()) - 1);
    return new Change(variable, from, other < from ? other : other + 1);
  }

  void apply(Change change, Trial trial) {
    if (change.variable < space.dimensions()) {
      trial.position[change.variable] = change.to / (double) space.steps(change.variable);
    } else {
      trial.choices[change.variable - space.dimensions()] = (int) change.to;
    }
  }

  long valueOf(int variable, Point point) {
    return variable < space.dimensions()
        ? Math.round(point.position[variable] * space.steps(variable))
        : point.choices[variable - space.dimensions()];
  }

  /** Returns the outputs that a change moves; null if it has not been measured. */
  @Nullable List<Term> of(Change change) {
    return known.get(change);
  }

  /** Takes the measurements on both sides of a change, and so learns its reverse too. */
  void learn(Change change, LocalModel before, Site after, Slopes slopes) {
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < after.outputs().length && numbers < MOST_NUMBERS; j++) {
      double[] row = slopes.rows()[j];
      double[] earlier = before.slopes().rows()[j];
      double size = Math.max(slopes.norms()[j], before.slopes().norms()[j]);
      SparseVector turn = SparseVector.of(Vectors.minus(row, earlier)).without(LEAST_CHANGE * size);
      double moved = Vectors.dot(earlier, Vectors.minus(after.x(), before.site().x()));
      double jump = after.outputs()[j] - before.site().outputs()[j] - moved;
      if (turn.size() > 0 || Math.abs(jump) > LEAST_CHANGE * size) {
        terms.add(new Term(j, jump - turn.dot(after.x()), turn));
        numbers += 8 + turn.size();
      }
    }
    known.put(change, terms);
    known.put(
        change.reversed(),
        terms.stream().map(t -> new Term(t.output, -t.offset, t.slopes.over(-1))).toList());
  }

  /** Returns the forecast after some effects, at the same reals. */
  static Forecast after(List<Term> terms, double[] x, Forecast before) {
    double[] outputs = before.outputs.clone();
    double[][] rows = before.slopes.rows().clone();
    double[] norms = before.slopes.norms().clone();
    for (Term term : terms) {
      int j = term.output;
      outputs[j] += term.offset + term.slopes.dot(x);
      rows[j] = rows[j] == before.slopes.rows()[j] ? rows[j].clone() : rows[j];
      for (int k = 0; k < term.slopes.size(); k++) {
        int i = term.slopes.indexes()[k];
        double sum = rows[j][i] + term.slopes.values()[k];
        // A real that is switched off must have no slope at all.
        rows[j][i] = Math.abs(sum) < LEAST_CHANGE * Math.abs(rows[j][i]) ? 0 : sum;
      }
      norms[j] = term.slopes.size() > 0 ? Vectors.norm(rows[j]) : norms[j];
    }
    return new Forecast(outputs, new Slopes(rows, norms));
  }

  /** Returns the changes that lead from one design's discrete values to another's. */
  List<Change> between(Point from, Point to) {
    return IntStream.of(variables)
        .filter(v -> valueOf(v, from) != valueOf(v, to))
        .mapToObj(v -> new Change(v, valueOf(v, from), valueOf(v, to)))
        .toList();
  }

  /** Returns whether it has measured all the changes that lead from one design to another. */
  boolean knowsWay(Point from, Point to) {
    return known.keySet().containsAll(between(from, to));
  }

  /** Returns a model's slopes, with the known effects of the changes that lead to a design. */
  Slopes slopesAt(Point point, LocalModel model) {
    Site site = model.site();
    List<Term> terms = new ArrayList<>();
    between(site.point(), point)
        .forEach(change -> terms.addAll(known.getOrDefault(change, List.of())));
    return after(terms, site.x(), new Forecast(site.outputs(), model.slopes())).slopes;
  }
}
