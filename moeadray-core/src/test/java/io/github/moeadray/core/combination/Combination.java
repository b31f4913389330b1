package io.github.moeadray.core.combination;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Variables;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that one seed draws: a problem, its failures, the options, and how the runs are made. */
final class Combination {
  final long seed;
  final boolean noisy;
  final RandomSpace space;
  final List<Problem.Variable> variables;
  final RandomOutputs outputs;
  final RandomFailures failures;
  final RandomOptions options;
  final List<double[]> starts;
  final List<Evaluated> reused;
  final Driver driver;
  final Break interruption;
  final Driver resumingDriver;

  Combination(long seed) {
    this(seed, "options");
  }

  private Combination(long seed, String optionsDice) {
    this.seed = seed;
    noisy = dice("noise").oneIn(Integer.getInteger("noisyOneIn", 8));
    space = new RandomSpace(dice("space"), dice("rarer kinds"));
    variables = Step.apply(space.steps, Problem.builder("space")).minimize("f").build().variables();
    outputs = new RandomOutputs(space, dice("outputs"), dice("roles"));
    failures = RandomFailures.draw(space, dice("failures"), noisy);
    options = new RandomOptions(outputs.objectives, dice(optionsDice), noisy);
    Set<List<Double>> taken = new HashSet<>();
    starts = drawDesigns(dice("starts"), 12, taken);
    reused =
        drawDesigns(dice("reuse"), 40, taken).stream()
            .map(x -> new Evaluated(x, outputs.at(x)))
            .toList();
    Dice dice = dice("runs");
    driver = dice.pick(List.of(Driver.values()));
    Break any = dice.pick(List.of(Break.values()));
    // Few combinations have a precheck, so an even draw would hardly ever cancel one.
    interruption = outputs.prechecked && dice("precheck").oneIn(3) ? Break.CANCEL_IN_PRECHECK : any;
    resumingDriver = dice.pick(List.of(Driver.values()));
  }

  Dice dice(String feature) {
    return new Dice(seed, feature);
  }

  Combination withOtherOptions() {
    return new Combination(seed, "other options");
  }

  private List<double[]> drawDesigns(Dice dice, int most, Set<List<Double>> taken) {
    return Stream.generate(() -> space.sample(dice))
        .limit(dice.oneIn(4) ? dice.between(1, most) : 0)
        .filter(x -> outputs.passesPrecheck(x) && taken.add(Evaluated.key(x)))
        .toList();
  }

  Problem problem(Simulator simulator) {
    Problem.Builder builder =
        Step.apply(outputs.steps, Step.apply(space.steps, Problem.builder("random")));
    Step.apply(outputs.limitsOnObjectives, builder);
    if (noisy) {
      builder.noisy();
    }
    if (outputs.prechecked) {
      builder
          .atMost("cheap", outputs.precheckLimit(), x -> simulator.precheck(x))
          .precheck("cheap");
    }
    return builder
        .evaluatedBy(
            (x, out) -> {
              double[] values = simulator.evaluate(x);
              IntStream.range(0, outputs.steps.size()).forEach(j -> out.set(j, values[j]));
            })
        .build();
  }

  Optimizer.Builder optimizer(Simulator simulator) {
    Problem problem = problem(simulator);
    Optimizer.Builder builder = Optimizer.builder(problem).onFailure(failures.policy());
    if (variables.stream().anyMatch(Numbers::isCustom) || dice("by name").oneIn(4)) {
      starts.forEach(start -> builder.startFrom(Numbers.byName(variables, start)));
      for (Evaluated known : reused) {
        Map<String, Object> all = Numbers.byName(variables, known.design());
        IntStream.range(0, known.outputs().length)
            .forEach(j -> all.put(problem.outputs().get(j).name(), known.outputs()[j]));
        builder.reuse(all);
      }
    } else {
      starts.forEach(builder::startFrom);
      reused.forEach(known -> builder.reuse(known.design(), known.outputs()));
    }
    return Step.apply(options.steps, builder);
  }

  /**
   * Returns a design's outputs. With noise, every other one but the precheck varies with the seed.
   */
  double[] outputsAt(double[] x, Variables design) {
    double[] values = outputs.at(x);
    if (noisy) {
      boolean shared = seed % 2 == 0;
      var luck = new SplittableRandom(design.seed() + (shared ? 0 : Arrays.hashCode(x)));
      for (int j = 0; j < outputs.steps.size(); j += 2) {
        values[j] *= luck.nextDouble(0.8, 1.2);
      }
    }
    return values;
  }

  /** Returns whether the seed alone decides the result under a driver. */
  boolean isRepeatableUnder(Driver used) {
    return !options.asynchronous || used == Driver.ASK_TELL;
  }

  @Override
  public String toString() {
    return String.join(
        "\n",
        "  variables: " + space.steps,
        "  outputs: " + outputs + (noisy ? ", noisy" : ""),
        "  failures: " + failures,
        "  options: "
            + options.steps
            + ", "
            + starts.size()
            + " starts, "
            + reused.size()
            + " reused",
        "  runs: " + driver + ", broken by " + interruption + ", resumed by " + resumingDriver);
  }
}
