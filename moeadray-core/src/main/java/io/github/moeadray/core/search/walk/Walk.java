package io.github.moeadray.core.search.walk;

import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.support.vector.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One walk of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on an {@link Aim}.
 *
 * <p>The rise that a step may make is drawn first, so a move whose forecast exceeds it costs no
 * evaluation. A move whose outputs are all known costs none either, unless it advances the front.
 *
 * <p>A batch tries many moves from one design. The walk takes the first that passes, or a later one
 * that is better still. Few pass at a useful temperature, so little is lost.
 */
final class Walk {
  // A step on the models alone counts as this part of an evaluation.
  private static final double MODELLED_STEP = 0.15;
  // One draw on the models in so many tells the size of effects.
  private static final int LEARNING_INTERVAL = 16;

  private final Terrain terrain;
  private final Responses responses;
  private final Aim aim;
  private final Change change = new Change();
  private final double[] y;
  private Spot here;
  private int draws;

  Walk(Terrain terrain, Aim aim, Spot start) {
    this.terrain = terrain;
    this.aim = aim;
    responses = terrain.responses;
    here = start;
    y = new double[responses.count];
  }

  /** Draws one move, and then takes it, drops it, or writes it into the trial. */
  @Nullable Proposal step(Trial trial) {
    Neighbourhood part = terrain.drawPart();
    int move = part.drawMove();
    change.clear();
    part.draw(move, here.x, change);
    if (change.size == 0) {
      part.credit(move, false);
      return null;
    }
    Terrain.Forecast forecast = terrain.forecast(here, part, change, aim.firstOutput(), y);
    double allowance = aim.drawAllowance();
    double rise = aim.value(y) - aim.value(here.y);
    boolean passes = rise <= allowance;
    boolean guessed = forecast == Terrain.Forecast.GUESSED;
    Proposal proposal = null;
    if (((passes && guessed) || (forecast != Terrain.Forecast.EVALUATED && terrain.isNews(y)))
        && terrain.write(here, change, trial)) {
      proposal =
          new Proposal(
              guessed ? this : null,
              here.copy(),
              part,
              move,
              change.key,
              here.hash + change.hashShift(),
              Vectors.minus(y, here.y),
              allowance);
    }
    if (proposal == null || !guessed) {
      part.credit(move, passes && !guessed && aim.isProgress(rise));
    }
    if (forecast == Terrain.Forecast.MODELLED) {
      if (++draws % LEARNING_INTERVAL == 0) {
        responses.learn(Vectors.minus(y, here.y));
      }
      aim.advance(MODELLED_STEP, here.y);
    }
    if (passes && !guessed) {
      here.move(change, y);
    }
    return proposal;
  }

  /** Takes the outcome of its proposal, given the outputs of the design that it came from. */
  void tell(Proposal proposal, double[] from, Spot to) {
    double rise = aim.value(to.y) - aim.value(from);
    boolean passes = rise <= proposal.allowance();
    proposal.part().credit(proposal.move(), passes && aim.isProgress(rise));
    if (proposal.from().hash == here.hash ? passes : aim.value(to.y) < aim.value(here.y)) {
      here = to;
    }
  }

  /** Ages by one turn; returns false once it is over. */
  boolean age() {
    aim.advance(1, here.y);
    return !aim.isOver();
  }
}
