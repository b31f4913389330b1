package io.github.moeadray.core.problem.space;

import io.github.moeadray.Problem.Variable;
import io.github.moeadray.core.problem.kind.Structure;
import io.github.moeadray.core.problem.kind.StructureMove;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A structure as it lies in a trial: a run of choices, or a run of positions, each scaled to its
 * variable's bounds. Immutable.
 */
final class StructureBlock extends Block {
  final Structure structure;
  private final boolean inChoices;
  private final int offset;
  private final double[] lower;
  private final double[] upper;
  private final double[] fixedValues;

  StructureBlock(Structure structure, List<Variable> members, int first, int dimensions) {
    super(first, structure.size());
    this.structure = structure;

    inChoices = first >= dimensions;
    offset = inChoices ? first - dimensions : first;
    lower = members.stream().mapToDouble(Variable::lower).toArray();
    upper = members.stream().mapToDouble(Variable::upper).toArray();
    fixedValues = structure.fixedValues();
    for (StructureMove.Named named : structure.moves()) {
      add(
          named.name(),
          named.usesMate(),
          (trial, mate, random) -> apply(named.move(), trial, mate, random));
    }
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

  @Override
  void sample(Trial trial, RandomGenerator random) {
    double[] values = new double[lower.length];
    structure.sample(values, random);
    write(values, trial);
  }

  @Override
  void repair(Trial trial, RandomGenerator random) {
    double[] values = read(trial.position, trial.choices);
    structure.repair(values, random);
    write(values, trial);
  }

  @Override
  void reset(Trial trial) {
    for (int i = 0; i < fixedValues.length; i++) {
      if (inChoices) {
        trial.choices[offset + i] = (int) fixedValues[i];
      } else {
        trial.position[offset + i] = unitOf(i, fixedValues[i]);
      }
    }
  }

  @Override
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
  private void apply(
      StructureMove move, Trial trial, @Nullable Point mate, RandomGenerator random) {
    double[] values = read(trial.position, trial.choices);
    structure.repair(values, random);
    move.apply(values, mate == null ? values : read(mate.position, mate.choices), random);
    write(values, trial);
  }

  @Override
  int distanceCount() {
    return structure.distanceCount();
  }

  @Override
  void squaredDistances(
      double[] positionA,
      int[] choicesA,
      double[] positionB,
      int[] choicesB,
      double[] into,
      int at) {
    structure.squaredDistances(read(positionA, choicesA), read(positionB, choicesB), into, at);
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
