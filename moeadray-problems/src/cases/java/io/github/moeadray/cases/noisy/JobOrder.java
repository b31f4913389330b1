package io.github.moeadray.cases.noisy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Twenty jobs on one machine, whose times vary by up to half. Two customers weigh the completion
 * times differently. Smith's rule gives the best order for each blend of the two, and those orders
 * stand for the true front; the few between them add next to nothing.
 */
final class JobOrder implements Model {
  private static final int JOBS = 20;

  private final SplittableRandom instance = new SplittableRandom(2);
  private final double[] times = instance.doubles(JOBS, 1, 10).toArray();
  private final double[] first = instance.doubles(JOBS, 0, 1).toArray();
  private final double[] second = instance.doubles(JOBS, 0, 1).toArray();

  @Override
  public List<Gene> genes() {
    return Gene.many(JOBS, Gene.Kind.PLACE, JOBS - 1);
  }

  @Override
  public double[] sample(double[] order, long seed) {
    var random = new SplittableRandom(seed);
    return costs(
        order, Arrays.stream(times).map(time -> time * random.nextDouble(0.5, 1.5)).toArray());
  }

  @Override
  public double[] expected(double[] order) {
    return costs(order, times);
  }

  private double[] costs(double[] order, double[] durations) {
    double[] y = new double[2];
    double now = 0;
    for (double job : order) {
      now += durations[(int) job];
      y[0] += first[(int) job] * now;
      y[1] += second[(int) job] * now;
    }
    return y;
  }

  @Override
  public List<double[]> optimalDesigns() {
    return Model.curve(
        blend ->
            IntStream.range(0, JOBS)
                .boxed()
                .sorted(
                    Comparator.comparingDouble(
                        job -> times[job] / (blend * first[job] + (1 - blend) * second[job])))
                .mapToDouble(job -> job)
                .toArray());
  }
}
