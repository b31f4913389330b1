package io.github.moeadray.core.search;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.List;

/** A search that can carry a run alone: it has a candidate whenever none is out. */
public interface LeadSearch extends Search {
  /** Returns how many evaluated points it would like to start from. */
  int sampleSize();

  /** Writes a valid design of the sample. */
  void sample(Trial trial);

  /** Returns a new list of the current population. */
  List<Point> population();

  /** Returns the generations completed since the start. */
  long generations();
}
