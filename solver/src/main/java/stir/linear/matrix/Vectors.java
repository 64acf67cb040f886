package stir.linear.matrix;

import java.util.Arrays;

/** Dense vector operations. Sums run in a fixed order. */
public final class Vectors {
  /** The spacing of doubles just above 1. */
  public static final double EPSILON = 0x1p-52;

  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    // Four running sums hide the latency of the additions.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Returns the sum of {@code weights[i] a[i] b[i]}. */
  public static double dot(double[] a, double[] weights, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * weights[i] * b[i];
    }
    return sum;
  }

  /** Returns a number less the products {@code a[i] b[i]} over a range. */
  public static double remainder(double number, double[] a, double[] b, int from, int to) {
    double rest = number;
    for (int i = from; i < to; i++) {
      rest -= a[i] * b[i];
    }
    return rest;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns the largest magnitude, passing over NaN. */
  public static double largest(double[] a) {
    return largest(a, 0, a.length);
  }

  /** Returns the largest magnitude in a range, passing over NaN. */
  public static double largest(double[] a, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      if (Math.abs(a[i]) > largest) {
        largest = Math.abs(a[i]);
      }
    }
    return largest;
  }

  /** Adds {@code factor a} to y. */
  public static void add(double factor, double[] a, double[] y) {
    for (int i = 0; i < a.length; i++) {
      y[i] += factor * a[i];
    }
  }

  /** Sets {@code result = a + factor b}. */
  public static void combine(double[] a, double factor, double[] b, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] + factor * b[i];
    }
  }

  /** Sets {@code result = factor a}. */
  public static void scale(double factor, double[] a, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = factor * a[i];
    }
  }

  /** Copies a range with the opposite signs. */
  public static void negate(double[] from, int first, double[] to, int place, int count) {
    for (int i = 0; i < count; i++) {
      to[place + i] = -from[first + i];
    }
  }

  /** Adds {@code weights[i] a[i]} to each {@code y[i]}. */
  public static void addProduct(double[] weights, double[] a, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] += weights[i] * a[i];
    }
  }

  /** Copies a vector into another of the same size. */
  public static void copy(double[] from, double[] to) {
    if (from.length != to.length) {
      throw new IllegalArgumentException(from.length + " entries do not fit " + to.length);
    }
    System.arraycopy(from, 0, to, 0, from.length);
  }

  /** Divides each entry by that of another vector. */
  public static void divide(double[] a, double[] divisors) {
    for (int i = 0; i < a.length; i++) {
      a[i] /= divisors[i];
    }
  }

  public static double[] filled(int size, double value) {
    double[] vector = new double[size];
    Arrays.fill(vector, value);
    return vector;
  }

  /** Returns the listed entries. */
  public static double[] gather(double[] a, int[] entries) {
    double[] result = new double[entries.length];
    gather(a, entries, result);
    return result;
  }

  /** Sets {@code result[k] = a[entries[k]]}. */
  public static void gather(double[] a, int[] entries, double[] result) {
    for (int k = 0; k < entries.length; k++) {
      result[k] = a[entries[k]];
    }
  }

  /** Sets {@code result[entries[k]] = a[k]}. */
  public static void scatter(double[] a, int[] entries, double[] result) {
    for (int k = 0; k < entries.length; k++) {
      result[entries[k]] = a[k];
    }
  }

  public static boolean isFinite(double[] a) {
    for (double entry : a) {
      if (!(Math.abs(entry) <= Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces NaN and infinite entries by zero. */
  public static void dropUndefined(double[] a) {
    for (int i = 0; i < a.length; i++) {
      if (!(Math.abs(a[i]) <= Double.MAX_VALUE)) {
        a[i] = 0;
      }
    }
  }

  /** Returns a fixed pseudo-random number in [-1, 1) for each index. */
  public static double noise(long index) {
    long z = (index + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return (z >> 11) * 0x1p-52;
  }

  public static double sumOfMagnitudes(double[] a) {
    double sum = 0;
    for (double entry : a) {
      sum += Math.abs(entry);
    }
    return sum;
  }
}
