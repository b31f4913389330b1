package io.github.moeadray.cases.noisy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Eight M/M/c stations: the exact cost of their servers against the simulated mean wait. Each
 * starts in its steady state, so Erlang's formula is the expected value of a short run.
 */
final class Stations extends Separable {
  private static final double[] LOAD = {1.4, 2.3, 3.2, 4.1, 5.6, 6.4, 7.3, 9.0};
  private static final double[] PRICE = {5.3, 2.1, 3.7, 1.0, 2.9, 1.6, 4.4, 1.3};
  private static final double ARRIVALS = Arrays.stream(LOAD).sum();
  private static final int STEPS = 100;
  private static final List<Gene> SERVERS =
      Arrays.stream(LOAD)
          .map(load -> Math.ceil(load / 0.85))
          .mapToObj(least -> new Gene(Gene.Kind.INTEGER, least, least + 5))
          .toList();

  Stations() {
    super(1);
  }

  @Override
  public List<Gene> genes() {
    return SERVERS;
  }

  @Override
  double[] part(int station, double[] values) {
    int servers = (int) values[0];
    double busy = LOAD[station] / servers;
    double queue = steadyState(LOAD[station], servers)[servers] * busy / Model.square(1 - busy);
    return new double[] {PRICE[station] * servers, queue / ARRIVALS};
  }

  @Override
  public double[] sample(double[] x, long seed) {
    var random = new SplittableRandom(seed);
    double[] y = new double[2];
    for (int i = 0; i < LOAD.length; i++) {
      y[0] += PRICE[i] * x[i];
      y[1] += waiting(i, (int) x[i], random) / ARRIVALS / STEPS;
    }
    return y;
  }

  /** Returns the length of a station's queue, summed over the steps. */
  private static int waiting(int station, int servers, SplittableRandom random) {
    double load = LOAD[station];
    int present = 0;
    double chance = steadyState(load, servers)[0];
    for (double u = random.nextDouble(); u > chance && chance > 1e-15; ) {
      u -= chance;
      present++;
      chance *= load / Math.min(present, servers);
    }
    // Events tick at the busiest rate that any design has; some ticks change nothing.
    double rate = load + SERVERS.get(station).upper();
    int waiting = 0;
    for (int step = 0; step < STEPS; step++) {
      double u = random.nextDouble() * rate - load;
      present += u < 0 ? 1 : u < Math.min(present, servers) ? -1 : 0;
      waiting += Math.max(0, present - servers);
    }
    return waiting;
  }

  /** Returns the chances that none to as many customers as servers are present. */
  private static double[] steadyState(double load, int servers) {
    double[] chances = new double[servers + 1];
    chances[0] = 1;
    double total = 0;
    for (int k = 1; k <= servers; k++) {
      total += chances[k - 1];
      chances[k] = chances[k - 1] * load / k;
    }
    double all = total + chances[servers] / (1 - load / servers);
    return Arrays.stream(chances).map(chance -> chance / all).toArray();
  }
}
