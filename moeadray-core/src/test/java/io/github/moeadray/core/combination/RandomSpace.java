package io.github.moeadray.core.combination;

import io.github.moeadray.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Variables with their conditions. It knows which designs are valid without asking the library. */
final class RandomSpace {
  final List<Step<Problem.Builder>> steps = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private int size;

  /** A domain at its place in a design, active while the parent, if any, has the given value. */
  private record Part(String name, Domain domain, int first, @Nullable Part parent, int value) {
    boolean isActive(double[] x) {
      return parent == null
          || (parent.isActive(x) && x[parent.first] == parent.domain.lower() + value);
    }
  }

  RandomSpace(Dice dice, Dice rarer) {
    boolean discrete = dice.oneIn(3);
    for (int left = dice.between(1, dice.oneIn(2) ? 3 : 6); left > 0; left--) {
      String name = "x" + parts.size();
      Domain domain = Domains.varied(name, Domains.draw(name, discrete, dice), rarer);
      steps.add(new Step<>(name + " " + domain.declaration(), domain.declaration().call()));
      List<Part> choices = parts.stream().filter(p -> !p.domain.labels().isEmpty()).toList();
      Part parent = !choices.isEmpty() && dice.oneIn(2) ? dice.pick(choices) : null;
      int value = parent == null ? 0 : dice.between(0, parent.domain.labels().size() - 1);
      if (parent != null) {
        Object label = parent.domain.labels().get(value);
        steps.add(
            new Step<>(
                name + " only when " + parent.name + " is " + value,
                b -> b.onlyWhen(name, parent.name, label)));
      }
      parts.add(new Part(name, domain, size, parent, value));
      size += domain.size();
    }
  }

  int size() {
    return size;
  }

  boolean isDiscrete() {
    return parts.stream().allMatch(part -> part.domain.discrete());
  }

  double[] sample(Dice dice) {
    double[] x = new double[size];
    for (Part part : parts) {
      double[] values =
          part.isActive(x) ? part.domain.sampler().apply(dice) : part.domain.inactive();
      System.arraycopy(values, 0, x, part.first, values.length);
    }
    return x;
  }

  boolean contains(double[] x) {
    for (Part part : parts) {
      double[] values = Arrays.copyOfRange(x, part.first, part.first + part.domain.size());
      if (!part.domain.contains(values)
          || !(part.isActive(x) || areClose(values, part.domain.inactive()))) {
        return false;
      }
    }
    return x.length == size;
  }

  /** Allows for the rounding of evenly split shares. */
  private static boolean areClose(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(i -> Math.abs(a[i] - b[i]) <= 1e-14 * Math.abs(b[i]));
  }

  /** Scales each number of a design to lie between 0 and 1. */
  double[] scaled(double[] x) {
    double[] unit = new double[size];
    for (Part part : parts) {
      // Halves keep the widest bounds from overflowing.
      double lower = part.domain.lower() / 2;
      double width = part.domain.upper() / 2 - lower;
      for (int i = part.first; i < part.first + part.domain.size(); i++) {
        unit[i] = width > 0 ? (x[i] / 2 - lower) / width : 0;
      }
    }
    return unit;
  }
}
