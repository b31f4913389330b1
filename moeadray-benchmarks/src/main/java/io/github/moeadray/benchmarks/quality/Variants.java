package io.github.moeadray.benchmarks.quality;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The variants of the default optimizer that the ablation compares with it. */
final class Variants {
  private Variants() {}

  /** Returns the variants by name, in the order of the table. */
  static Map<String, Contestant> all() {
    Map<String, Contestant> variants = new LinkedHashMap<>();
    variants.put("no-ray", with(builder -> builder.localSearch(LocalSearch.none())));
    for (String move :
        List.of(
            "crossover",
            "difference",
            "interpolation",
            "screening",
            "evolution",
            "coordinate-step",
            "swap",
            "density",
            "descent",
            "choice-trial",
            "mutation")) {
      variants.put("no-" + move, assembled(parts -> parts.removeMove(move)));
    }
    variants.put("no-walks", assembled(parts -> parts.members.remove("walks")));
    variants.put("no-fresh-starts", assembled(parts -> parts.members.remove("fresh-starts")));
    variants.put("no-solver", assembled(parts -> parts.members.remove("solver")));
    variants.put("no-operator-selection", assembled(parts -> parts.evenMoveShare = 1));
    variants.put("no-resource-allocation", assembled(parts -> parts.tournament = 1));
    variants.put("no-extremes", assembled(parts -> parts.extremeShare = 0));
    variants.put("no-few-new-bounds", assembled(parts -> parts.mostNewBounds = Integer.MAX_VALUE));
    variants.put("no-normalization", assembled(parts -> parts.unit = range -> 1));
    variants.put("no-small-start", assembled(parts -> parts.leastStartSize = Integer.MAX_VALUE));
    variants.put(
        "no-weight-adaptation",
        assembled(parts -> parts.adaptation = (stalled, adapted) -> stalled));
    variants.put(
        "no-relaxed-population", assembled(parts -> parts.relaxation = start -> Optional.empty()));
    variants.put(
        "no-budget",
        (row, seed) ->
            Ours.points(
                run(row, seed, b -> b.termination(p -> p.evaluations() >= row.evaluations()))
                    .front()));
    variants.put("no-archive", (row, seed) -> Ours.points(run(row, seed, b -> b).population()));
    return variants;
  }

  private static Contestant assembled(Consumer<Assembly> change) {
    return (row, seed) ->
        Ours.points(
            Assembly.of(Ours.builder(row.subject().ours(), row, seed).build(), change)
                .run()
                .front());
  }

  private static Contestant with(UnaryOperator<Optimizer.Builder> change) {
    return (row, seed) -> Ours.points(run(row, seed, change).front());
  }

  private static Result run(Row row, long seed, UnaryOperator<Optimizer.Builder> change) {
    return change.apply(Ours.builder(row.subject().ours(), row, seed)).build().run();
  }
}
