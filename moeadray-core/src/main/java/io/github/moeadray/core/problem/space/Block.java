package io.github.moeadray.core.problem.space;

import io.github.moeadray.Problem.Variable;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.problem.kind.StructureMove;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A structure as it lies in a trial: a run of choices, or a run of positions, each scaled to its
 * variable's bounds. Immutable.
 */
final class Block {
  final Structure structure;

  /** The index of its first variable, counting the positions and then the choices. */
  final int first;

  final List<StructureMove> mutations;
  final List<StructureMove> crossovers;

  private final boolean inChoices;
  private final int offset;
  private final double[] lower;
  private final double[] upper;
  private final double[] fixedValues;

  Block(Structure structure, List<Variable> members, int first, int dimensions) {
    this.structure = structure;
    this.first = first;
    inChoices = first >= dimensions;
    offset = inChoices ? first - dimensions : first;
    lower = members.stream().mapToDouble(Variable::lower).toArray();
    upper = members.stream().mapToDouble(Variable::upper).toArray();
    fixedValues = structure.fixedValues();
    mutations = moves(structure, false);
    crossovers = moves(structure, true);
  }

  private static List<StructureMove> moves(Structure structure, boolean withMate) {
    return structure.moves().stream()
        .filter(named -> named.usesMate() == withMate)
        .map(StructureMove.Named::move)
        .toList();
  }

  double[] read(double[] position, int[] choices) {
    double[] values = new double[lower.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = inChoices ? choices[offset + i] : valueAt(i, position[offset + i]);
    }
    return values;
  }

  /** Writes values; a position that stands for its value already keeps every bit. */
  void write(double[] values, Trial trial) {
    for (int i = 0; i < values.length; i++) {
      if (inChoices) {
        trial.choices[offset + i] = (int) values[i];
      } else if (lower[i] == upper[i] || values[i] != valueAt(i, trial.position[offset + i])) {
        trial.position[offset + i] = unitOf(i, values[i]);
      }
    }
  }

  void sample(Trial trial, RandomGenerator random) {
    double[] values = new double[lower.length];
    structure.sample(values, random);
    write(values, trial);
  }

  void repair(Trial trial, RandomGenerator random) {
    double[] values = read(trial.position, trial.choices);
    structure.repair(values, random);
    write(values, trial);
  }

  void reset(Trial trial) {
    for (int i = 0; i < fixedValues.length; i++) {
      if (inChoices) {
        trial.choices[offset + i] = (int) fixedValues[i];
      } else {
        trial.position[offset + i] = unitOf(i, fixedValues[i]);
      }
    }
  }

  boolean isReset(Trial trial) {
    for (int i = 0; i < fixedValues.length; i++) {
      if (inChoices
          ? trial.choices[offset + i] != fixedValues[i]
          : trial.position[offset + i] != unitOf(i, fixedValues[i])) {
        return false;
      }
    }
    return true;
  }

  /** Applies a move to the trial's values, which it first makes valid. The mate's must be. */
  void apply(
      StructureMove move,
      Trial trial,
      double[] matePosition,
      int[] mateChoices,
      RandomGenerator random) {
    double[] values = read(trial.position, trial.choices);
    structure.repair(values, random);
    move.apply(values, read(matePosition, mateChoices), random);
    write(values, trial);
  }

  void mutate(Trial trial, RandomGenerator random) {
    apply(
        mutations.get(random.nextInt(mutations.size())),
        trial,
        trial.position,
        trial.choices,
        random);
  }

  // As Encoding decodes a real, so that what is valid here is valid for the user.
  private double valueAt(int i, double u) {
    return u <= 0
        ? lower[i]
        : u >= 1
            ? upper[i]
            : Math.min(upper[i], Math.max(lower[i], (1 - u) * lower[i] + u * upper[i]));
  }

  private double unitOf(int i, double value) {
    return upper[i] > lower[i] ? (value - lower[i]) / (upper[i] - lower[i]) : 0;
  }
}
