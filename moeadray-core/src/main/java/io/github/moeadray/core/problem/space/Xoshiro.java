package io.github.moeadray.core.problem.space;

import java.util.random.RandomGenerator;

/**
 * The xoshiro256++ generator of Blackman and Vigna, seeded by SplitMix64. The JDK's own is in a
 * module that a runtime may lack, and its derived draws may change between releases; the draws that
 * the library uses are fixed here, so that a seed means the same on every JDK.
 */
public final class Xoshiro implements RandomGenerator {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long s0;
  private long s1;
  private long s2;
  private long s3;

  /** Starts the sequence of a seed. */
  public Xoshiro(long seed) {
    long counter = seed + GOLDEN_GAMMA;
    s0 = mix(counter);
    counter += GOLDEN_GAMMA;
    s1 = mix(counter);
    counter += GOLDEN_GAMMA;
    s2 = mix(counter);
    s3 = mix(counter + GOLDEN_GAMMA);
  }

  /** Returns the action that takes it back to its present place in the sequence. */
  public Runnable mark() {
    long[] state = {s0, s1, s2, s3};
    return () -> {
      s0 = state[0];
      s1 = state[1];
      s2 = state[2];
      s3 = state[3];
    };
  }

  /** The SplitMix64 finalizer: a bijection in which every input bit affects every output bit. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    long result = Long.rotateLeft(s0 + s3, 23) + s0;
    long shifted = s1 << 17;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = Long.rotateLeft(s3, 45);
    return result;
  }

  /** Scales 63 random bits; the bias, under bound / 2^63, is far below anything measurable. */
  @Override
  public long nextLong(long bound) {
    if (bound <= 0 || bound > Long.MAX_VALUE / 2) {
      return RandomGenerator.super.nextLong(bound);
    }
    return Math.multiplyHigh(nextLong() >>> 1, 2 * bound);
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }
}
