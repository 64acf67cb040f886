package stir.complementarity;

/**
 * The penalized Fischer-Burmeister function of Chen, Chen and Kanzow,
 *
 * <pre>
 *   phi(a, b) = t (a + b - sqrt(a^2 + b^2)) + (1 - t) max(a, 0) max(b, 0),
 * </pre>
 *
 * which is zero exactly when a and b are not negative and one of them is zero. An object holds the
 * result of its last evaluation.
 */
final class FischerBurmeister {
  private static final double T = 0.95;

  double value;
  double byVariable;
  double byRow;

  /** Evaluates "x in [lower, upper] complements f", nesting phi for two bounds. */
  void evaluate(double lower, double upper, double x, double f) {
    value = f;
    byVariable = 0;
    byRow = 1;
    if (upper < Double.POSITIVE_INFINITY) {
      apply(upper - x, -1);
    }
    if (lower > Double.NEGATIVE_INFINITY) {
      apply(x - lower, 1);
    }
  }

  /** Replaces the value v by sign phi(a, sign v), where a changes by sign with x. */
  private void apply(double a, double sign) {
    double b = sign * value;
    double root = Math.sqrt(a * a + b * b);
    // Each form is the one without cancellation.
    double plain = a + b > 0 ? 2 * a * b / (a + b + root) : a + b - root;
    double byA = T * (a > 0 ? b * b / (root * (root + a)) : root > 0 ? 1 - a / root : 1);
    double byB = T * (b > 0 ? a * a / (root * (root + b)) : root > 0 ? 1 - b / root : 1);
    value = T * plain;
    if (a > 0 && b > 0) {
      value += (1 - T) * a * b;
      byA += (1 - T) * b;
      byB += (1 - T) * a;
    }
    value *= sign;
    byVariable = byA + byB * byVariable;
    byRow *= byB;
  }
}
