package stir.dag;

/**
 * A closed range of numbers, whose ends may be infinite. Its arithmetic does not round outwards.
 */
final class Interval {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final Interval ALL = new Interval(-INFINITY, INFINITY);
  static final Interval ONE = new Interval(1, 1);

  final double low;
  final double high;

  Interval(double low, double high) {
    this.low = low;
    this.high = high;
  }

  boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  Interval times(Interval other) {
    double a = times(low, other.low);
    double b = times(low, other.high);
    double c = times(high, other.low);
    double d = times(high, other.high);
    return new Interval(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  Interval reciprocal() {
    if (low < 0 == high > 0) {
      return ALL;
    }
    return new Interval(high == 0 ? -INFINITY : 1 / high, low == 0 ? INFINITY : 1 / low);
  }

  Interval magnitude() {
    return new Interval(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
  }

  /** Returns the powers of those numbers that have one. */
  Interval power(double exponent) {
    if (exponent < 0) {
      return power(-exponent).reciprocal();
    }
    if (exponent == 1) {
      return this;
    }
    Interval base =
        Vertex.isEven(exponent)
            ? magnitude()
            : Vertex.isWhole(exponent) ? this : new Interval(Math.max(0, low), Math.max(0, high));
    return base.signedPower(exponent);
  }

  Interval signedPower(double exponent) {
    return new Interval(
        Math.copySign(Math.pow(Math.abs(low), exponent), low),
        Math.copySign(Math.pow(Math.abs(high), exponent), high));
  }
}
