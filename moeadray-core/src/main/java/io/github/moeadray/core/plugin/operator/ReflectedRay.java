package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.LocalSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Algorithm 2 of Pescador-Rojas and Coello Coello (2016), for one light source. */
record ReflectedRay(double lambda, Step step, boolean visitsHits) implements LocalSearch {
  @Override
  public Walk begin(Scene scene) {
    List<double[]> targets = targets(scene);
    return targets.size() < 2 ? point -> false : new Rays(scene.source(), targets);
  }

  /** Draws up to two distinct neighbours, dominated ones only if the others do not suffice. */
  private static List<double[]> targets(Scene scene) {
    int[] order = new int[scene.neighbours()];
    Arrays.setAll(order, i -> i);
    List<double[]> targets = new ArrayList<>(2);
    for (int i = 0; i < order.length && targets.size() < 2; i++) {
      Shuffles.moveRandomTo(i, order, scene.random());
      if (!scene.isDominated(order[i])) {
        addIfNew(targets, scene.neighbour(order[i]));
      }
    }
    for (int i = 0; i < order.length && targets.size() < 2; i++) {
      addIfNew(targets, scene.neighbour(order[i]));
    }
    return targets;
  }

  private static void addIfNew(List<double[]> targets, double[] neighbour) {
    if (targets.isEmpty() || !Arrays.equals(targets.get(0), neighbour)) {
      targets.add(neighbour);
    }
  }

  @Override
  public String toString() {
    return "reflectedRay(" + lambda + ", " + step + (visitsHits ? ")" : ", false)");
  }

  /** One ray to each target: first its hit, if that is a new point, and then its reflection. */
  private final class Rays implements Walk {
    private final double[] source;
    private final List<double[]> targets;
    private final RayGeometry ray;
    private int traced;
    private boolean reflectionDue;

    Rays(double[] source, List<double[]> targets) {
      this.source = source;
      this.targets = targets;
      ray = new RayGeometry(source.length);
    }

    @Override
    public boolean next(double[] point) {
      while (!reflectionDue) {
        if (traced == 2) {
          return false;
        }
        reflectionDue =
            ray.trace(source, targets.get(traced), targets.get(1 - traced)) && length() > 0;
        traced++;
        if (reflectionDue && visitsHits && !ray.hitsTarget() && ray.incidentLength() > 0) {
          ray.hit(point);
          return true;
        }
      }
      reflectionDue = false;
      ray.reflect(lambda * length(), point);
      return true;
    }

    private double length() {
      return switch (step) {
        case RADIUS -> ray.radius();
        case INCIDENT_LENGTH -> ray.incidentLength();
        case TARGET_DISTANCE -> ray.targetDistance();
      };
    }
  }
}
