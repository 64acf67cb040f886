package stir.derivatives;

/** A sum that keeps its rounding errors (Knuth's two-sum) and the size of what went into it. */
final class Sum {
  private double total;
  private double error;
  private double magnitude;

  /** Returns what is lost when a + b is rounded to sum. */
  static double roundoff(double a, double b, double sum) {
    double virtual = sum - a;
    return (a - (sum - virtual)) + (b - virtual);
  }

  /** Returns the total corrected by its error, which is NaN once the total has overflowed. */
  static double corrected(double total, double error) {
    return Double.isFinite(total) ? total + error : total;
  }

  void clear() {
    total = 0;
    error = 0;
    magnitude = 0;
  }

  /** Adds a term that is itself the sum of terms of this magnitude. */
  void add(double term, double size) {
    double sum = total + term;
    error += roundoff(total, term, sum);
    total = sum;
    magnitude += size;
  }

  void add(Sum other) {
    add(other.total, other.magnitude);
    error += other.error;
  }

  /** Adds the products of two arrays, over the length of the first. */
  void addProducts(double[] weights, double[] terms) {
    double sum = total;
    double lost = error;
    double size = magnitude;
    for (int i = 0; i < weights.length; i++) {
      double term = weights[i] * terms[i];
      double next = sum + term;
      lost += roundoff(sum, term, next);
      sum = next;
      size += Math.abs(term);
    }
    total = sum;
    error = lost;
    magnitude = size;
  }

  /** Adds a range of a sparse row times a vector. */
  void addProducts(int from, int to, int[] columns, double[] coefficients, double[] vector) {
    double sum = total;
    double lost = error;
    double size = magnitude;
    for (int k = from; k < to; k++) {
      double term = coefficients[k] * vector[columns[k]];
      double next = sum + term;
      lost += roundoff(sum, term, next);
      sum = next;
      size += Math.abs(term);
    }
    total = sum;
    error = lost;
    magnitude = size;
  }

  double value() {
    return corrected(total, error);
  }

  double magnitude() {
    return magnitude;
  }
}
