package io.github.moeadray.core.run.engine;

import java.util.Iterator;

/** A policy for when an engine's candidates go out and when their answers are applied. */
public interface Schedule {
  /** Repeats a recorded step; returns false if this run would not have had it. */
  boolean replay(Evaluation recorded);

  /** Counts recorded evaluations that replay did not reach, and goes on from the best of all. */
  void absorb(Iterator<Evaluation> recorded);
}
