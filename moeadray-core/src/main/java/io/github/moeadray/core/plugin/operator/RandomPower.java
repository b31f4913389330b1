package io.github.moeadray.core.plugin.operator;

/**
 * Turns random bits into u^p or u^-p, for u uniform in (0, 1) and a fixed p from 0 to 1. Tables
 * over u's binary exponent and mantissa replace {@code pow}; the relative error is under 1e-5, and
 * under 1e-6 for the usual p = 1/21.
 */
final class RandomPower {
  private static final int MANTISSA_BITS = 52;
  private static final int CELL_BITS = 8;
  private static final int CELLS = 1 << CELL_BITS;
  private static final long BITS_OF_ONE = Double.doubleToLongBits(1);
  private static final int OCTAVES = MANTISSA_BITS + 1;

  // The entries for u^p, followed by those for u^-p.
  private final double[] octaves = new double[2 * OCTAVES];
  private final double[] mantissas = new double[2 * (CELLS + 1)];

  RandomPower(double p) {
    for (int k = 0; k < OCTAVES; k++) {
      octaves[k] = StrictMath.pow(2, -(k + 1) * p);
      octaves[OCTAVES + k] = 1 / octaves[k];
    }
    for (int k = 0; k <= CELLS; k++) {
      mantissas[k] = StrictMath.pow(1 + (double) k / CELLS, p);
      mantissas[CELLS + 1 + k] = 1 / mantissas[k];
    }
  }

  /**
   * Returns the power of the u that the top 52 bits spell, so the low bits are free for other use.
   *
   * @param inverse 0 for u^p, or 1 for u^-p; a number, since a random branch is slow
   */
  double of(long bits, int inverse) {
    long u = ((bits >>> 11) | 1) << 11;
    int octave = Long.numberOfLeadingZeros(u);
    long mantissa = u << (octave + 1);
    int cell = inverse * (CELLS + 1) + (int) (mantissa >>> (Long.SIZE - CELL_BITS));
    long rest = mantissa << CELL_BITS >>> (Long.SIZE - MANTISSA_BITS);
    double within = Double.longBitsToDouble(BITS_OF_ONE | rest) - 1;
    double low = mantissas[cell];
    return octaves[inverse * OCTAVES + octave] * (low + within * (mantissas[cell + 1] - low));
  }
}
