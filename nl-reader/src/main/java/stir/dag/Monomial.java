package stir.dag;

import static stir.dag.Curvatures.AFFINE;
import static stir.dag.Curvatures.CONCAVE;
import static stir.dag.Curvatures.CONVEX;
import static stir.dag.Curvatures.UNKNOWN;
import static stir.dag.Curvatures.signed;

/** The curvature of a product of powers, and of its logarithm, from that of its bases. */
final class Monomial {
  private double sign = 1;
  private int count;
  private int rising;
  private double total;
  private boolean undecided;

  // What the bases with positive and with negative exponents have in common, once made positive.
  private int ofRising = AFFINE;
  private int ofFalling = AFFINE;

  /** The curvature of a base that is the only one, and has the exponent 1. */
  private int plain;

  /** Whether a base is negative, so that its sign has gone into {@link #sign}. */
  private boolean flipped;

  void times(int curvature, Interval range, double exponent) {
    if (range.low == range.high) {
      sign *= Math.signum(Math.pow(range.low, exponent));
      return;
    }
    count++;
    total += exponent;
    plain = curvature;
    boolean whole = Vertex.isWhole(exponent);
    int ofMagnitude = UNKNOWN;
    if (range.low >= 0) {
      ofMagnitude = curvature;
    } else if (!whole) {
      // The root is defined where its base is not negative: on a convex set, if that is concave.
      ofMagnitude = (curvature & CONCAVE) != 0 ? curvature : UNKNOWN;
    } else if (range.high <= 0) {
      ofMagnitude = signed(-1, curvature);
      flipped = true;
      sign *= Vertex.isEven(exponent) ? 1 : -1;
    } else if (Vertex.isEven(exponent) && curvature == AFFINE) {
      ofMagnitude = CONVEX;
    }
    undecided |= ofMagnitude == UNKNOWN;
    if (exponent > 0) {
      rising++;
      ofRising &= ofMagnitude;
    } else {
      ofFalling &= ofMagnitude;
    }
  }

  void times(Monomial other) {
    sign *= other.sign;
    count += other.count;
    rising += other.rising;
    total += other.total;
    undecided |= other.undecided;
    ofRising &= other.ofRising;
    ofFalling &= other.ofFalling;
    plain = other.count > 0 ? other.plain : plain;
    flipped |= other.flipped;
  }

  int curvature() {
    if (Double.isNaN(sign)) {
      return UNKNOWN;
    }
    if (count == 0 || sign == 0) {
      return undecided ? UNKNOWN : AFFINE;
    }
    if (count == 1 && total == 1) {
      return signed(flipped ? -sign : sign, plain);
    }
    double rounding = (count - 1) * Vertex.EPSILON;
    boolean concave = rising == count && total <= 1 + rounding && (ofRising & CONCAVE) != 0;
    boolean convex =
        (ofFalling & CONCAVE) != 0
            && (rising == 0 || (rising == 1 && total >= 1 - rounding && (ofRising & CONVEX) != 0));
    return signed(sign, concave ? CONCAVE : convex ? CONVEX : UNKNOWN);
  }

  /** The logarithm is the sum of the exponents times the logarithms of the bases. */
  int logarithm() {
    if (undecided || !(sign > 0) || (ofRising & ofFalling & CONCAVE) == 0) {
      return UNKNOWN;
    }
    return rising == count ? CONCAVE : rising == 0 ? CONVEX : UNKNOWN;
  }
}
