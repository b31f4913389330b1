package io.github.moeadray.core.model.regression;

/**
 * The terms of a quadratic: a constant, each input, the squares of the numbers, and the products of
 * their pairs if those are few.
 *
 * @param numbers how many of the first inputs are numbers, from 0 to 1
 * @param indicators how many inputs follow that are 0 or 1
 */
public record QuadraticTerms(int numbers, int indicators) {
  private static final int MOST_PAIRED = 12;
  // The usual sizes of coefficients, for an output whose range is 1.
  private static final double CONSTANT_SIZE = 100;
  private static final double OWN_SIZE = 5;
  private static final double PAIR_SIZE = 1;

  /** Returns the number of terms. */
  public int count() {
    return firstPair() + (numbers <= MOST_PAIRED ? numbers * (numbers - 1) / 2 : 0);
  }

  private int firstPair() {
    return 1 + 2 * numbers + indicators;
  }

  double[] of(double[] inputs) {
    double[] terms = new double[count()];
    int next = 0;
    terms[next++] = 1;
    for (double input : inputs) {
      terms[next++] = input - 0.5;
    }
    for (int i = 1; i <= numbers; i++) {
      terms[next++] = terms[i] * terms[i];
    }
    for (int i = 2; next < terms.length; i++) {
      for (int k = 1; k < i; k++) {
        terms[next++] = terms[i] * terms[k];
      }
    }
    return terms;
  }

  double usualSize(int term) {
    return term == 0 ? CONSTANT_SIZE : term < firstPair() ? OWN_SIZE : PAIR_SIZE;
  }
}
