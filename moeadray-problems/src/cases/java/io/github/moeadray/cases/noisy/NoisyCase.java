package io.github.moeadray.cases.noisy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A noisy problem, with the budgets at which it is scored. */
public final class NoisyCase {
  private static final List<Integer> LONG = List.of(10_000);
  private static final List<Integer> SHORT = List.of(100, 200);

  private final String name;
  private final Model model;
  private final List<Integer> budgets;
  private @Nullable Truth truth;

  private NoisyCase(String name, Model model, List<Integer> budgets) {
    this.name = name;
    this.model = model;
    this.budgets = budgets;
  }

  /** Returns every case. */
  public static List<NoisyCase> all() {
    return List.of(
        new NoisyCase("zdt1-1%", Blurred.zdt1(10, 0.01), LONG),
        new NoisyCase("zdt1-10%", Blurred.zdt1(10, 0.1), LONG),
        new NoisyCase("dtlz2-1%", Blurred.dtlz2(0.01), LONG),
        new NoisyCase("dtlz2-10%", Blurred.dtlz2(0.1), LONG),
        new NoisyCase("varying", BentValley.VARYING, LONG),
        new NoisyCase("outliers", BentValley.OUTLIERS, LONG),
        new NoisyCase("queues", new Stations(), LONG),
        new NoisyCase("inventory", new Inventory(4, 7, 10), LONG),
        new NoisyCase("features", new NoisyFeatures(), LONG),
        new NoisyCase("curved-limit", Blurred.curvedLimit(6), LONG),
        new NoisyCase("linear-limits", Blurred.linearLimits(), LONG),
        new NoisyCase("suppliers", new Suppliers(), LONG),
        new NoisyCase("job-order", new JobOrder(), LONG),
        new NoisyCase("exact-limit", Blurred.exactLimit(), LONG),
        new NoisyCase("ripples", Blurred.ripples(), LONG),
        new NoisyCase("small-zdt1", Blurred.zdt1(4, 0.1), SHORT),
        new NoisyCase("small-limit", Blurred.curvedLimit(3), SHORT),
        new NoisyCase("small-inventory", new Inventory(4, 10), SHORT));
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns the usual evaluations of a run. */
  public List<Integer> budgets() {
    return budgets;
  }

  /** Runs a method, and scores its front against the expected values. */
  public NoisyScore run(NoisyMethod method, int budget, long seed) {
    return truth().score(method.run(model, budget, seed));
  }

  private synchronized Truth truth() {
    if (truth == null) {
      truth = new Truth(model);
    }
    return truth;
  }
}
