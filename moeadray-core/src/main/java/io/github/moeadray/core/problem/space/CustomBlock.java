package io.github.moeadray.core.problem.space;

import io.github.moeadray.core.problem.kind.Custom;
import io.github.moeadray.core.problem.kind.CustomValue;
import io.github.moeadray.core.problem.kind.TextSketch;
import io.github.moeadray.core.search.population.Move;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A custom variable as it lies in a trial.
 *
 * <p>The value itself is an object in {@link Trial#customs}, which goes wherever a trial or a point
 * is copied, and is freed with the last of them. A run of choices mirrors it: the hash of its text,
 * and then a {@link TextSketch}. So a search that compares, hashes or models the two arrays of
 * numbers treats it rightly without knowing of it. If a search writes to those choices, a repair
 * restores them from the object.
 */
final class CustomBlock extends Block {
  /**
   * The number of its choices, and so also its weight where a search draws a variable to change.
   */
  static final int SIZE = 16;

  private final Custom<?> custom;
  private final int place;
  private final int offset;
  private final List<Custom.Move> crossings;

  /** Takes the place of its value among a trial's customs. */
  CustomBlock(Custom<?> custom, int place, int first, int dimensions) {
    super(first, SIZE);
    this.custom = custom;
    this.place = place;
    offset = first - dimensions;
    crossings = List.copyOf(custom.moves(true).values());
    custom.moves(false).forEach((name, move) -> add(name, false, lifted(move)));
    custom.moves(true).forEach((name, move) -> add(name, true, lifted(move)));
    if (crossovers.isEmpty()) {
      // No name of the user's is blank.
      add("", true, lifted((value, mate, random) -> random.nextBoolean() ? value : mate));
    }
  }

  private Move lifted(Custom.Move move) {
    return (trial, mate, random) -> {
      CustomValue value = trial.customs[place];
      CustomValue other = mate == null ? null : mate.customs[place];
      if (value != null) {
        put(move.apply(value, other != null ? other : value, random), trial);
      }
    };
  }

  int variableIndex() {
    return custom.index();
  }

  /** Returns its value among those of a trial or a point; the fixed one if it has none. */
  CustomValue valueIn(@Nullable CustomValue[] customs) {
    CustomValue value = customs[place];
    return value != null ? value : custom.fixedValue();
  }

  void put(@Nullable CustomValue value, Trial trial) {
    trial.customs[place] = value;
    if (value == null) {
      Arrays.fill(trial.choices, offset, offset + SIZE, 0);
    } else {
      trial.choices[offset] = value.hashCode();
      TextSketch.write(value.text(), trial.choices, offset + 1, offset + SIZE);
    }
  }

  /** Gives the crossovers their chance where no population offers a mate. */
  void crossWithSample(Trial trial, RandomGenerator random) {
    CustomValue value = trial.customs[place];
    if (value != null && !crossings.isEmpty()) {
      Custom.Move move = crossings.get(random.nextInt(crossings.size()));
      put(move.apply(value, custom.sample(random), random), trial);
    }
  }

  void inherit(Point source, Trial trial) {
    put(source.customs[place], trial);
  }

  @Override
  void sample(Trial trial, RandomGenerator random) {
    put(custom.sample(random), trial);
  }

  @Override
  void repair(Trial trial, RandomGenerator random) {
    put(trial.customs[place], trial);
  }

  @Override
  void reset(Trial trial) {
    put(null, trial);
  }

  @Override
  boolean isReset(Trial trial) {
    return trial.customs[place] == null;
  }

  @Override
  int distanceCount() {
    return 2;
  }

  /** Compares by whether the texts differ at all, and by the share of their sketches that does. */
  @Override
  void squaredDistances(
      double[] positionA,
      int[] choicesA,
      double[] positionB,
      int[] choicesB,
      double[] into,
      int at) {
    double differing = 0;
    for (int i = offset + 1; i < offset + SIZE; i++) {
      differing += choicesA[i] == choicesB[i] ? 0 : 1;
    }
    into[at] = choicesA[offset] == choicesB[offset] ? 0 : 1;
    into[at + 1] = differing / (SIZE - 1);
  }
}
