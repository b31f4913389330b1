package io.github.moeadray.core.problem.space;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The free variables as a search sees them: ordered ones in the unit cube, where integers lie on a
 * grid, and unordered ones as indexes.
 *
 * <p>Structures lie in the same two arrays: shares as a position each, a subset as a two-valued
 * choice per item, and a permutation as a choice per place. A search may move them like any other
 * and then {@linkplain #repair(Trial, RandomGenerator) repair} the trial, or use their own {@link
 * StructureMoves}. A custom value counts as a structure, but only its own moves change it. A {@code
 * variable} is an index that counts the positions and then the choices.
 */
public final class Space {
  final Parts parts;

  final Grid[] grids;
  private final long[] steps;
  private final int[] optionCounts;
  private final int[] gridded;

  /**
   * Describes a space.
   *
   * @param steps per ordered variable, the intervals of its grid; 0 for a real
   * @param optionCounts per unordered variable, its number of values; at least 2
   */
  public Space(long[] steps, int[] optionCounts) {
    this(
        LongStream.of(steps).mapToObj(count -> new Grid(count, 0)).toArray(Grid[]::new),
        optionCounts,
        Parts.plain(steps.length + optionCounts.length));
  }

  Space(Grid[] grids, int[] optionCounts, Parts parts) {
    this.parts = parts;
    this.grids = grids;
    this.optionCounts = optionCounts.clone();
    steps = new long[grids.length];
    IntStream.Builder withSteps = IntStream.builder();
    for (int i = 0; i < steps.length; i++) {
      steps[i] = grids[i].steps();
      if (steps[i] > 0) {
        withSteps.add(i);
      }
    }
    gridded = withSteps.build().toArray();
  }

  /** Returns the number of ordered variables; may be 0. */
  public int dimensions() {
    return steps.length;
  }

  /** Returns the number of unordered variables; may be 0. */
  public int choiceCount() {
    return optionCounts.length;
  }

  /** Returns the number of free variables; 0 if all are fixed. */
  public int variableCount() {
    return steps.length + optionCounts.length;
  }

  /** Returns whether no variable is real. */
  public boolean isDiscrete() {
    return gridded.length == steps.length;
  }

  /** Returns whether its designs can be listed: it is discrete, and has no custom value. */
  boolean isListable() {
    return isDiscrete() && !hasCustom();
  }

  /** Returns the intervals of an ordered variable's grid, which may be uneven; 0 for a real. */
  public long steps(int dimension) {
    return steps[dimension];
  }

  /** Returns the number of values of an unordered variable. */
  public int optionCount(int choice) {
    return optionCounts[choice];
  }

  /** Returns whether it has a structure or a condition; if not, every design in it is valid. */
  public boolean isStructured() {
    return hasStructure() || parts.conditional.length > 0;
  }

  /** Returns whether a variable counts only under a condition. */
  public boolean hasConditions() {
    return parts.conditional.length > 0;
  }

  /** Returns whether it has a permutation, a subset, shares or a custom value. */
  public boolean hasStructure() {
    return !parts.blocks.isEmpty();
  }

  /** Returns whether it has a custom value, whose possible values nobody can list. */
  public boolean hasCustom() {
    return !parts.customs.isEmpty();
  }

  /** Returns whether an ordered variable belongs to no structure. */
  public boolean isPlainPosition(int dimension) {
    return parts.blockOf(dimension) == null;
  }

  /** Returns whether an unordered variable belongs to no structure. */
  public boolean isPlainChoice(int choice) {
    return parts.blockOf(steps.length + choice) == null;
  }

  /** Returns the variables that belong to no structure, in ascending order. */
  public IntStream plainVariables() {
    return IntStream.range(0, variableCount()).filter(variable -> parts.blockOf(variable) == null);
  }

  /** Returns the reals that have no steps and belong to no structure, in a new ascending array. */
  public int[] continuousReals() {
    return plainVariables().filter(i -> i < dimensions() && steps(i) == 0).toArray();
  }

  /** Returns a new set of the variables that have a condition, or that one reads. */
  public BitSet tiedByConditions() {
    return parts.tied(steps.length);
  }

  /** Returns whether any variable belongs to no structure. */
  public boolean hasPlainVariable() {
    return parts.all.length > parts.blocks.size();
  }

  /** Returns whether an ordered variable is active in a design with these choices. */
  public boolean isActivePosition(int dimension, int[] choices) {
    return parts.isActive(dimension, choices);
  }

  /** Returns whether an unordered variable is active in a design with these choices. */
  public boolean isActiveChoice(int choice, int[] choices) {
    return parts.isActive(steps.length + choice, choices);
  }

  /** Draws one of the variables that are active under these choices. The space must have one. */
  public int drawVariable(int[] choices, RandomGenerator random) {
    int variable = random.nextInt(variableCount());
    while (parts.conditional.length > 0 && !parts.isActive(variable, choices)) {
      variable = random.nextInt(variableCount());
    }
    return variable;
  }

  /** Draws a valid design: plain variables uniformly, and each structure in its own way. */
  public void sample(Trial trial, RandomGenerator random) {
    for (int part = 0; part < variableCount(); part += parts.size(part)) {
      sample(part, trial, random);
    }
    resetInactive(trial);
  }

  private void sample(int part, Trial trial, RandomGenerator random) {
    Block block = parts.blockOf(part);
    if (block != null) {
      block.sample(trial, random);
    } else if (part >= steps.length) {
      trial.choices[part - steps.length] = random.nextInt(optionCounts[part - steps.length]);
    } else {
      trial.position[part] = steps[part] == 0 ? random.nextDouble() : grids[part].sample(random);
    }
  }

  /**
   * Makes a trial valid, with its inactive variables at their fixed values. It changes as little as
   * it can, and nothing in a trial that is so already. Each choice must be one of its options.
   *
   * @throws IllegalStateException on NaN, which only a plug-in can have written
   */
  public void repair(Trial trial, RandomGenerator random) {
    repair(trial.position, random);
    if (isStructured()) {
      for (Block block : parts.blocks) {
        block.repair(trial, random);
      }
      resetInactive(trial);
      for (CustomBlock custom : parts.customs) {
        if (custom.isReset(trial) && parts.isActive(custom.first, trial.choices)) {
          custom.sample(trial, random);
        }
      }
    }
  }

  /**
   * Repairs a trial made from a parent with these choices. What has become active but still has its
   * fixed value is drawn anew, since that value is no better a guess than any other.
   */
  public void repairChild(Trial trial, int[] parentChoices, RandomGenerator random) {
    for (int part : parts.conditional) {
      if (!parts.isActive(part, parentChoices)
          && parts.isActive(part, trial.choices)
          && isReset(part, trial)) {
        sample(part, trial, random);
      }
    }
    repair(trial, random);
  }

  /** Undoes the mixing of a value with an inactive one: the child takes the one that is active. */
  public void inheritActive(Trial child, Point parent, Point mate) {
    for (int part : parts.conditional) {
      boolean inParent = parts.isActive(part, parent.choices);
      if (inParent && parts.isActive(part, mate.choices)) {
        continue;
      }
      Point source = inParent ? parent : mate;
      if (parts.blockOf(part) instanceof CustomBlock custom) {
        custom.inherit(source, child);
      } else if (part < steps.length) {
        System.arraycopy(source.position, part, child.position, part, parts.size(part));
      } else {
        int choice = part - steps.length;
        System.arraycopy(source.choices, choice, child.choices, choice, parts.size(part));
      }
    }
  }

  /**
   * Changes an active variable: an integer to a neighbour, a real or a choice to any other value,
   * and one of a structure by a small move of the whole. A valid trial stays valid.
   */
  public void step(Trial trial, int variable, RandomGenerator random) {
    int[] before = parts.conditional.length > 0 ? trial.choices.clone() : trial.choices;
    Block block = parts.blockOf(variable);
    if (block != null) {
      block.mutate(trial, random);
    } else if (variable >= steps.length) {
      switchChoice(trial.choices, variable - steps.length, random);
    } else if (steps[variable] > 0) {
      stepInteger(trial.position, variable, random);
    } else {
      trial.position[variable] = random.nextDouble();
    }
    if (parts.conditional.length > 0) {
      repairChild(trial, before, random);
    }
  }

  /** Crosses one of the custom values, which it must have, with a newly drawn one. */
  void crossCustomWithSample(Trial trial, RandomGenerator random) {
    parts.customs.get(random.nextInt(parts.customs.size())).crossWithSample(trial, random);
  }

  private void resetInactive(Trial trial) {
    for (int part : parts.conditional) {
      if (!parts.isActive(part, trial.choices)) {
        reset(part, trial);
      }
    }
  }

  /** Gives a part its fixed value. */
  void reset(int part, Trial trial) {
    Block block = parts.blockOf(part);
    if (block != null) {
      block.reset(trial);
    } else if (part < steps.length) {
      trial.position[part] = 0;
    } else {
      trial.choices[part - steps.length] = 0;
    }
  }

  private boolean isReset(int part, Trial trial) {
    Block block = parts.blockOf(part);
    if (block != null) {
      return block.isReset(trial);
    }
    return part < steps.length
        ? trial.position[part] == 0
        : trial.choices[part - steps.length] == 0;
  }

  /**
   * Clips a position to the cube and rounds its integers. Rounding is by chance, in proportion to
   * the distance, so that steps shorter than the grid still move an integer now and then.
   *
   * @throws IllegalStateException on NaN, which only a plug-in can have written
   */
  public void repair(double[] position, RandomGenerator random) {
    for (int i = 0; i < position.length; i++) {
      double u = position[i];
      if (!(u >= 0 && u <= 1)) {
        if (Double.isNaN(u)) {
          throw new IllegalStateException(
              "A variation or local search wrote NaN at index " + i + "; it must write numbers");
        }
        position[i] = u < 0 ? 0 : 1;
      }
    }
    for (int i : gridded) {
      double level = grids[i].levelAt(position[i]);
      double nearest = Math.rint(level);
      double excess = level - nearest;
      if (Math.abs(excess) > 1e-5 && random.nextDouble() < Math.abs(excess)) {
        nearest += Math.signum(excess);
      }
      position[i] = grids[i].positionOf(Math.min(steps[i], (long) nearest));
    }
  }

  /** Moves an integer to a neighbouring value. */
  public void stepInteger(double[] position, int dimension, RandomGenerator random) {
    long level = grids[dimension].nearestLevel(position[dimension]);
    boolean up = level <= 0 || (level < steps[dimension] && random.nextBoolean());
    position[dimension] = grids[dimension].positionOf(level + (up ? 1 : -1));
  }

  /**
   * Gives an unordered variable any other value; one that stands for an integer, mostly the next.
   */
  public void switchChoice(int[] choices, int choice, RandomGenerator random) {
    if (parts.integerChoices.get(choice) && random.nextInt(4) > 0) {
      int level = choices[choice];
      boolean up = level == 0 || (level < optionCounts[choice] - 1 && random.nextBoolean());
      choices[choice] += up ? 1 : -1;
      return;
    }
    int other = random.nextInt(optionCounts[choice] - 1);
    choices[choice] = other < choices[choice] ? other : other + 1;
  }
}
