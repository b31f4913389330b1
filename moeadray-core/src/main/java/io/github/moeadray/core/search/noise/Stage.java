package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Search;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way to spend the middle of a noisy run. It may end early, and the tide then goes on. */
interface Stage {
  /** Does what {@link Search#ask} promises, for one candidate. */
  int ask(List<Trial> free);

  /** Takes the outcomes of its own candidates. */
  void tell(List<Trial> outcomes);

  /** Returns null while it goes on; then the designs to check, or none if it gave up. */
  @Nullable List<Point> finalists();
}
