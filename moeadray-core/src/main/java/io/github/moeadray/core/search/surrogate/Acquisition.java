package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.model.gp.Inputs;
import io.github.moeadray.core.pareto.selection.Aspiration;
import io.github.moeadray.core.search.Features;
import io.github.moeadray.core.search.surrogate.ObjectiveModel.Levels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What evaluating a candidate is worth: its expected {@link Improvement} times the probability that
 * it meets each {@link Requirement}. While nothing is feasible, it is that probability alone.
 *
 * <p>For a batch, each pick is believed to turn out as the models expect, which sends the next one
 * elsewhere (the Kriging believer of Ginsbourger, Le Riche and Carraro, 2010).
 */
final class Acquisition {
  // Low, since a second pick beside a risky one most likely shares its fate.
  private static final double BELIEVED_FEASIBLE = 0.1;

  private final Features features;
  private final List<ObjectiveModel> objectives;
  private final List<Requirement> requirements;
  private final List<double[]> evaluated;

  // The evaluated front, normalized, and the picks that are believed to join it.
  private final List<double[]> front = new ArrayList<>();

  /** Takes over the lists of models. There is no objective's if the front is empty. */
  Acquisition(
      Features features,
      List<ObjectiveModel> objectives,
      List<Requirement> requirements,
      List<double[]> evaluated) {
    this.evaluated = evaluated;
    this.features = features;
    this.objectives = objectives;
    this.requirements = requirements;
    for (double[] member : evaluated) {
      double[] normalized = new double[member.length];
      Arrays.setAll(normalized, j -> objectives.get(j).scale().normalize(member[j]));
      front.add(normalized);
    }
  }

  /** Returns the number of models that judge each candidate. */
  int modelCount() {
    return objectives.size() + requirements.size();
  }

  /**
   * Returns the function from candidates' features to their worth, until the next belief.
   *
   * @param aim the levels to search toward; null for the whole front
   */
  Function<double[][], double[]> under(
      Stance stance, @Nullable Aspiration aim, RandomGenerator random) {
    Function<Inputs, double[]> gains =
        front.isEmpty() ? Acquisition::ones : gains(stance, windows(stance, aim, random));
    return candidates -> {
      Inputs inputs = features.inputs(candidates);
      return weigh(inputs, gains.apply(inputs));
    };
  }

  private List<Window> windows(Stance stance, @Nullable Aspiration aim, RandomGenerator random) {
    return aim == null
        ? Collections.nCopies(objectives.size(), Window.whole(stance))
        : Window.aimed(
            aim,
            evaluated.toArray(double[][]::new),
            objectives.stream().map(ObjectiveModel::scale).toList(),
            stance,
            random);
  }

  private Function<Inputs, double[]> gains(Stance stance, List<Window> windows) {
    Levels[] levels = new Levels[objectives.size()];
    Arrays.setAll(
        levels,
        j -> objectives.get(j).levels(front.stream().mapToDouble(p -> p[j]), windows.get(j)));
    var improvement =
        new Improvement(
            front.stream()
                .map(p -> IntStream.range(0, p.length).map(j -> levels[j].indexOf(p[j])).toArray())
                .toList(),
            Arrays.stream(levels).mapToInt(Levels::top).toArray());
    return inputs -> {
      double[][][] shortfalls = new double[levels.length][][];
      Arrays.setAll(
          shortfalls, j -> objectives.get(j).shortfalls(inputs, levels[j], stance.caution));
      return improvement.expected(shortfalls);
    };
  }

  /** Takes a candidate as evaluated, with the outputs that the models expect. */
  void believe(double[] candidate) {
    Inputs single = features.inputs(candidate);
    if (!front.isEmpty() && weigh(single, ones(single))[0] > BELIEVED_FEASIBLE) {
      front.add(objectives.stream().mapToDouble(model -> model.expected(single)).toArray());
    }
    objectives.replaceAll(model -> model.believing(single));
    requirements.replaceAll(requirement -> requirement.believing(single));
  }

  private double[] weigh(Inputs inputs, double[] worths) {
    requirements.forEach(requirement -> requirement.weigh(inputs, worths));
    return worths;
  }

  private static double[] ones(Inputs inputs) {
    double[] ones = new double[inputs.size()];
    Arrays.fill(ones, 1);
    return ones;
  }
}
