package io.github.moeadray.core.search.noise;

import io.github.moeadray.core.pareto.archive.Archive;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.LeadSearch;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.SearchContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs a search on a model in place of the user's function, which costs no evaluation. */
final class ModelRun {
  private static final int BATCH = 8;

  private final SearchContext context;
  private final Consumer<Trial> model;
  private final Archive archive;
  private final LeadSearch search;
  private long evaluations;

  /** Takes a model that gives a trial its outcome. */
  ModelRun(Commission commission, Consumer<Trial> model) {
    this.model = model;
    context = commission.context();
    archive = new Archive(context.objectiveCount(), Integer.MAX_VALUE);
    search = commission.onModels().apply(commission.lend(archive, () -> evaluations));
  }

  /** Returns the front that it finds from some designs; its population if nothing is feasible. */
  List<Point> front(List<Point> starts, int budget) {
    List<Trial> trials =
        IntStream.range(0, BATCH)
            .mapToObj(slot -> new Trial(context.space(), context.objectiveCount(), slot))
            .toList();
    List<Point> sample = new ArrayList<>();
    for (int i = 0; i < Math.max(starts.size(), search.sampleSize()); i++) {
      Trial trial = trials.get(0);
      trial.clear();
      if (i < starts.size()) {
        trial.copy(starts.get(i));
      } else {
        search.sample(trial);
      }
      evaluate(trial);
      sample.add(trial.get());
    }
    search.start(new Sample(sample, List.of()));
    while (evaluations < budget) {
      trials.forEach(Trial::clear);
      int count = 0;
      while (count < BATCH && search.ask(trials.subList(count, count + 1)) > 0) {
        evaluate(trials.get(count++));
      }
      search.tell(trials.subList(0, count));
    }
    return archive.size() > 0 ? archive.snapshot().points() : search.population();
  }

  private void evaluate(Trial trial) {
    context.cancellation().check();
    context.space().repair(trial, context.random());
    model.accept(trial);
    evaluations++;
    if (trial.violation() == 0) {
      archive.submit(trial.objectives, trial);
    }
  }
}
