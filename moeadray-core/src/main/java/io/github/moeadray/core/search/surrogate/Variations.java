package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.StructureMoves;
import io.github.moeadray.core.problem.space.Trial;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Makes the candidates that the models judge. Since a poor one costs microseconds, the moves need
 * not adapt: they try every scale and direction.
 */
final class Variations {
  // The shares of two moves. Steps in all variables and steps in a few split the rest.
  private static final double ALONG_LINE = 0.3;
  private static final double CROSSOVER = 0.15;
  private static final double ONE_MORE_VARIABLE = 0.4;

  // Steps are from the whole range down to this many halvings of it.
  private static final int OCTAVES = 8;

  private final Space space;
  private final RandomGenerator random;
  private final StructureMoves structureMoves;
  private final List<String> structureMoveNames;
  private final List<Point> best;

  /** Takes the best points known, which lend their parts to the structures' own moves. */
  Variations(Space space, List<Point> best, RandomGenerator random) {
    this.space = space;
    this.best = best;
    this.random = random;
    structureMoves = new StructureMoves(space);
    structureMoveNames = structureMoves.names();
  }

  /** Returns a design from anywhere. */
  Trial sample() {
    var trial = new Trial(space, 0);
    space.sample(trial, random);
    return trial;
  }

  /** Returns a valid child of a parent and some of the mates. It may equal one of them. */
  Trial child(Trial parent, List<Trial> mates) {
    var child = new Trial(space, 0);
    child.copy(parent);
    if (!structureMoveNames.isEmpty()
        && (random.nextBoolean() || (space.dimensions() == 0 && !space.hasPlainVariable()))) {
      String name = structureMoveNames.get(random.nextInt(structureMoveNames.size()));
      structureMoves.apply(name, child, best.get(random.nextInt(best.size())), random);
    } else {
      vary(child, parent, mates);
    }
    space.repairChild(child, parent.choices, random);
    return child;
  }

  private void vary(Trial child, Trial parent, List<Trial> mates) {
    Trial mate = mates.get(random.nextInt(mates.size()));
    Trial other = random.nextBoolean() ? parent : mates.get(random.nextInt(mates.size()));
    boolean ordered = space.dimensions() > 0;
    double draw = random.nextDouble();
    if (draw < ALONG_LINE && ordered && mate != other) {
      // Mostly toward the mate, and at times beyond it or away from it.
      double share = 2 * random.nextDouble() - 0.7;
      for (int i = 0; i < child.position.length; i++) {
        child.position[i] += share * (mate.position[i] - other.position[i]);
      }
    } else if (draw < ALONG_LINE + CROSSOVER && mate != parent) {
      cross(child, mate);
    } else if (ordered && random.nextBoolean()) {
      double step = Math.scalb(0.5, -random.nextInt(OCTAVES));
      for (int i = 0; i < child.position.length; i++) {
        child.position[i] += step * (random.nextDouble() + random.nextDouble() - 1);
      }
    } else {
      do {
        changeOne(child);
      } while (random.nextDouble() < ONE_MORE_VARIABLE);
    }
  }

  private void cross(Trial child, Trial mate) {
    for (int i = 0; i < child.position.length; i++) {
      child.position[i] = (random.nextBoolean() ? child : mate).position[i];
    }
    for (int i = 0; i < child.choices.length; i++) {
      child.choices[i] = (random.nextBoolean() ? child : mate).choices[i];
    }
  }

  private void changeOne(Trial child) {
    int variable = space.drawVariable(child.choices, random);
    if (variable >= space.dimensions()) {
      space.step(child, variable, random);
      return;
    }
    int halvings = Math.min(random.nextInt(OCTAVES), random.nextInt(OCTAVES));
    double step = Math.scalb(2 * random.nextDouble() - 1, -halvings);
    double grid = space.steps(variable) > 0 ? 1.0 / space.steps(variable) : 0;
    child.position[variable] += Math.copySign(Math.max(grid, Math.abs(step)), step);
  }
}
