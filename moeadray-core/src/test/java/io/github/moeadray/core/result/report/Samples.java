package io.github.moeadray.core.result.report;

import io.github.moeadray.Algorithm;
import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Problems whose reports the tests and the browser check look at. */
final class Samples {
  static final String HOSTILE = "</script><img src=x onerror=\"window.hacked=1\"><!--{{data}}$1\\";

  private Samples() {}

  static Result solve(Problem problem, int evaluations) {
    return optimizer(problem, evaluations).build().run();
  }

  static Optimizer.Builder optimizer(Problem problem, int evaluations) {
    return Optimizer.builder(problem).seed(1).termination(Termination.evaluations(evaluations));
  }

  /** All 25 designs are on the front, and the knee is at 9 workers. */
  static Problem staffing() {
    return Problem.builder("staffing")
        .integer("workers", 1, 25)
        .minimize("cost", x -> 100.0 * x.integer("workers"))
        .maximize("output", x -> Math.sqrt(x.integer("workers")))
        .build();
  }

  /**
   * Has steps, a condition and each structure; the charger is active on one part of the front only.
   */
  static Problem depot() {
    return Problem.builder("depot")
        .choice("van", List.of("diesel", "electric"))
        .stepped("charger kW", 3.5, 22, 0.1)
        .onlyWhen("charger kW", "van", "electric")
        .permutation("route", List.of("Mill", "Old Dock", "Farm", "<b>Shop</b>", "School", "Yard"))
        .subset("days", List.of("Mon", "Tue", "Wed", "Thu", "Fri"), 0, 3)
        .shares("load", List.of("flour", "oats", "rice", "beans", "salt", "oil", "tea"), 100)
        .shareBounds("load", 0, 50)
        .mostUsed("load", 3)
        .minimize(
            "cost",
            x ->
                (x.isActive("charger kW") ? 6 + x.real("charger kW") : 0)
                    + 3 * x.subset("days").length
                    + x.permutation("route")[0]
                    + x.reals("load")[1] / 9)
        .minimize(
            "hours",
            x ->
                90 / x.real("charger kW")
                    + 40 / (1.0 + x.subset("days").length)
                    + 90 / (9 + x.reals("load")[1]))
        .build();
  }

  /** Has every plain kind of variable, and every kind of output. */
  static Problem pump() {
    List<String> materials = List.of("cast iron", "bronze", "steel");
    return Problem.builder("pump")
        .real("diameter", 0.1, 0.5)
        .logReal("clearance", 1e-6, 1e-2)
        .integer("stages", 1, 6)
        .choice("material", materials)
        .bool("coated")
        .atMost("stress", 250e6)
        .minimize("price")
        .maximize("flow")
        .evaluatedBy(
            (x, out) -> {
              double grade = 1 + materials.indexOf(x.choice("material", String.class));
              double size = x.real("diameter") * Math.sqrt(x.integer("stages"));
              double finish = x.bool("coated") ? 1.1 : 1;
              out.set(
                  "price",
                  9000 * size * size * grade * finish + 2 / Math.sqrt(x.real("clearance")));
              out.set("flow", 40 * size * finish / (1 + 30 * Math.sqrt(x.real("clearance"))));
              out.set("stress", 6e8 * size / grade);
            })
        .build();
  }

  /** DTLZ2, whose front is a part of the unit sphere. */
  static Problem sphere(int objectives, int variables) {
    Problem.Builder builder = Problem.builder("sphere").reals("x", variables, 0, 1);
    for (int j = 1; j <= objectives; j++) {
      builder.minimize("f" + j);
    }
    return builder
        .evaluatedBy(
            (x, out) -> {
              double radius = 1;
              for (int i = objectives - 1; i < variables; i++) {
                radius += Math.pow(x.real(i) - 0.5, 2);
              }
              for (int j = objectives - 1; j > 0; j--) {
                double angle = x.real(objectives - 1 - j) * Math.PI / 2;
                out.set(j, radius * Math.sin(angle));
                radius *= Math.cos(angle);
              }
              out.set(0, radius);
            })
        .build();
  }

  /** Solves a problem on which no design dominates another, so the front has the given size. */
  static Result crowd(int objectives, int variables, int size) {
    return optimizer(shares(objectives, variables), size)
        .algorithm(Algorithm.NSGA_II)
        .populationSize(size)
        .build()
        .run();
  }

  /** The objectives sum to 1. */
  static Problem shares(int objectives, int variables) {
    Problem.Builder builder = Problem.builder("shares").reals("x", variables, 0.01, 1);
    for (int j = 1; j <= objectives; j++) {
      builder.minimize("share " + j);
    }
    return builder
        .evaluatedBy(
            (x, out) -> {
              double sum = IntStream.range(0, objectives).mapToDouble(x::real).sum();
              IntStream.range(0, objectives).forEach(j -> out.set(j, x.real(j) / sum));
            })
        .build();
  }

  static Problem infeasible() {
    return Problem.builder("infeasible")
        .integer("n", 0, 10)
        .minimize("a", x -> x.integer("n"))
        .maximize("b")
        // The margin is always violated, so b may stay unset.
        .evaluatedBy((x, out) -> {})
        .atMost("met", 100, x -> x.integer("n"))
        .atLeast("margin", 20, x -> x.integer("n"))
        .build();
  }

  static Problem hostile() {
    return Problem.builder(HOSTILE)
        .real("__proto__", 0, 1)
        .choice("a,\"b\" &amp; \u202e" + "long ".repeat(60), List.of(HOSTILE, "=1+1", "\ud800"))
        .minimize(HOSTILE, x -> x.real(0))
        .maximize("<b>lift</b>", x -> Math.sqrt(x.real(0)))
        .atMost("<svg onload=window.hacked=1>", 2, x -> x.real(0))
        .build();
  }

  static Problem extreme() {
    return Problem.builder("extreme")
        .real("wide", -1e308, 1e308)
        .logReal("deep", 1e-300, 1e300)
        .integer("whole", Integer.MIN_VALUE, Integer.MAX_VALUE)
        .minimize("huge", x -> 1.79 * x.real(0))
        .maximize("tiny", x -> x.real(0) / 1e308 * 1e-320)
        .minimize("narrow", x -> 1e6 - x.real(0) / 1e308 * 1e-6)
        .minimize("largest", x -> Double.MAX_VALUE)
        .build();
  }

  /** A run with two causes of failure, a noisy output and reuse from wider bounds. */
  static Result crashes() {
    Result earlier = optimizer(crashing(12), 100).onFailure(FailurePolicy.skip()).build().run();
    return optimizer(crashing(10), 600)
        .onFailure(FailurePolicy.skip())
        .reuse(earlier)
        .build()
        .run();
  }

  private static Problem crashing(double mostDepth) {
    return Problem.builder("girder")
        .real("width", 1, 10)
        .real("depth", 1, mostDepth)
        .choice("paint", List.of("red", "grey"))
        .minimize("mass", x -> x.real("width") * x.real("depth"))
        .minimize(
            "sag",
            x -> {
              double slenderness = x.real("depth") / x.real("width");
              if (slenderness > 4) {
                throw new IllegalStateException("diverged at step " + (int) (100 * slenderness));
              }
              if (x.real("width") > 9) {
                throw new IllegalArgumentException("no mesh " + HOSTILE);
              }
              return 100 / (x.real("width") * x.real("depth") * x.real("depth"));
            })
        .atMost("vibration", 0.8, x -> new SplittableRandom(x.hashCode()).nextDouble())
        .build();
  }
}
