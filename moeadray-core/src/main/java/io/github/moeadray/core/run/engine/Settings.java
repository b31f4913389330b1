package io.github.moeadray.core.run.engine;

import io.github.moeadray.FailurePolicy;
import io.github.moeadray.LocalSearch;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Termination;
import io.github.moeadray.core.problem.Design;
import io.github.moeadray.core.problem.space.Encoding;
import io.github.moeadray.core.result.reuse.Reuse;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.SearchOptions;
import io.github.moeadray.core.support.check.Labels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The checked options of an engine, shared by all runs of an optimizer.
 *
 * @param batchSize the most candidates in a round of the search
 * @param sampleBatchSize the most candidates in a round of the initial sample
 * @param starts the designs to evaluate first
 * @param logCapacity the most entries of a result's log; empty for as many as fit the default size
 * @param asynchronous whether candidates go out one by one, up to a batch of them at a time
 */
public record Settings(
    Encoding encoding,
    SearchOptions search,
    Function<SearchContext, LeadSearch> searchFactory,
    Termination termination,
    FailurePolicy failurePolicy,
    List<ProgressListener> listeners,
    List<Design> starts,
    int batchSize,
    int sampleBatchSize,
    int archiveCapacity,
    Reuse reuse,
    OptionalInt logCapacity,
    boolean asynchronous) {

  /** Lists the options in effect for people to read, the search's own last. */
  Map<String, String> describe(long seed, Map<String, String> searchSettings) {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("algorithm", search.algorithm().name());
    all.put("seed", Long.toString(seed));
    all.put("termination", Labels.of(termination));
    all.put("populationSize", Integer.toString(search.populationSize()));
    all.put("batchSize", Integer.toString(batchSize));
    if (asynchronous) {
      all.put("asynchronous", "true");
    }
    all.put("archiveCapacity", Integer.toString(archiveCapacity));
    all.put("onFailure", failurePolicy.toString());
    all.put("startFrom", starts.size() + " designs");
    if (search.aim() != null) {
      all.put("aimAt", search.aim().toString());
    }
    if (!reuse.log().isEmpty()) {
      all.put("reuse", reuse.log().size() + " evaluations");
    }
    all.putAll(searchSettings);
    if (!hasNumbersToMove()) {
      all.keySet().removeIf(name -> name.equals("variation") || name.startsWith("localSearch"));
    }
    return Collections.unmodifiableMap(all);
  }

  /** Returns how many starting points cost an evaluation. */
  long paidStarts() {
    return starts.stream().filter(start -> !reuse.designs().contains(start)).count();
  }

  /** Returns a warning for each plug-in that was given, but has nothing to work on. */
  List<String> idlePlugIns() {
    List<String> warnings = new ArrayList<>();
    String reason =
        " is never called: it moves only reals and integers, and this problem has none for it. To bring your own moves, declare the variable with custom().";
    if (!hasNumbersToMove() && search.variation() != null) {
      warnings.add("The variation()" + reason);
    }
    LocalSearch local = search.localSearch();
    if (!hasNumbersToMove() && local != null && !local.equals(LocalSearch.none())) {
      warnings.add("The localSearch()" + reason);
    }
    return warnings;
  }

  private boolean hasNumbersToMove() {
    return encoding.space().dimensions() > 0;
  }
}
