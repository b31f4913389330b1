package io.github.moeadray.core.plugin.operator;

import io.github.moeadray.Variation;
import io.github.moeadray.core.support.check.Labels;
import java.util.random.RandomGenerator;

/** One variation after another. */
record Sequence(Variation first, Variation second) implements Variation {
  @Override
  public void vary(double[] child, Mates mates, RandomGenerator random) {
    first.vary(child, mates, random);
    UnitCube.clip(child);
    second.vary(child, mates, random);
  }

  @Override
  public String toString() {
    return Labels.of(first) + ".then(" + Labels.of(second) + ")";
  }
}
