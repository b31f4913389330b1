package io.github.moeadray.examples;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.ProgressListener;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import io.github.moeadray.Variables;
import java.nio.file.Path;
import java.util.List;

/** Sizes a rectangular tube that carries a hoist at its free end: light, stiff and cheap. */
public final class BeamDesign {
  private static final double LENGTH_MM = 2000;
  private static final double LOAD_N = 5000;

  /** Typical figures for structural grades, and illustrative prices. */
  enum Material {
    STEEL(7850, 210_000, 355, 1.5),
    ALUMINIUM(2700, 69_000, 240, 6),
    TITANIUM(4430, 114_000, 880, 40);

    final double kgPerCubicMetre;
    final double modulusMpa;
    final double yieldMpa;
    final double pricePerKg;

    Material(double kgPerCubicMetre, double modulusMpa, double yieldMpa, double pricePerKg) {
      this.kgPerCubicMetre = kgPerCubicMetre;
      this.modulusMpa = modulusMpa;
      this.yieldMpa = yieldMpa;
      this.pricePerKg = pricePerKg;
    }
  }

  /** The engineering model, which knows nothing of optimization. Millimetres and newtons. */
  record Tube(double width, double height, int wall, Material material) {
    double mass() {
      double area = 2 * wall * (width + height - 2 * wall);
      return area * LENGTH_MM * 1e-9 * material.kgPerCubicMetre;
    }

    double cost() {
      return mass() * material.pricePerKg;
    }

    double deflection() {
      return LOAD_N * Math.pow(LENGTH_MM, 3) / (3 * material.modulusMpa * secondMoment());
    }

    double safetyFactor() {
      double stress = LOAD_N * LENGTH_MM * (height / 2) / secondMoment();
      return material.yieldMpa / stress;
    }

    /** Thin, wide walls buckle before they yield. */
    double slenderness() {
      return Math.max(width, height) / wall;
    }

    private double secondMoment() {
      double hollow = (width - 2 * wall) * Math.pow(height - 2 * wall, 3);
      return (width * Math.pow(height, 3) - hollow) / 12;
    }
  }

  private BeamDesign() {}

  static Problem problem() {
    // sample: beam-problem
    Problem beam =
        Problem.builder("hoist beam")
            .real("width mm", 40, 150)
            .real("height mm", 60, 250)
            .integer("wall mm", 2, 12)
            .choice("material", List.of(Material.values()))
            .minimize("mass kg", x -> tube(x).mass())
            .minimize("deflection mm", x -> tube(x).deflection())
            .minimize("cost", x -> tube(x).cost())
            .atLeast("safety factor", 2, x -> tube(x).safetyFactor())
            .atMost("slenderness", 40, x -> tube(x).slenderness())
            .build();
    // end sample
    return beam;
  }

  private static Tube tube(Variables x) {
    return new Tube(
        x.real("width mm"),
        x.real("height mm"),
        x.integer("wall mm"),
        x.choice("material", Material.class));
  }

  /** Prints the front and writes the report, by default to {@code target/beam-report.html}. */
  public static void main(String[] args) {
    Path report = Path.of(args.length > 0 ? args[0] : "target/beam-report.html");
    Problem beam = problem();
    Result result =
        Optimizer.builder(beam)
            .seed(42)
            .termination(Termination.evaluations(20_000))
            .listener(ProgressListener.progressBar())
            .build()
            .run();
    System.out.println(result);
    result.front().knee().ifPresent(knee -> System.out.println("\nBest compromise:\n" + knee));
    result.writeHtml(report);
    System.out.println("Report: " + report.toAbsolutePath());
  }
}
