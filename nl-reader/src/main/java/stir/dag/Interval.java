package stir.dag;

/**
 * A closed range of numbers, whose ends may be infinite. Its arithmetic rounds outwards, so far
 * that a result holds both the exact value and the one that an evaluation computes. An end of zero
 * is exact, since a result that underflows keeps its sign.
 */
final class Interval {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final Interval ALL = new Interval(-INFINITY, INFINITY);
  static final Interval ONE = new Interval(1, 1);

  /** The worst relative error: a rounded exponent times the logarithm of the result, up to 745. */
  private static final double ROUNDING = 0x1p-40;

  final double low;
  final double high;

  Interval(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /** Returns a number that is not above what was rounded to a value. */
  static double down(double value) {
    if (value <= 0) {
      return value == 0 ? 0 : value + ROUNDING * value - Double.MIN_NORMAL;
    }
    return Math.max(0, (1 - ROUNDING) * Math.min(value, Double.MAX_VALUE) - Double.MIN_NORMAL);
  }

  static double up(double value) {
    return 0 - down(-value);
  }

  private static Interval rounded(double low, double high) {
    return new Interval(down(low), up(high));
  }

  /** Returns the numbers that may have been rounded to one of these. */
  Interval widened() {
    return rounded(low, high);
  }

  boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  Interval times(Interval other) {
    double a = times(low, other.low);
    double b = times(low, other.high);
    double c = times(high, other.low);
    double d = times(high, other.high);
    return rounded(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : nonzero(a * b);
  }

  /** Undoes an underflow. */
  static double nonzero(double value) {
    return value == 0 ? Math.copySign(Double.MIN_VALUE, value) : value;
  }

  Interval reciprocal() {
    if (low < 0 == high > 0) {
      return ALL;
    }
    return rounded(high == 0 ? -INFINITY : 1 / high, low == 0 ? INFINITY : 1 / low);
  }

  Interval magnitude() {
    return new Interval(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
  }

  Interval nonnegative() {
    return new Interval(Math.max(0, low), Math.max(0, high));
  }

  Interval exp() {
    return rounded(Math.exp(low), nonzero(Math.exp(high)));
  }

  /** Returns the logarithms of those numbers that have one, or that have underflowed to zero. */
  Interval log() {
    return rounded(Math.log(Math.max(0, low)), Math.log(Math.max(Double.MIN_NORMAL, high)));
  }

  /** Returns the powers of those numbers that have one. */
  Interval power(double exponent) {
    if (exponent < 0) {
      return power(-exponent).reciprocal();
    }
    Interval base =
        Vertex.isEven(exponent) ? magnitude() : Vertex.isWhole(exponent) ? this : nonnegative();
    return base.signedPower(exponent);
  }

  /** Returns the powers of the magnitudes, with the signs of the numbers. */
  Interval signedPower(double exponent) {
    return exponent == 1 ? this : rounded(signedPower(low, exponent), signedPower(high, exponent));
  }

  private static double signedPower(double base, double exponent) {
    return base == 0 ? 0 : Math.copySign(nonzero(Math.pow(Math.abs(base), exponent)), base);
  }
}
