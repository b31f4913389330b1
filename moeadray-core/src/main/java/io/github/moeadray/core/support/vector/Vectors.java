package io.github.moeadray.core.support.vector;

/** Arithmetic on arrays of equal length, without the copies that Commons Math's vectors make. */
public final class Vectors {
  private Vectors() {}

  /** Returns the scalar product. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns the plain sum, whose every bit Java specifies, unlike that of a stream's. */
  public static double sum(double[] a) {
    double sum = 0;
    for (double entry : a) {
      sum += entry;
    }
    return sum;
  }

  /** Adds a multiple of a vector to a sum. */
  public static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** Returns a new array of each row's scalar product with a vector. */
  public static double[] products(double[][] rows, double[] vector) {
    double[] products = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      products[k] = dot(rows[k], vector);
    }
    return products;
  }

  /** Returns the Euclidean length. */
  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns a new array of {@code a + factor * b}. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    add(sum, factor, b);
    return sum;
  }

  /** Returns a new array of {@code factor * a}. */
  public static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** Returns a new array of {@code a - b}. */
  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }
}
