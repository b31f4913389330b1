package io.github.moeadray.cases;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;

/** Cases with curved or kinked constraints, rounded outputs, failures and switched units. */
public final class CurvedCases {
  private static final Map<String, Function<Random, Case>> CASES =
      ImmutableMap.<String, Function<Random, Case>>builder()
          .put("minimumLoad", random -> new Plant(random, 0))
          .put("curvedLoad", random -> new Plant(random, 0.1))
          .put("battery", Battery::new)
          .put("rendezvous", Rendezvous::new)
          .put("printedRateLaws", random -> new RateLaws(random, 1000))
          .put("sixDecimalRateLaws", random -> new RateLaws(random, 1e6))
          .put("grid", random -> PowerFlow.grid(true, 0))
          .put("gridTight", random -> PowerFlow.grid(false, 0))
          .put("gridIdleLimits", random -> PowerFlow.grid(false, 200))
          .put("feeder", random -> PowerFlow.feeder(true))
          .put("feederTight", random -> PowerFlow.feeder(false))
          .put("pooling", random -> new Pooling())
          .put("threeOnShells", random -> new Balls(random, 3, 5, 4, Balls.Limit.SHELLS))
          .put("threeInBalls", random -> new Balls(random, 3, 8, 3, Balls.Limit.EACH))
          .put("worstPart", random -> new Balls(random, 2, 10, 2, Balls.Limit.WORST))
          .put("worstFace", random -> new Balls(random, 2, 12, 1, Balls.Limit.WORST))
          .put("failsOutside", random -> new Balls(random, 2, 2, 5, Balls.Limit.FAILING))
          .put("failsPastLimit", random -> new Balls(random, 2, 4, 4, Balls.Limit.EACH_FAILING))
          .put("skipsPastLimit", random -> new Balls(random, 2, 4, 4, Balls.Limit.EACH_SKIPPING))
          .put("jitteryShells", random -> new Balls(random, 2, 4, 4, Balls.Limit.JITTERY_SHELLS))
          .put("sizedShells", SizedShells::new)
          .buildOrThrow();

  /** The names that {@link UserProblems#of} takes for these. */
  public static final List<String> NAMES = List.copyOf(CASES.keySet());

  private CurvedCases() {}

  static Optional<Case> of(String name, Random random) {
    return Optional.ofNullable(CASES.get(name)).map(factory -> factory.apply(random));
  }
}
