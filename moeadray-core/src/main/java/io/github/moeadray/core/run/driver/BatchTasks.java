package io.github.moeadray.core.run.driver;

import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Round;
import io.github.moeadray.core.run.engine.Rounds;
import org.jspecify.annotations.Nullable;

/** The candidates of one round after another. Whoever finds a round answered opens the next. */
final class BatchTasks implements Tasks {
  private final Engine engine;

  private final Rounds rounds;
  private int next;
  private int underWay;

  BatchTasks(Engine engine, Rounds rounds) {
    this.engine = engine;

    this.rounds = rounds;
  }

  @Override
  public @Nullable Task take() {
    for (Round round = rounds.round(); round != null; round = rounds.round()) {
      while (next < round.size() && round.isAnswered(next)) {
        next++;
      }
      if (next < round.size() && !engine.isStopping(round)) {
        underWay++;
        return new Task(round, next++);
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

  @Override
  public void finish(Task task) {
    underWay--;
    task.answer();
  }
}
