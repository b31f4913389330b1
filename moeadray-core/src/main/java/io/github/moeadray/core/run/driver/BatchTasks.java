package io.github.moeadray.core.run.driver;

import io.github.moeadray.core.problem.DefinedProblem;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.run.engine.Rounds;
import org.jspecify.annotations.Nullable;

/** The candidates of one round after another. Whoever finds a round answered opens the next. */
final class BatchTasks implements Tasks {
  private final Engine engine;
  private final DefinedProblem problem;
  private final Rounds rounds;
  private int next;
  private int underWay;

  BatchTasks(Engine engine, DefinedProblem problem, Rounds rounds) {
    this.engine = engine;
    this.problem = problem;
    this.rounds = rounds;
  }

  @Override
  public @Nullable Task take() {
    for (Round round = rounds.round(); round != null; round = rounds.round()) {
      while (next < round.size() && round.isAnswered(next)) {
        next++;
      }
      if (next < round.size() && !engine.isStopping(round)) {
        var task = new Candidate(round, next++);
        underWay++;
        return task;
      }
      if (underWay > 0) {
        break;
      }
      rounds.advance();
      next = 0;
    }
    return null;
  }

  @Override
  public boolean isBetweenBatches() {
    Round round = rounds.round();
    return round != null && round.isWhole();
  }

  private final class Candidate implements Task {
    private final Round round;
    private final int index;
    private double @Nullable [] outputs;
    private @Nullable Throwable thrown;

    Candidate(Round round, int index) {
      this.round = round;
      this.index = index;
    }

    @Override
    public void evaluate() {
      try {
        outputs = problem.compute(round.design(index));
      } catch (Throwable e) {
        thrown = e;
      }
    }

    @Override
    public void finish(boolean interrupted) {
      underWay--;
      try {
        if (outputs != null) {
          round.succeed(index, outputs);
        } else if (thrown != null && !interrupted) {
          round.fail(index, thrown);
        }
      } catch (RuntimeException | Error e) {
        round.abort("An evaluation could not be recorded: " + e, e);
      }
    }
  }
}
