package io.github.moeadray.core.search.solver;

import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import io.github.moeadray.core.search.Sample;
import io.github.moeadray.core.search.portfolio.Frontier;
import io.github.moeadray.core.search.portfolio.PortfolioMember;
import io.github.moeadray.core.search.portfolio.Routines;
import io.github.moeadray.core.search.portfolio.Step;
import java.util.List;

/**
 * One kind of routine of the local solver, which competes for evaluations as a member by itself.
 */
abstract class Job implements PortfolioMember {
  // Beyond one per real. Before that, sampling and interpolating gain more than slopes do.
  private static final int FIRST_EVALUATIONS = 150;

  final Landscape landscape;
  final Routines routines;

  Job(Landscape landscape) {
    this.landscape = landscape;
    routines = new Routines(this::surveyOrBegin, landscape.models::capacity);
  }

  /** Returns the first step of a new routine, or the end if there is nothing to do. */
  abstract Step begin();

  /** Returns its floor once the run is long enough for the solver. */
  abstract double claim();

  @Override
  public final double floor() {
    return landscape.evaluations() < FIRST_EVALUATIONS + landscape.reals.length ? 0 : claim();
  }

  @Override
  public void start(Sample sample) {
    landscape.measureSpreads(sample.points());
  }

  @Override
  public int ask(List<Trial> free) {
    return landscape.isOverworked() ? 0 : routines.ask(free);
  }

  @Override
  public boolean hasWorkInHand() {
    return routines.isReady();
  }

  @Override
  public void tell(List<Trial> outcomes) {
    routines.tell(outcomes);
  }

  private Step surveyOrBegin() {
    if (landscape.survey.isDue(landscape.evaluations())) {
      return landscape.survey.at(
          landscape, landscape.site(frontier().drawLeader(landscape.random)));
    }
    return landscape.survey.isDone() ? begin() : Step.END;
  }

  final Frontier frontier() {
    return landscape.commons.frontier();
  }

  final boolean isCurved() {
    return landscape.commons.isCurved();
  }

  /**
   * Draws a design of the front. It is the population's where that keeps up by itself, and where
   * the user has steered it to a part of the front.
   */
  final Site drawFromFront() {
    List<Point> points =
        isCurved() && !landscape.front.isSteered()
            ? landscape.front.points()
            : landscape.commons.population().get();
    Point drawn = points.get(landscape.random.nextInt(points.size()));
    return landscape.site(drawn.feasible() ? drawn : frontier().drawLeader(landscape.random));
  }
}
