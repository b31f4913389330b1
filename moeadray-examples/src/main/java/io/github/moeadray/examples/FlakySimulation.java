package io.github.moeadray.examples;

import io.github.moeadray.FailurePolicy;
import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Termination;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Tunes a batch reactor through a simulator that fails in two ways. A lost connection is worth
 * another try; a runaway reaction is not, since the same design would run away again.
 */
public final class FlakySimulation {
  /** What a batch gives; NaN after a runaway. */
  record Batch(double productShare, double wasteShare, double peakKelvin) {}

  /** Integrates feed to product to waste, where the first step gives off heat. */
  static final class Simulator {
    private static final int STEPS = 400;
    private static final double RUNAWAY_KELVIN = 420;

    private final AtomicLong calls = new AtomicLong();

    Batch run(double jacketKelvin, double minutes, double catalyst) throws IOException {
      // Stands in for the network between an application and its simulator.
      if (calls.incrementAndGet() % 25 == 0) {
        throw new IOException("The connection to the simulator was lost");
      }
      double step = minutes / STEPS;
      double feed = 1;
      double product = 0;
      double kelvin = jacketKelvin;
      double peak = kelvin;
      for (int i = 0; i < STEPS; i++) {
        double made = feed * -Math.expm1(-step * catalyst * rate(0.05, 6000, kelvin));
        double spoilt = product * -Math.expm1(-step * rate(0.004, 8000, kelvin));
        feed -= made;
        product += made - spoilt;
        kelvin = jacketKelvin + (kelvin - jacketKelvin) * Math.exp(-step) + 120 * made;
        peak = Math.max(peak, kelvin);
      }
      return peak > RUNAWAY_KELVIN
          ? new Batch(Double.NaN, Double.NaN, Double.NaN)
          : new Batch(product, 1 - feed - product, peak);
    }

    private static double rate(double at350Kelvin, double activationKelvin, double kelvin) {
      return at350Kelvin * Math.exp(activationKelvin * (1 / 350.0 - 1 / kelvin));
    }
  }

  private FlakySimulation() {}

  static Result optimize(Simulator simulator) {
    // sample: one-simulation
    Problem reactor =
        Problem.builder("batch reactor")
            .real("jacket K", 310, 390)
            .real("minutes", 5, 120)
            .logReal("catalyst", 0.1, 3)
            .maximize("yield")
            .minimize("batch minutes", x -> x.real("minutes") + 15)
            .atMost("waste", 0.1)
            .atMost("peak K", 385)
            .evaluatedBy(
                (x, out) -> {
                  Batch batch =
                      simulator.run(x.real("jacket K"), x.real("minutes"), x.real("catalyst"));
                  out.set("yield", batch.productShare());
                  out.set("waste", batch.wasteShare());
                  out.set("peak K", batch.peakKelvin());
                })
            .build();
    // end sample
    Result result =
        Optimizer.builder(reactor)
            .onFailure(FailurePolicy.retry(2))
            .startFrom(Map.of("jacket K", 340, "minutes", 60, "catalyst", 1))
            .populationSize(20)
            .termination(Termination.evaluations(2000))
            .seed(7)
            .build()
            .run();
    return result;
  }

  /** Prints the front, and how many evaluations failed. */
  public static void main(String[] args) {
    System.out.println(optimize(new Simulator()));
  }
}
