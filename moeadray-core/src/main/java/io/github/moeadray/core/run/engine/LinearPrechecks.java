package io.github.moeadray.core.run.engine;

import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Scoring;
import io.github.moeadray.core.problem.space.Space;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.problem.space.Xoshiro;
import io.github.moeadray.core.search.learning.LinearLearning;
import io.github.moeadray.core.search.learning.LinearModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Meets those prechecks that are linear by arithmetic, with no calls. An equality over whole
 * numbers is met only by a lucky combination of changes, which would take thousands of calls to
 * find. The coefficients are learned when they are first needed, as a search learns those of
 * constraints.
 */
final class LinearPrechecks {
  private static final int WITNESSES = 6;
  private static final int MOST_TRIES = 1024;

  private final Space space;
  private final Precheck precheck;
  private final Predicate<Trial> isVisited;
  private final Scoring scoring;
  private final Trial measured;
  private @Nullable LinearLearning learning;

  LinearPrechecks(Encoding encoding, Precheck precheck, Predicate<Trial> isVisited) {
    this.precheck = precheck;
    this.isVisited = isVisited;
    space = encoding.space();
    scoring = new Scoring(encoding.problem());
    measured = new Trial(space, scoring.objectiveCount());
  }

  /**
   * Moves a valid trial to an untried design nearby that the model expects to pass. Returns false,
   * and leaves the trial alone, if it finds none.
   */
  boolean repair(Trial trial, RandomGenerator random) {
    learning = learning != null ? learning : learn(new Xoshiro(random.nextLong()));
    if (learning.model() == null) {
      return false;
    }
    measured.copy(trial);
    measure();
    learning.observe(measured);
    LinearModel model = learning.model();
    if (model == null || measured.failed()) {
      return false;
    }
    Point origin = measured.get();
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      precheck.cancellation.check();
      // Each try starts from the candidate again, ever further off, so that it keeps most of it.
      for (int steps = tries; steps > 0; steps /= 2) {
        space.step(trial, space.drawVariable(trial.choices, random), random);
      }
      boolean met = model.repair(trial, origin);
      space.repair(trial, random);
      if (met && !isVisited.test(trial)) {
        return true;
      }
      trial.copy(origin);
    }
    return false;
  }

  private LinearLearning learn(RandomGenerator random) {
    var learned = new LinearLearning(space, scoring.constraints(), random, precheck.cancellation);
    // Probing takes a call per variable, and must leave most of the effort to the repair.
    if (!space.hasPlainVariable() || 4L * space.variableCount() > precheck.effort) {
      return learned;
    }
    List<Point> sample = new ArrayList<>();
    for (int i = 0; i < WITNESSES; i++) {
      space.sample(measured, random);
      measure();
      if (!measured.failed()) {
        sample.add(measured.get());
      }
    }
    learned.start(sample);
    while (learned.isProbing() && !precheck.isSpent()) {
      if (learned.probe(measured, /* feasibleKnown= */ false)) {
        measure();
        learned.observe(measured);
      }
    }
    return learned;
  }

  private void measure() {
    measured.clear();
    if (Double.isFinite(precheck.violation(measured))) {
      scoring.score(precheck.lastOutputs(), measured);
    }
  }
}
