package io.github.moeadray.core.model.gp;

import io.github.moeadray.core.support.check.Cancellation;
import java.util.Arrays;
import java.util.function.BiFunction;

/**
 * Finds a kernel's most probable parameters by Rprop (Riedmiller and Braun, 1993), which follows
 * only the gradient's signs and so needs neither a line search nor well-scaled values.
 *
 * <p>The priors are normal in the logarithms. Each length scale lies around their common mean, and
 * that around a usual length. So with fewer points than variables the kernel is nearly isotropic,
 * and a variable stands out only when the values show it.
 */
public final class KernelFit {
  // Enough to cross the whole range of a parameter and settle.
  private static final int STEPS = 20;
  private static final int STEPS_PER_WARP = 4;

  // In logarithms. Growth and shrinkage are the usual ones of Rprop.
  private static final double FIRST_STEP = 0.4;
  private static final double LONGEST_STEP = 1.5;
  private static final double GROWTH = 1.2;
  private static final double SHRINKAGE = 0.5;

  // Times the root of the number of components, since distances in a cube grow so.
  private static final double USUAL_LENGTH = 0.5;
  private static final double COMMON_VARIANCE = 2;
  private static final double OWN_VARIANCE = 1;
  private static final double LOG_LENGTH_RANGE = 7;

  // Most functions have no noise, and a fit that starts with some explains their ripples away.
  private static final double USUAL_LOG_NOISE = -12;
  private static final double NOISE_VARIANCE = 4;
  private static final double NOISY_LOG_NOISE = -4;

  // The least is 1e-10, well above the kernel's rounding errors; at the most, all is noise.
  private static final double LEAST_LOG_NOISE = -23;
  private static final double MOST_LOG_NOISE = 3;

  // A squared distance. Repeats would count as evidence of a small variance, and shorten the
  // scales.
  private static final double SAME_PLACE = 1e-10;

  private KernelFit() {}

  /**
   * Returns the kernel for one finite value per input, under their likeliest {@link Warp}. With no
   * two different values it is the most probable one beforehand.
   */
  public static MaternKernel of(Inputs inputs, double[] values, Cancellation cancellation) {
    int[] apart = inputs.apart(SAME_PLACE);
    if (apart.length == values.length) {
      return fit(inputs, values, cancellation);
    }
    return fit(
        inputs.with(Arrays.stream(apart).mapToObj(i -> inputs.points[i]).toArray(double[][]::new)),
        Arrays.stream(apart).mapToDouble(i -> values[i]).toArray(),
        cancellation);
  }

  /**
   * Returns the kernel for means of noisy samples, which no warp may bend.
   *
   * @param noiseShare about the share of the values' variance that is noise; 0 if they are exact
   */
  public static MaternKernel ofNoisy(
      Inputs inputs, double[] values, double noiseShare, Cancellation cancellation) {
    double logNoise = Math.max(USUAL_LOG_NOISE, Math.min(0, StrictMath.log(noiseShare)));
    double[] parameters = start(inputs.componentCount(), logNoise);
    climb(parameters, inputs, logNoise, (likelihood, step) -> values, cancellation);
    return new MaternKernel(parameters);
  }

  private static MaternKernel fit(Inputs inputs, double[] values, Cancellation cancellation) {
    int components = inputs.componentCount();
    double[] parameters = start(components, USUAL_LOG_NOISE);
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return new MaternKernel(parameters);
    }
    climb(parameters, inputs, values, cancellation);
    // Short length scales may stand in for noise, whose gradient is flat while there is little.
    if (commonLogLength(parameters) < usualLogLength(components)) {
      double[] noisy = start(components, NOISY_LOG_NOISE);
      climb(noisy, inputs, values, cancellation);
      if (logPosterior(noisy, inputs, values) > logPosterior(parameters, inputs, values)) {
        return new MaternKernel(noisy);
      }
    }
    return new MaternKernel(parameters);
  }

  private static void climb(
      double[] parameters, Inputs inputs, double[] values, Cancellation cancellation) {
    double[][] warped = {new double[values.length]};
    BiFunction<MarginalLikelihood, Integer, double[]> warping =
        (likelihood, step) -> {
          if (step % STEPS_PER_WARP == 0) {
            warped[0] =
                WarpedProcess.likeliest(likelihood.process(warped[0]), values).warp().apply(values);
          }
          return warped[0];
        };
    climb(parameters, inputs, USUAL_LOG_NOISE, warping, cancellation);
  }

  private static void climb(
      double[] parameters,
      Inputs inputs,
      double usualLogNoise,
      BiFunction<MarginalLikelihood, Integer, double[]> values,
      Cancellation cancellation) {
    int components = inputs.componentCount();
    double usual = usualLogLength(components);
    double[] steps = new double[components + 1];
    Arrays.fill(steps, FIRST_STEP);
    steps[components] = LONGEST_STEP;
    double[] last = new double[components + 1];

    for (int step = 0; step < STEPS; step++) {
      cancellation.check();
      var likelihood = new MarginalLikelihood(new MaternKernel(parameters), inputs);
      double[] gradient = likelihood.gradient(likelihood.process(values.apply(likelihood, step)));
      addPriors(parameters, usualLogNoise, gradient);
      for (int p = 0; p <= components; p++) {
        double agreement = gradient[p] * last[p];
        steps[p] *= agreement > 0 ? GROWTH : agreement < 0 ? SHRINKAGE : 1;
        steps[p] = Math.min(LONGEST_STEP, steps[p]);
        last[p] = Math.signum(gradient[p]);
        double least = p < components ? usual - LOG_LENGTH_RANGE : LEAST_LOG_NOISE;
        double most = p < components ? usual + LOG_LENGTH_RANGE : MOST_LOG_NOISE;
        parameters[p] = Math.max(least, Math.min(most, parameters[p] + last[p] * steps[p]));
        last[p] = agreement < 0 ? 0 : last[p];
      }
    }
  }

  private static double[] start(int components, double logNoise) {
    double[] parameters = new double[components + 1];
    Arrays.fill(parameters, usualLogLength(components));
    parameters[components] = logNoise;
    return parameters;
  }

  private static double usualLogLength(int components) {
    return StrictMath.log(USUAL_LENGTH * Math.sqrt(components));
  }

  private static double commonLogLength(double[] parameters) {
    double common = 0;
    for (int c = 0; c + 1 < parameters.length; c++) {
      common += parameters[c] / (parameters.length - 1);
    }
    return common;
  }

  private static double logPosterior(double[] parameters, Inputs inputs, double[] values) {
    int components = parameters.length - 1;
    double common = commonLogLength(parameters);
    double sum =
        WarpedProcess.of(new MaternKernel(parameters), inputs, values).logLikelihood(values)
            + logNormal(common - usualLogLength(components), COMMON_VARIANCE)
            + logNormal(parameters[components] - USUAL_LOG_NOISE, NOISE_VARIANCE);
    for (int c = 0; c < components; c++) {
      sum += logNormal(parameters[c] - common, OWN_VARIANCE);
    }
    return sum;
  }

  private static double logNormal(double deviation, double variance) {
    return -deviation * deviation / (2 * variance);
  }

  private static void addPriors(double[] parameters, double usualLogNoise, double[] gradient) {
    int components = parameters.length - 1;
    double common = commonLogLength(parameters);
    double pull = (common - usualLogLength(components)) / (COMMON_VARIANCE * components);
    for (int c = 0; c < components; c++) {
      gradient[c] -= (parameters[c] - common) / OWN_VARIANCE + pull;
    }
    gradient[components] -= (parameters[components] - usualLogNoise) / NOISE_VARIANCE;
  }
}
