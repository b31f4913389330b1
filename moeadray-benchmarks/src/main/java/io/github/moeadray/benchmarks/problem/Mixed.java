package io.github.moeadray.benchmarks.problem;

import io.github.moeadray.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Problems with integers, switches, a choice, shares, linear limits or rough outputs. They were
 * written after the parts of the default that serve those kinds, for the ablation.
 */
final class Mixed {
  private Mixed() {}

  static Problem of(String name) {
    return switch (name) {
      case "cantilever" -> cantilever(5);
      case "reactors" -> reactors(new Random(1), 8);
      case "catalysts" -> catalysts(new Random(1), 8, 6);
      case "transport" -> transport(new Random(1), 6, 10);
      case "windFarm" -> windFarm(new Random(1), 100, 15);
      case "spectrum" -> spectrum(new Random(1), 400, 40, 12);
      case "roughMesh" -> roughMesh(new Random(1), 10);
      case "paint" -> paint(new Random(1), 20, 8);
      default ->
          throw new IllegalArgumentException(
              "no mixed problem is named " + name + "; use one of mixed.csv");
    };
  }

  /** A beam of 5 m carries 50 kN at its tip. Each segment has a whole width and a real height. */
  private static Problem cantilever(int segments) {
    double load = 50_000;
    double length = 500.0 / segments;
    double modulus = 2e7;
    Problem.Builder builder = Problem.builder("cantilever");
    builder.integers("width", segments, 1, 5).reals("height", segments, 30, 65);
    builder.minimize("volume").minimize("deflection");
    for (int s = 0; s < segments; s++) {
      builder.atMost("stress" + s, 14_000).atMost("slenderness" + s, 20);
    }
    return builder
        .evaluatedBy(
            (x, out) -> {
              int[] width = x.integers("width");
              double[] height = x.reals("height");
              double volume = 0;
              double deflection = 0;
              for (int s = 0; s < segments; s++) {
                double area = width[s] * height[s];
                double inertia = area * height[s] * height[s] / 12;
                double arm = (s + 1) * length;
                volume += area * length;
                deflection +=
                    load
                        * (StrictMath.pow(arm, 3) - StrictMath.pow(arm - length, 3))
                        / (3 * modulus * inertia);
                out.set("stress" + s, 6 * load * arm / (area * height[s]));
                out.set("slenderness" + s, height[s] / width[s]);
              }
              out.set("volume", volume);
              out.set("deflection", deflection);
            })
        .build();
  }

  /** Only a reactor that is built takes feed. Their yields level off, and must meet a demand. */
  private static Problem reactors(Random random, int count) {
    double[] yields = random.doubles(count, 1, 3).toArray();
    double[] prices = random.doubles(count, 2, 10).toArray();
    double[] wastes = random.doubles(count, 0.1, 1).toArray();
    Problem.Builder builder = Problem.builder("reactors");
    builder.bools("built", count).reals("feed", count, 0, 10);
    builder.minimize("cost").minimize("waste").equalTo("product", 1.5 * count, 0.01);
    for (int r = 0; r < count; r++) {
      builder.atMost("excess" + r, 0);
    }
    return builder
        .evaluatedBy(
            (x, out) -> {
              boolean[] built = x.bools("built");
              double[] feed = x.reals("feed");
              double cost = 0;
              double waste = 0;
              double product = 0;
              for (int r = 0; r < count; r++) {
                cost += (built[r] ? prices[r] : 0) + feed[r];
                waste += wastes[r] * feed[r] * feed[r];
                product += yields[r] * StrictMath.log1p(feed[r]);
                out.set("excess" + r, feed[r] - (built[r] ? 10 : 0));
              }
              out.set("cost", cost);
              out.set("waste", waste);
              out.set("product", product);
            })
        .build();
  }

  /**
   * Each catalyst has its own time and loss, and works best at its own values of the same reals.
   */
  private static Problem catalysts(Random random, int count, int settings) {
    double[][] best = new double[count][];
    Arrays.setAll(best, c -> random.doubles(settings, 0.1, 0.9).toArray());
    double[] times = random.doubles(count, 0, 0.5).toArray();
    double[] losses = random.doubles(count, 0, 0.5).toArray();
    double[] sensitivities = random.doubles(count, 1, 10).toArray();
    return Problem.builder("catalysts")
        .choice("catalyst", IntStream.range(0, count).boxed().toList())
        .real("duration", 0, 1)
        .reals("setting", settings, 0, 1)
        .minimize("time", x -> times[x.choice("catalyst", Integer.class)] + x.real("duration"))
        .minimize(
            "loss",
            x -> {
              int c = x.choice("catalyst", Integer.class);
              double distance = MathArrays.distance(x.reals("setting"), best[c]);
              return losses[c]
                  + StrictMath.exp(-3 * x.real("duration"))
                  + sensitivities[c] * distance * distance;
            })
        .build();
  }

  /** Depots of limited stock supply towns. Each route has a price and an emission per tonne. */
  private static Problem transport(Random random, int depots, int towns) {
    Problem.Builder builder = Problem.builder("transport").reals("tonnes", depots * towns, 0, 20);
    for (String objective : List.of("price", "emission")) {
      double[] rates = random.doubles((long) depots * towns, 1, 10).toArray();
      builder.minimize(objective, x -> MathArrays.linearCombination(rates, x.reals("tonnes")));
    }
    for (int d = 0; d < depots; d++) {
      int first = d * towns;
      builder.atMost(
          "stock" + d, 30, x -> Arrays.stream(x.reals("tonnes"), first, first + towns).sum());
    }
    for (int t = 0; t < towns; t++) {
      int town = t;
      builder.atLeast(
          "demand" + t,
          10 + 10 * random.nextDouble(),
          x -> IntStream.range(0, depots).mapToDouble(d -> x.real(d * towns + town)).sum());
    }
    return builder.build();
  }

  /** So many of some plots get a turbine. Near ones take each other's wind; far ones need cable. */
  private static Problem windFarm(Random random, int plots, int turbines) {
    double[][] places = new double[plots][];
    Arrays.setAll(places, p -> random.doubles(2, -1, 1).toArray());
    double[] winds = random.doubles(plots, 0.8, 1.2).toArray();
    Problem.Builder builder = Problem.builder("windFarm").bools("built", plots);
    builder.maximize("power").minimize("cable").equalTo("turbines", turbines, 0);
    return builder
        .evaluatedBy(
            (x, out) -> {
              int[] built = IntStream.range(0, plots).filter(x::bool).toArray();
              double power = 0;
              double cable = 0;
              for (int p : built) {
                double crowding = 0;
                for (int other : built) {
                  crowding += 1 / (1 + 50 * square(MathArrays.distance(places[p], places[other])));
                }
                power += winds[p] / crowding;
                cable += MathArrays.safeNorm(places[p]);
              }
              out.set("power", power);
              out.set("cable", cable);
              out.set("turbines", built.length);
            })
        .build();
  }

  /** A spectrum is the sum of those of a few substances. Few should explain it well. */
  private static Problem spectrum(Random random, int substances, int bands, int present) {
    double[][] lines = new double[substances][];
    Arrays.setAll(lines, s -> random.doubles(bands, -1, 1).toArray());
    double[] measured =
        random
            .ints(0, substances)
            .distinct()
            .limit(present)
            .mapToObj(s -> lines[s])
            .reduce(MathArrays::ebeAdd)
            .orElseThrow();
    Problem.Builder builder = Problem.builder("spectrum").bools("named", substances);
    return builder
        .minimize("misfit")
        .minimize("count")
        .evaluatedBy(
            (x, out) -> {
              int[] named = IntStream.range(0, substances).filter(x::bool).toArray();
              double[] rest =
                  Arrays.stream(named)
                      .mapToObj(s -> lines[s])
                      .reduce(measured, MathArrays::ebeSubtract);
              out.set("misfit", MathArrays.safeNorm(rest) / MathArrays.safeNorm(measured));
              out.set("count", named.length);
            })
        .build();
  }

  /** Two squared distances, each with a ripple such as a simulation's coarse mesh would add. */
  private static Problem roughMesh(Random random, int count) {
    Problem.Builder builder = Problem.builder("roughMesh").reals("x", count, 0, 1);
    for (String objective : List.of("drag", "noise")) {
      double[] best = random.doubles(count, 0.2, 0.8).toArray();
      double[][] waves = new double[count][];
      Arrays.setAll(waves, w -> random.doubles(count, -30, 30).toArray());
      builder.minimize(
          objective,
          x -> {
            double[] offset = MathArrays.ebeSubtract(x.reals("x"), best);
            double value = square(MathArrays.safeNorm(offset));
            for (double[] wave : waves) {
              value += 0.05 * square(StrictMath.sin(MathArrays.linearCombination(wave, offset)));
            }
            return value;
          });
    }
    return builder.build();
  }

  /** Shares of pigments should match a colour's reflectance in each band, and cost little. */
  private static Problem paint(Random random, int pigments, int bands) {
    double[][] absorptions = new double[bands][];
    Arrays.setAll(absorptions, b -> random.doubles(pigments, 0, 3).toArray());
    double[] wanted = random.doubles(bands, 0.1, 0.4).toArray();
    double[] prices = random.doubles(pigments, 0, 1).toArray();
    return Problem.builder("paint")
        .shares("pigment", pigments, 1)
        .minimize("price", x -> MathArrays.linearCombination(prices, x.toArray()))
        .minimize(
            "mismatch",
            x -> {
              double[] colour = new double[bands];
              Arrays.setAll(
                  colour,
                  b -> StrictMath.exp(-MathArrays.linearCombination(absorptions[b], x.toArray())));
              return MathArrays.distance(colour, wanted);
            })
        .build();
  }

  private static double square(double value) {
    return value * value;
  }
}
