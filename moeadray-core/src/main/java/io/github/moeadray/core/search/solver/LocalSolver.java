package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.search.SearchContext;
import io.github.moeadray.core.search.portfolio.Commons;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import java.util.ArrayList;
import java.util.List;

/** Assembles the solver's jobs. docs/solver.md gives an overview. */
public final class LocalSolver {
  // A model has a slope for each real and output. More than these would take over 16 MB.
  private static final long MOST_SLOPES = 2_000_000;

  private LocalSolver() {}

  /** Returns the jobs as members of a portfolio; none if the problem has no plain real. */
  public static List<PortfolioMember> of(Commons commons) {
    SearchContext context = commons.context();

    int[] reals = context.space().continuousReals();
    long slopes = (long) reals.length * (context.objectiveCount() + context.constraints().count());
    if (slopes == 0 || slopes > MOST_SLOPES) {
      return List.of();
    }
    var landscape = new Landscape(commons, reals);
    var filling = new Filling(landscape);
    var polishing = new Polishing(landscape, filling);
    List<PortfolioMember> jobs = new ArrayList<>(List.of(polishing));
    if (context.constrained()) {
      jobs.addAll(List.of(new Restarting(landscape, polishing), filling));
      if (landscape.effects.variables.length > 0) {
        jobs.add(new Switching(landscape, polishing));
      }
    }
    return jobs;
  }
}
