package io.github.moeadray.core.search;

import io.github.moeadray.LocalSearch;
import io.github.moeadray.core.problem.space.Dominance;
import io.github.moeadray.core.problem.space.Point;
import io.github.moeadray.core.problem.space.Trial;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** Shows members of a population to a local search, as copies that it cannot harm. */
public abstract class MemberScene implements LocalSearch.Scene {
  /** The member that the walk began from. */
  public final Point origin;

  private final double originValue;
  private final RandomGenerator random;

  /** Makes the scene of a member, given its scalarized value. */
  protected MemberScene(Point origin, double originValue, RandomGenerator random) {
    this.origin = origin;
    this.originValue = originValue;
    this.random = random;
  }

  /** Returns the present neighbour at a valid index. */
  protected abstract Point member(int index);

  /** Returns a value on the scale of the source's; positive infinity for a worse violation. */
  protected abstract double value(double[] objectives, double violation);

  /** Returns what the walk is told of its point. */
  public final double valueOf(Trial trial) {
    return trial.failed() ? Double.POSITIVE_INFINITY : value(trial.objectives, trial.violation());
  }

  @Override
  public final double[] source() {
    return origin.position.clone();
  }

  @Override
  public final double sourceValue() {
    return originValue;
  }

  @Override
  public final double[] neighbour(int index) {
    return checked(index).position.clone();
  }

  @Override
  public final double neighbourValue(int index) {
    Point member = checked(index);
    return value(member.objectives, member.violation);
  }

  @Override
  public final boolean isDominated(int index) {
    Point member = checked(index);
    for (int k = 0; k < neighbours(); k++) {
      if (Dominance.dominates(member(k), member)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final RandomGenerator random() {
    return random;
  }

  private Point checked(int index) {
    return member(Objects.checkIndex(index, neighbours()));
  }
}
