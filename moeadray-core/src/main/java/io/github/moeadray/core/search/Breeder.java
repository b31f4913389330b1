package io.github.moeadray.core.search;

import io.github.moeadray.Variation;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.StructureMoves;
import io.github.moeadray.core.problem.space.Trial;
import java.util.random.RandomGenerator;

/**
 * Makes children: a variation moves the ordered variables, this class the unordered ones, and each
 * structure its own.
 */
public final class Breeder {
  private final Space space;
  private final RandomGenerator random;
  private final MateCopies mates;
  private final StructureMoves structures;

  /** Makes a breeder for one run. */
  public Breeder(Space space, RandomGenerator random) {
    this.space = space;
    this.random = random;
    structures = new StructureMoves(space);
    mates = new MateCopies(space.dimensions());
  }

  /** Writes a child of a main parent and two mates into a trial. */
  public void breed(Variation variation, Point parent, Point first, Point second, Trial child) {
    recombine(variation, parent, first, second, child);
    mutateChoices(child);
    if (space.isStructured()) {
      space.repairChild(child, parent.choices, random);
    }
  }

  /** Writes a child as {@link #breed} does, but with no mutation and no repair. */
  public void recombine(Variation variation, Point parent, Point first, Point second, Trial child) {
    child.copy(parent);
    if (space.dimensions() > 0) {
      mates.first = first.position;
      mates.second = second.position;
      variation.vary(child.position, mates, random);
    }
    crossChoices(first, child);
    if (space.isStructured()) {
      structures.cross(child, first, random);
      space.inheritActive(child, parent, first);
    }
  }

  /** Takes each choice from the mate half of the time. */
  private void crossChoices(Point mate, Trial child) {
    for (int i = 0; i < child.choices.length; i++) {
      if (child.choices[i] != mate.choices[i] && space.isPlainChoice(i) && random.nextBoolean()) {
        child.choices[i] = mate.choices[i];
      }
    }
  }

  /** Switches each choice with the chance of one over the number of variables, at most a half. */
  private void mutateChoices(Trial child) {
    int oneIn = Math.max(2, space.variableCount());
    for (int i = 0; i < child.choices.length; i++) {
      if (space.isPlainChoice(i) && random.nextInt(oneIn) == 0) {
        space.switchChoice(child.choices, i, random);
      }
    }
    structures.mutate(child, oneIn, random);
  }

  /** Hands out copies, so that a plug-in cannot change the population. */
  private static final class MateCopies implements Variation.Mates {
    private final double[] firstCopy;
    private final double[] secondCopy;
    private double[] first;
    private double[] second;

    MateCopies(int dimensions) {
      firstCopy = new double[dimensions];
      secondCopy = new double[dimensions];
      first = firstCopy;
      second = secondCopy;
    }

    @Override
    public double[] first() {
      System.arraycopy(first, 0, firstCopy, 0, first.length);
      return firstCopy;
    }

    @Override
    public double[] second() {
      System.arraycopy(second, 0, secondCopy, 0, second.length);
      return secondCopy;
    }
  }
}
