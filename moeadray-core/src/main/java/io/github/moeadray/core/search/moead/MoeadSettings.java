package io.github.moeadray.core.search.moead;

import io.github.moeadray.Algorithm;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.Scalarizer;
import io.github.moeadray.Variation;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.support.check.Labels;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The options in effect: the user's, or else those of the paper's Table I. */
record MoeadSettings(
    Scalarizer scalarizer,
    Variation variation,
    int neighbourhoodSize,
    LocalSearch localSearch,
    double rate,
    int budget,
    Scalarizer localScalarizer,
    int replacements,
    LocalSearch.Scope scope,
    double separation) {

  static MoeadSettings of(SearchOptions options) {
    SearchOptions.Phase phase = options.phase();
    boolean simplex = options.algorithm() == Algorithm.MOEAD_SIMPLEX;
    LocalSearch localSearch =
        switch (options.algorithm()) {
          case MOEAD_RAY -> LocalSearch.reflectedRay();
          case MOEAD_SIMPLEX -> LocalSearch.nelderMead();
          default -> LocalSearch.none();
        };
    return new MoeadSettings(
        Objects.requireNonNullElse(options.scalarizer(), Scalarizer.pbi(5)),
        Objects.requireNonNullElseGet(
            options.variation(), () -> Variation.sbx().then(Variation.polynomialMutation())),
        Objects.requireNonNullElse(
            options.neighbourhoodSize(), Math.min(20, options.populationSize())),
        Objects.requireNonNullElse(options.localSearch(), localSearch),
        Objects.requireNonNullElse(phase.rate(), 0.3),
        Objects.requireNonNullElse(phase.budget(), simplex ? 300 : 200),
        Objects.requireNonNullElse(
            phase.scalarizer(),
            Objects.requireNonNullElse(options.scalarizer(), Scalarizer.pbi(10))),
        Objects.requireNonNullElse(phase.replacements(), simplex ? 15 : Integer.MAX_VALUE),
        Objects.requireNonNullElse(phase.scope(), LocalSearch.Scope.NEIGHBOURHOOD),
        Objects.requireNonNullElse(phase.separation(), simplex ? 0.001 : 0));
  }

  boolean searchesLocally() {
    return rate > 0 && !localSearch.equals(LocalSearch.none());
  }

  Map<String, String> describe() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("scalarizer", Labels.of(scalarizer));
    text.put("variation", Labels.of(variation));
    text.put("neighbourhoodSize", String.valueOf(neighbourhoodSize));
    text.put("localSearch", Labels.of(localSearch));
    if (!localSearch.equals(LocalSearch.none())) {
      text.put("localSearchRate", String.valueOf(rate));
      text.put("localSearchBudget", String.valueOf(budget));
      text.put("localSearchScalarizer", Labels.of(localScalarizer));
      text.put(
          "localSearchReplacements",
          replacements == Integer.MAX_VALUE ? "any" : String.valueOf(replacements));
      text.put("localSearchScope", scope.name());
      text.put("localSearchSeparation", String.valueOf(separation));
    }
    return text;
  }
}
