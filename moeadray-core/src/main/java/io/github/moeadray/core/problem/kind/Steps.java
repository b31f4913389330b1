package io.github.moeadray.core.problem.kind;

import io.github.moeadray.core.support.check.Checks;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The values of a stepped variable. Each is the double nearest to the decimal {@code lower + level
 * * step}, so that it prints as a person would type it. A search sees only the levels.
 *
 * @param count the number of steps, and so the last level
 * @param last the value of the last level
 */
public record Steps(BigDecimal first, BigDecimal step, long count, double last)
    implements Serializable {
  private static final long MOST = 1_000_000_000;

  // The part of a step by which a number may miss a value and still mean it, as 0.1 + 0.2 does.
  private static final double SLACK = 1e-6;

  /**
   * Returns the steps between ordered bounds, refusing a step that is too small or not positive.
   */
  public static Steps of(String name, double lower, double upper, double step) {
    String item = "The step of '" + name + "'";
    if (Checks.finite(item, step) <= 0) {
      throw Checks.refusal(item, step, "use a positive one");
    }
    BigDecimal first = shortest(lower);
    BigDecimal size = shortest(step);
    double fitting =
        shortest(upper).subtract(first).divide(size, MathContext.DECIMAL128).doubleValue();
    if (fitting > MOST || step < 8 * Math.ulp(Math.max(Math.abs(lower), Math.abs(upper)))) {
      throw Checks.refusal(
          item, step, "that is too fine for its range, so use a larger one or real()");
    }
    long count = (long) (fitting + SLACK);
    // A step such as 1.0 / 3 has no exact decimal, and must still end on the bound.
    double last = count > 0 && fitting - count < SLACK ? upper : at(first, size, count);
    return new Steps(first, size, count, last);
  }

  /** Returns whether every value is an {@code int}. */
  public boolean areInts() {
    return isInt(first.doubleValue()) && isInt(last) && (count == 0 || step.scale() <= 0);
  }

  private static boolean isInt(double value) {
    return value == (int) value;
  }

  /** Returns the value of a level. */
  public double valueAt(long level) {
    return level == count ? last : at(first, step, level);
  }

  /** Returns the level nearest to a number. */
  public long levelOf(double number) {
    // Halves cannot overflow.
    double level = (number / 2 - first.doubleValue() / 2) / (step.doubleValue() / 2);
    return Math.max(0, Math.min(count, Math.round(level)));
  }

  /** Returns the value that a number means, allowing for rounding; NaN if it is none. */
  public double snap(double number) {
    double nearest = valueAt(levelOf(number));
    double slack = Math.max(SLACK * step.doubleValue(), Math.ulp(nearest));
    return Math.abs(number - nearest) <= slack ? nearest : Double.NaN;
  }

  private static double at(BigDecimal first, BigDecimal step, long level) {
    return first.add(step.multiply(BigDecimal.valueOf(level))).doubleValue();
  }

  /** Returns the decimal that the user typed; {@code Double.toString} differs between JDKs. */
  private static BigDecimal shortest(double number) {
    var exact = new BigDecimal(number);
    BigDecimal rounded;
    int digits = 0;
    do {
      rounded = exact.round(new MathContext(++digits, RoundingMode.HALF_EVEN));
    } while (rounded.doubleValue() != number);
    return rounded;
  }
}
