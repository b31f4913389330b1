package io.github.moeadray.core.search.surrogate;

import io.github.moeadray.core.model.gp.GaussianProcess;
import io.github.moeadray.core.model.gp.KernelFit;
import io.github.moeadray.core.model.gp.MaternKernel;
import io.github.moeadray.core.model.gp.WarpedProcess;
import io.github.moeadray.core.search.Features;
import io.github.moeadray.core.search.SearchContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Builds a model of each objective and constraint, and one of where evaluations fail.
 *
 * <p>The kernels are fitted only when the history reaches a checkpoint, and each time from scratch.
 * So the models depend on the history alone, and not on whether earlier ones were ever built.
 */
final class Models {
  // A prediction takes the square of this many steps, and a step of a fit the cube of the next.
  static final int MOST_OBSERVED = 200;
  private static final int MOST_FITTED = 128;

  // From one checkpoint to the next the history grows by one part in so many.
  private static final int CHECKPOINT_PARTS = 5;

  private final SearchContext context;
  private final Features features;
  private final List<Response> responses = new ArrayList<>();

  // One per response, and last that of success.
  private final List<MaternKernel> kernels = new ArrayList<>();
  private int fitted;

  Models(SearchContext context, Features features) {
    this.context = context;
    this.features = features;
  }

  /**
   * Returns the acquisition function for a history with a success in it.
   *
   * @param best the history's {@linkplain TrainingSet#best best} observations
   */
  Acquisition acquisition(List<Observation> history, List<Observation> best) {
    int checkpoint = checkpoint(history.size());
    if (fitted != checkpoint) {
      fitKernels(TrainingSet.of(history.subList(0, checkpoint), MOST_FITTED));
      fitted = checkpoint;
    }
    List<Observation> training = TrainingSet.of(history, MOST_OBSERVED);
    List<Observation> front = best.stream().filter(o -> o.point().feasible()).toList();
    List<ObjectiveModel> objectives = new ArrayList<>();
    List<Requirement> requirements = new ArrayList<>();
    for (int r = 0; r < responses.size(); r++) {
      context.cancellation().check();
      Response response = responses.get(r);
      List<Observation> sound = response.sound(training, best);
      double[] values = response.values(sound);
      WarpedProcess model = Plateau.of(response, sound).model(response, kernels.get(r), features);
      if (r >= context.objectiveCount()) {
        double[] limits = response.softLimits(values);
        requirements.add(
            new Requirement(
                model.process(), model.warp().apply(limits[0]), model.warp().apply(limits[1])));
      } else if (!front.isEmpty()) {
        objectives.add(
            new ObjectiveModel(model, ObjectiveScale.of(values, response.values(front))));
      }
    }
    successes(training, best)
        .map(
            s ->
                GaussianProcess.of(
                    kernels.get(responses.size()),
                    features.inputs(Observation.rowsOf(training)),
                    s))
        .ifPresent(
            process -> requirements.add(new Requirement(process, 0.5, Double.POSITIVE_INFINITY)));
    return new Acquisition(
        features, objectives, requirements, front.stream().map(o -> o.point().objectives).toList());
  }

  private static int checkpoint(int size) {
    int reached = 1;
    for (int next = 1; next <= size; next += 1 + next / CHECKPOINT_PARTS) {
      reached = next;
    }
    return reached;
  }

  private void fitKernels(List<Observation> training) {
    responses.clear();
    for (int j = 0; j < context.objectiveCount(); j++) {
      responses.add(Response.objective(j));
    }
    responses.addAll(ConstraintResponses.of(context.constraints(), training));
    kernels.clear();
    List<Observation> best = TrainingSet.best(training);
    for (Response response : responses) {
      List<Observation> slope = Plateau.of(response, response.sound(training, best)).slope();
      kernels.add(
          KernelFit.of(
              features.inputs(Observation.rowsOf(slope)),
              response.values(slope),
              context.cancellation()));
    }
    kernels.add(
        KernelFit.of(
            features.inputs(Observation.rowsOf(training)),
            successes(training, best).orElse(new double[training.size()]),
            context.cancellation()));
  }

  /** Returns 0 for each failure or penalty and 1 for the others; empty if there is no 0. */
  private Optional<double[]> successes(List<Observation> observations, List<Observation> best) {
    Set<Observation> sound = new HashSet<>(observations);
    responses.forEach(
        response -> sound.retainAll(new HashSet<>(response.sound(observations, best))));
    return sound.size() == observations.size()
        ? Optional.empty()
        : Optional.of(observations.stream().mapToDouble(o -> sound.contains(o) ? 1 : 0).toArray());
  }
}
