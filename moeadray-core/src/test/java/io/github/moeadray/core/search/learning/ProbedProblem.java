package io.github.moeadray.core.search.learning;

import io.github.moeadray.Problem;
import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.support.check.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** A problem whose probes are evaluated with no search and no engine. */
final class ProbedProblem {
  private final Problem problem;
  private final Encoding encoding;
  private final Scoring scoring;
  private final Xoshiro random = new Xoshiro(1);
  int probes;
  private int slots;

  ProbedProblem(Problem.Builder builder) {
    problem = builder.build();
    encoding = new Encoding(DefinedProblem.of(problem));
    scoring = new Scoring(problem);
  }

  Optional<LinearModel> learn() {
    return learn((trial, number) -> evaluate(trial));
  }

  /** Takes all probes that are ready, and tells them shuffled, until the probing is done. */
  Optional<LinearModel> learn(ObjIntConsumer<Trial> answer) {
    List<Point> sample = Stream.generate(() -> evaluate(drawn()).get()).limit(12).toList();
    var probing = new LinearProbing(encoding.space(), scoring.constraints(), sample, random);
    var order = new Random(2);
    while (!probing.isDone()) {
      List<Trial> out = new ArrayList<>();
      for (Trial trial = blank(); probing.ask(trial); trial = blank()) {
        answer.accept(trial, probes++);
        out.add(trial);
      }
      out.add(evaluate(drawn()));
      Collections.shuffle(out, order);
      out.forEach(probing::tell);
    }
    return probing.model(Cancellation.NEVER);
  }

  Trial blank() {
    var trial = new Trial(encoding.space(), scoring.objectiveCount(), slots++);
    trial.clear();
    return trial;
  }

  Trial drawn() {
    Trial trial = blank();
    encoding.space().sample(trial, random);
    return trial;
  }

  Trial at(double... numbers) {
    Trial trial = blank();
    encoding.encode(new Design(encoding.problem(), numbers), trial);
    return trial;
  }

  double[] numbers(Trial trial) {
    return encoding.decode(trial).toArray();
  }

  Trial evaluate(Trial trial) {
    double[] outputs = problem.evaluate(numbers(trial)).outputs();
    scoring.constraints().learn(outputs);
    scoring.score(outputs, trial);
    return trial;
  }

  /** Returns how many of a hundred random designs are feasible once a model has repaired them. */
  long feasibleInHundred(LinearModel model) {
    return Stream.generate(this::drawn)
        .limit(100)
        .filter(child -> model.repair(child, evaluate(drawn()).get()))
        .filter(child -> problem.evaluate(numbers(child)).feasible())
        .count();
  }
}
