package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.SearchContext;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** What all walks of a run share: the moves, and what is known of their effects. */
final class Terrain {
  /** How much is known of a move's outcome before it is evaluated. */
  enum Forecast {
    /** The design has been evaluated. */
    EVALUATED,
    /** Every output has a model. */
    MODELLED,
    /** Some output is a guess. */
    GUESSED
  }

  // Now and then a change gets a new trial, since its effect depends on the rest of the design.
  private static final double RECALLED_SHARE = 0.9;
  // For the same reason, only part of the remembered effect is expected again.
  private static final double REPEATED_EFFECT = 0.5;

  // Hope for every move would drown out what the models say of the other objectives.
  private static final double HOPEFUL_SHARE = 0.2;
  // A prediction is wrong if it is off by more tolerances than this.
  private static final double LEEWAY = 10;

  final SearchContext context;
  final RandomGenerator random;
  final Levels levels;
  final Responses responses;
  final List<Neighbourhood> parts;
  private final Neighbourhood[] partByVariable;
  private final double[] raised;

  /** The arithmetic done so far, in terms and variables read. */
  long work;

  Terrain(SearchContext context, Levels levels, List<Neighbourhood> parts) {
    this.context = context;
    random = context.random();
    this.levels = levels;
    responses = new Responses(context);
    this.parts = parts;
    partByVariable =
        parts.stream()
            .flatMap(part -> Collections.nCopies(part.variables.length, part).stream())
            .toArray(Neighbourhood[]::new);
    raised = new double[responses.objectives];
  }

  /** Returns how many variables the walks move. */
  int variableCount() {
    return partByVariable.length;
  }

  Spot spotOf(Point point) {
    return Spot.of(point, levels, responses);
  }

  /** Draws a neighbourhood, in proportion to its variables. */
  Neighbourhood drawPart() {
    return partByVariable[random.nextInt(partByVariable.length)];
  }

  /**
   * Writes the outputs to expect of a change. Where nothing is known it hopes: that a constraint is
   * met, and that an objective stays as it is or now and then gains.
   *
   * @param first the first output that matters; the ones before it count as known
   */
  Forecast forecast(Spot from, Neighbourhood part, Change change, int first, double[] y) {
    work += change.size;
    double[] known = responses.byDesign.get(from.hash + change.hashShift());
    if (known != null) {
      System.arraycopy(known, 0, y, 0, y.length);
      return Forecast.EVALUATED;
    }
    Model model = part.model;
    work += y.length * (model == null ? 1L : model.terms.list(from.x, change));
    Forecast forecast = Forecast.MODELLED;
    double[] past = null;
    for (int o = 0; o < y.length; o++) {
      double[] weights = model == null ? null : model.weights[o];
      if (model != null && weights != null) {
        y[o] = from.y[o] + model.terms.effect(weights);
        continue;
      }
      if (o < first) {
        y[o] = from.y[o];
        continue;
      }
      if (forecast == Forecast.MODELLED
          && change.key != 0
          && random.nextDouble() < RECALLED_SHARE) {
        past = responses.byChange.get(change.key);
      }
      forecast = Forecast.GUESSED;
      if (past != null && !Double.isNaN(past[o])) {
        y[o] = from.y[o] + REPEATED_EFFECT * past[o];
      } else if (o < responses.objectives) {
        y[o] =
            from.y[o]
                - (random.nextDouble() < HOPEFUL_SHARE ? responses.typical(o) * exponential() : 0);
      } else {
        y[o] = responses.nearestFeasible(o, from.y[o]);
      }
    }
    return forecast;
  }

  /** Returns whether a design with these outputs would join the archive, rounding aside. */
  boolean isNews(double[] y) {
    if (responses.violation(y) > 0) {
      return false;
    }
    for (int j = 0; j < raised.length; j++) {
      raised[j] = y[j] + responses.tolerances[j];
    }
    return !context.archive().covers(raised);
  }

  /** Writes a changed design into a trial; returns false if that has been proposed before. */
  boolean write(Spot from, Change change, Trial trial) {
    work += from.x.length;
    change.apply(from.x);
    levels.write(from.x, from.origin, trial, random);
    change.undo(from.x);
    return !context.isVisited().test(trial);
  }

  /** Drops the models of the outputs in which a prediction was off; returns whether any was. */
  boolean refutes(Neighbourhood part, double[] predicted, double[] observed) {
    boolean refuted = false;
    for (int o = 0; o < observed.length; o++) {
      if (part.model != null
          && part.model.weights[o] != null
          && Math.abs(predicted[o] - observed[o]) > LEEWAY * responses.tolerances[o]) {
        refuted = true;

        for (Neighbourhood any : parts) {
          if (any.model != null) {
            any.model.weights[o] = null;
          }
        }
      }
    }
    return refuted;
  }

  double exponential() {
    return -StrictMath.log(1 - random.nextDouble());
  }
}
