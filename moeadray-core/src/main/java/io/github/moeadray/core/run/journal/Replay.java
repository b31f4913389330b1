package io.github.moeadray.core.run.journal;

import com.google.common.collect.Iterators;
import io.github.moeadray.core.run.engine.Engine;
import io.github.moeadray.core.run.engine.Evaluation;
import io.github.moeadray.core.run.engine.Schedule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * Feeds a journal to an engine. The records fall into segments: a run that could not follow the
 * last segment began a new one. Since each segment is absorbed on its own, a later run with the
 * same options goes through the same steps, and then follows the new segment exactly.
 */
final class Replay {
  private Replay() {}

  /** Returns whether the run followed the last segment to its end, and so may continue it. */
  static boolean feed(Entries entries, long firstSeed, Engine engine, Schedule schedule, long seed)
      throws IOException {
    boolean inStep = firstSeed == seed;
    while (entries.hasNext()) {
      Entry entry = entries.next();
      Long restartSeed = entry.restartSeed();
      if (restartSeed != null) {
        inStep = restartSeed == seed;
      }
      if (inStep && entry.evaluation().isRetirement()) {
        engine.retire(entry.evaluation().id());
        continue;
      }
      inStep = inStep && schedule.replay(entry.evaluation());
      if (!inStep) {
        schedule.absorb(
            Iterators.concat(
                Iterators.singletonIterator(entry.evaluation()), restOfSegment(entries)));
      }
    }
    return inStep;
  }

  private static Iterator<Evaluation> restOfSegment(Entries entries) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return entries.segmentGoesOn();
      }

      @Override
      public Evaluation next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        try {
          return entries.next().evaluation();
        } catch (IOException e) {
          throw new UncheckedIOException(e.getMessage(), e);
        }
      }
    };
  }
}
