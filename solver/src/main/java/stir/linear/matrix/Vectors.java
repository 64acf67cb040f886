package stir.linear.matrix;

import java.util.Arrays;
import stir.parallel.Loop;

/** Dense vector operations. Threads share the long ones, and sums run in a fixed order. */
public final class Vectors {
  /** The spacing of doubles just above 1. */
  public static final double EPSILON = 0x1p-52;

  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return new Loop() {
      @Override
      protected double run(int from, int to) {
        return dot(a, b, from, to);
      }
    }.over(a.length);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    // Four running sums hide the latency of the additions.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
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
  public static double largest(double[] a, int first, int end) {
    return new Loop() {
      @Override
      protected double run(int from, int to) {
        return largestIn(a, first + from, first + to);
      }
    }.largestOver(end - first);
  }

  private static double largestIn(double[] a, int from, int to) {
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
    combine(y, factor, a, y, a.length);
  }

  /** Sets {@code result = a + factor b}. */
  public static void combine(double[] a, double factor, double[] b, double[] result) {
    combine(a, factor, b, result, result.length);
  }

  private static void combine(double[] a, double factor, double[] b, double[] result, int count) {
    new Loop() {
      @Override
      protected double run(int from, int to) {
        combine(a, factor, b, result, from, to);
        return 0;
      }
    }.over(count);
  }

  private static void combine(
      double[] a, double factor, double[] b, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a[i] + factor * b[i];
    }
  }

  /** Sets {@code result = factor a}. */
  public static void scale(double factor, double[] a, double[] result) {
    new Loop() {
      @Override
      protected double run(int from, int to) {
        scale(factor, a, result, from, to);
        return 0;
      }
    }.over(result.length);
  }

  private static void scale(double factor, double[] a, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = factor * a[i];
    }
  }

  /** Copies a range with the opposite signs. */
  public static void negate(double[] a, int first, double[] result, int place, int count) {
    new Loop() {
      @Override
      protected double run(int from, int to) {
        negate(a, first, result, place, from, to);
        return 0;
      }
    }.over(count);
  }

  private static void negate(double[] a, int first, double[] result, int place, int from, int to) {
    for (int i = from; i < to; i++) {
      result[place + i] = -a[first + i];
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
    divide(a, divisors, a);
  }

  /** Sets {@code result[i] = a[i] / b[i]}. */
  public static void divide(double[] a, double[] b, double[] result) {
    new Loop() {
      @Override
      protected double run(int from, int to) {
        divide(a, b, result, from, to);
        return 0;
      }
    }.over(result.length);
  }

  private static void divide(double[] a, double[] b, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a[i] / b[i];
    }
  }

  /** Sets {@code result[i] = a[i] b[i]}. */
  public static void multiply(double[] a, double[] b, double[] result) {
    new Loop() {
      @Override
      protected double run(int from, int to) {
        multiply(a, b, result, from, to);
        return 0;
      }
    }.over(result.length);
  }

  private static void multiply(double[] a, double[] b, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a[i] * b[i];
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
    new Loop() {
      @Override
      protected double run(int from, int to) {
        gather(a, entries, result, from, to);
        return 0;
      }
    }.over(entries.length);
  }

  private static void gather(double[] a, int[] entries, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a[entries[i]];
    }
  }

  /** Sets {@code result[entries[k]] = a[k]}. */
  public static void scatter(double[] a, int[] entries, double[] result) {
    for (int k = 0; k < entries.length; k++) {
      result[entries[k]] = a[k];
    }
  }

  public static boolean isFinite(double[] a) {
    return new Loop() {
          @Override
          protected double run(int from, int to) {
            return zeroIfFinite(a, from, to);
          }
        }.over(a.length)
        == 0;
  }

  private static double zeroIfFinite(double[] a, int from, int to) {
    double sum = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      sum += (0 * a[i] + 0 * a[i + 1]) + (0 * a[i + 2] + 0 * a[i + 3]);
    }
    for (; i < to; i++) {
      sum += 0 * a[i];
    }
    return sum;
  }

  /** Replaces NaN and infinite entries by zero. */
  public static void dropUndefined(double[] a) {
    if (isFinite(a)) {
      return;
    }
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
    return new Loop() {
      @Override
      protected double run(int from, int to) {
        return sumOfMagnitudes(a, from, to);
      }
    }.over(a.length);
  }

  private static double sumOfMagnitudes(double[] a, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += Math.abs(a[i]);
    }
    return sum;
  }
}
