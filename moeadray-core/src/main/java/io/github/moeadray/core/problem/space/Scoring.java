package io.github.moeadray.core.problem.space;

import com.google.common.primitives.Doubles;
import io.github.moeadray.Problem;
import io.github.moeadray.Problem.Output;
import io.github.moeadray.Problem.Output.Goal;
import io.github.moeadray.core.problem.OutputSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a problem's outputs into minimized objectives and one violation figure. */
public final class Scoring {

  /**
   * What a search sees of an objective that an infeasible design left unset. It is the kind of
   * penalty that users write, so every search copes with it, and its square is finite.
   */
  public static final double UNSET_OBJECTIVE = 1e100;

  private final int[] objectives;
  private final double[] signs;
  private final Constraints constraints;

  /** Starts with no scale known. */
  public Scoring(Problem problem) {
    List<Output> outputs = problem.outputs();
    objectives =
        IntStream.range(0, outputs.size())
            .filter(i -> OutputSpec.isObjective(outputs.get(i)))
            .toArray();
    constraints = new Constraints(outputs);
    signs = IntStream.of(objectives).mapToDouble(i -> sign(outputs.get(i))).toArray();
  }

  /** Returns the factor that makes an objective a minimized one, and the other way round. */
  public static double sign(Output objective) {
    return objective.goal() == Goal.MAXIMIZE ? -1 : 1;
  }

  /** Returns whether none of some minimized objectives was left unset. */
  public static boolean isScored(double[] objectives) {
    return !Doubles.contains(objectives, UNSET_OBJECTIVE);
  }

  /** Returns the number of objectives. */
  public int objectiveCount() {
    return objectives.length;
  }

  /** Returns the constraints. */
  public Constraints constraints() {
    return constraints;
  }

  /** Gives a trial its outcome. The outputs must be usable and never change. */
  public void score(double[] outputs, Trial trial) {
    minimize(outputs, trial.objectives);
    trial.violation = constraints.violation(outputs);
    trial.outputs = outputs;
  }

  /** Returns a design with other outputs, which must be usable and never change. */
  public Point score(double[] outputs, Point design) {
    double[] minimized = new double[objectives.length];
    minimize(outputs, minimized);
    return design.rescored(minimized, constraints.violation(outputs), outputs);
  }

  /** Returns a design whose objectives and limits are judged as worse by a margin per output. */
  public Point scoreWorse(double[] outputs, double[] margins, Point design) {
    double[] minimized = new double[objectives.length];
    minimize(outputs, minimized);
    Arrays.setAll(minimized, j -> minimized[j] + margins[objectives[j]]);
    return design.rescored(
        minimized, constraints.violation(constraints.tightened(outputs, margins)), outputs);
  }

  private void minimize(double[] outputs, double[] into) {
    for (int j = 0; j < objectives.length; j++) {
      // Adding zero turns -0.0 into 0.0, so that sorting and comparing agree.
      double value = signs[j] * outputs[objectives[j]] + 0.0;
      into[j] = Double.isNaN(value) ? UNSET_OBJECTIVE : value;
    }
  }

  /** Returns the index among the outputs of an objective. */
  public int outputOf(int objective) {
    return objectives[objective];
  }
}
