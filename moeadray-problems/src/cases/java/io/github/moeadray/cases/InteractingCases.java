package io.github.moeadray.cases;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** Cases whose discrete variables interact, and one whose constraints say only yes or no. */
public final class InteractingCases {
  private static final Map<String, Function<Random, Case>> CASES =
      ImmutableMap.<String, Function<Random, Case>>builder()
          .put("timeWindows", random -> new TimeWindows(random, 2))
          .put("airportGates", AirportGates::new)
          .put("moduleLabels", ModuleLabels::new)
          .put("passOrFail", PassOrFail::new)
          .put("fencedReserve", FencedReserve::new)
          .put("timetable", Timetable::new)
          .put("pipeSizes", PipeSizes::new)
          .put("makespan", random -> new Makespan(random, 1))
          .put("threeWayWindows", random -> new TimeWindows(random, 3))
          .put("threeWayMakespan", random -> new Makespan(random, 2))
          .buildOrThrow();

  /** The names that {@link UserProblems#of} takes for these. */
  public static final List<String> NAMES = List.copyOf(CASES.keySet());

  private InteractingCases() {}

  static Optional<Case> of(String name, Random random) {
    return Optional.ofNullable(CASES.get(name)).map(factory -> factory.apply(random));
  }

  /** Adds a vector to some non-dominated ones, unless one of them is nowhere worse. */
  static void keepIfNew(List<double[]> kept, double[] vector) {
    if (kept.stream().noneMatch(other -> covers(other, vector))) {
      kept.removeIf(other -> covers(vector, other));
      kept.add(vector);
    }
  }

  private static boolean covers(double[] one, double[] other) {
    for (int j = 0; j < one.length; j++) {
      if (one[j] > other[j]) {
        return false;
      }
    }
    return true;
  }
}
