package io.github.moeadray.core.plugin.operator;

/**
 * One ray of light, reflected off a hypersphere: equations 2 to 5 of Pescador-Rojas and Coello
 * Coello (2016), for points in the unit cube. An instance is reused from ray to ray.
 */
public final class RayGeometry {
  // Shorter lengths count as zero, since their squares lose precision.
  private static final double LEAST_LENGTH = 1e-150;

  private final double[] incident;
  private final double[] normal;
  private final double[] hit;
  private double radius;
  private double distance;
  private double incidentLength;
  private double alongNormal;
  private boolean hitsTarget;

  /** Makes room for rays in this many dimensions. */
  public RayGeometry(int dimensions) {
    incident = new double[dimensions];
    normal = new double[dimensions];
    hit = new double[dimensions];
  }

  /**
   * Sends a ray from the source o toward the target p, on the sphere whose diameter runs from p to
   * q. Returns false, and leaves the other methods meaningless, if the sphere or ray has no size.
   */
  public boolean trace(double[] o, double[] p, double[] q) {
    double diameterSquared = 0;
    double distanceSquared = 0;
    double power = 0;
    for (int i = 0; i < hit.length; i++) {
      diameterSquared += (p[i] - q[i]) * (p[i] - q[i]);
      distanceSquared += (p[i] - o[i]) * (p[i] - o[i]);
      power += (o[i] - p[i]) * (o[i] - q[i]);
    }
    // Equation 2: the centre c is (p + q) / 2, and r = |p - c|.
    radius = Math.sqrt(diameterSquared) / 2;
    distance = Math.sqrt(distanceSquared);
    if (radius < LEAST_LENGTH || distance < LEAST_LENGTH) {
      return false;
    }

    // Equation 4 has the root |p - o|, and the product of its roots is the power |o - c|² - r².
    // That gives the other root without cancellation. It is behind a source inside.
    double otherRoot = power / distance;
    hitsTarget = otherRoot < 0 || otherRoot >= distance;
    incidentLength = hitsTarget ? distance : otherRoot;

    // Equation 3: the hit is o + t d. The normal n runs from c to the hit.
    double shortfall = 1 - incidentLength / distance;
    double normalSquared = 0;
    double product = 0;
    for (int i = 0; i < hit.length; i++) {
      double toTarget = p[i] - o[i];
      incident[i] = toTarget;
      hit[i] = p[i] - shortfall * toTarget;
      normal[i] = (p[i] - q[i]) / 2 - shortfall * toTarget;
      normalSquared += normal[i] * normal[i];
      product += toTarget * normal[i];
    }
    alongNormal = product / normalSquared;
    return Double.isFinite(alongNormal);
  }

  /**
   * Writes the point that lies a step beyond the hit on the reflected ray, maybe outside the cube.
   */
  public void reflect(double step, double[] point) {
    // Equation 5: R = u - 2 (u · n) n for a unit n. R is as long as u, here the way from o to p.
    double scale = Math.min(step / distance, Double.MAX_VALUE);
    for (int i = 0; i < hit.length; i++) {
      point[i] = hit[i] + scale * (incident[i] - 2 * alongNormal * normal[i]);
    }
  }

  /** Writes the point where the ray meets the sphere. */
  void hit(double[] point) {
    System.arraycopy(hit, 0, point, 0, hit.length);
  }

  /**
   * Returns whether the ray first meets the sphere at the target, as it always does from inside.
   */
  boolean hitsTarget() {
    return hitsTarget;
  }

  /** Returns the sphere's radius. */
  public double radius() {
    return radius;
  }

  /** Returns the distance from the source to the target. */
  double targetDistance() {
    return distance;
  }

  /** Returns the distance from the source to the hit: 0 for a source on the sphere, its own hit. */
  double incidentLength() {
    return incidentLength;
  }
}
