package stir.dag;

import java.util.BitSet;

/**
 * The values of a sum of integer variables: a constant plus the multiples of the greatest common
 * divisor of the weights. No narrowing of bounds shows that 6 a - 4 b cannot be 1.
 */
final class Lattice {
  /** A remainder below this share of a weight is what Euclid's algorithm has made of rounding. */
  private static final double NO_REMAINDER = 1e-10;

  private Lattice() {}

  /** Returns whether an affine sum has no value in a range, since its free terms are integers. */
  static boolean misses(Vertex sum, double low, double high, Ranges ranges, BitSet integers) {
    double divisor = 0;
    double widest = 0;
    double fixed = sum.constant;
    double size = Math.abs(fixed);
    for (int k = 0; k < sum.operands.length; k++) {
      int j = sum.operands[k].id;
      if (ranges.lows[j] == ranges.highs[j]) {
        fixed += sum.numbers[k] * ranges.lows[j];
        size += Math.abs(sum.numbers[k] * ranges.lows[j]);
        continue;
      }
      widest = Math.max(widest, Math.abs(sum.numbers[k]));
      divisor = integers.get(j) ? gcd(divisor, Math.abs(sum.numbers[k]), widest) : 0;
      if (divisor <= high - low) {
        return false;
      }
    }
    if (divisor == 0) {
      return false;
    }
    divisor = widest / Math.rint(widest / divisor);
    for (int k = 0; k < sum.operands.length; k++) {
      int j = sum.operands[k].id;
      if (ranges.lows[j] < ranges.highs[j]) {
        double steps = sum.numbers[k] / divisor;
        if (Math.abs(steps - Math.rint(steps)) > 4 * Vertex.EPSILON * Math.abs(steps)) {
          return false;
        }
        // Far out, a weight's rounding adds up. Where there is no end, the weights count as exact.
        double reach = Math.max(Math.abs(ranges.lows[j]), Math.abs(ranges.highs[j]));
        size +=
            steps * divisor == sum.numbers[k] || reach == Interval.INFINITY ? 0 : widest * reach;
      }
    }
    double error = sum.rounding() * (size + Math.abs(low) + Math.abs(high));
    return Math.ceil((low - fixed - error) / divisor)
        > Math.floor((high - fixed + error) / divisor);
  }

  private static double gcd(double a, double b, double size) {
    double larger = Math.max(a, b);
    double smaller = Math.min(a, b);
    while (smaller > NO_REMAINDER * size) {
      double remainder = Math.abs(larger - smaller * Math.rint(larger / smaller));
      larger = smaller;
      smaller = remainder;
    }
    return larger;
  }
}
