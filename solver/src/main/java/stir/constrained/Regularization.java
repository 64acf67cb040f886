package stir.constrained;

import stir.linear.kkt.Inertia;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * What is added to the diagonal of a Newton system.
 *
 * <ul>
 *   <li>The shift makes the inertia correct. Each variable gets the same share of what its row of W
 *       + Sigma lacks of diagonal dominance, so that negative curvature in one place does not slow
 *       the others. A share of 1 is always enough.
 *   <li>The damping follows steps that had to be shortened, as in Levenberg and Marquardt's method.
 *   <li>Delta is for dependent rows.
 *   <li>A further delta, in proportion to mu, keeps the multipliers bounded where the rows leave no
 *       interior.
 * </ul>
 */
final class Regularization {
  private static final double FIRST_SHARE = 1e-4;
  private static final double SMALLEST_SHARE = 1e-20;
  private static final double LARGEST_SHARE = 1e40;

  /** The factor by which a shift grows and the damping decays. The paper's 8 overshoots. */
  private static final double GROWTH = 4;

  /** A variable that lacks nothing gets this share of the mean, in case its row is zero. */
  private static final double FLOOR = 1e-2;

  /** One step raises the damping by at most this factor, and a share of the next kind ends it. */
  private static final double LARGEST_CUT = 100;

  private static final double NEGLIGIBLE = 4e-3;

  /** Delta for mu = 1, and the further delta per unit of mu. */
  private static final double DELTA = 1e-8;

  /** The shift of each variable for a share of 1; null while none has been needed. */
  double[] shape;

  double share;
  private double lastShare;
  private double damping;
  private double delta;
  private double mu;
  private double deltaPerMu = DELTA;
  private final SymmetricMatrix hessian;
  private final double[] curvature;
  private final boolean bounded;

  /** Takes W and Sigma, whose values will change, and whether there are any bounds. */
  Regularization(SymmetricMatrix hessian, double[] curvature, boolean bounded) {
    this.hessian = hessian;
    this.curvature = curvature;
    this.bounded = bounded;
  }

  /** Begins a new matrix, without a shift. */
  void reset(double newMu) {
    lastShare = share > 0 ? share : lastShare;
    share = 0;
    delta = 0;
    shape = null;
    mu = Math.min(1, newMu + Double.MIN_NORMAL);
  }

  double onVariable(int j) {
    return share == 0 ? damping : damping + share * shape[j];
  }

  double onRows() {
    return delta + (bounded ? deltaPerMu * mu : 0);
  }

  /** Returns the largest shift of a variable. */
  double shift() {
    return share == 0 ? 0 : share * Vectors.largest(shape);
  }

  boolean isDamped() {
    return damping > 0;
  }

  /** Answers a wrong inertia, and returns false if nothing is left to try. */
  boolean raise(Inertia inertia, boolean hasRows) {
    double least = DELTA * Math.pow(mu, 0.25);
    if (inertia == Inertia.SINGULAR && hasRows && (delta == 0 || (share == 0 && delta < DELTA))) {
      // Beside large multipliers, the least delta may be lost in rounding.
      delta = delta == 0 ? least : 100 * DELTA;
    } else if (share == 0) {
      delta = Math.min(delta, least);
      shape = deficits();
      share = lastShare == 0 ? FIRST_SHARE : Math.max(SMALLEST_SHARE, lastShare / 3);
    } else {

      share *= lastShare == 0 || share > 1e5 * lastShare ? 100 : GROWTH;
    }
    return share < LARGEST_SHARE;
  }

  private double[] deficits() {
    int n = hessian.size();
    double[] deficits = new double[n];
    hessian.termSizes(Vectors.filled(n, 1), deficits);
    double[] diagonal = hessian.diagonal();
    for (int j = 0; j < n; j++) {
      deficits[j] = Math.max(0, deficits[j] - Math.abs(diagonal[j]) - diagonal[j] - curvature[j]);
    }
    double mean = Vectors.sumOfMagnitudes(deficits) / n;
    double floor = mean > 0 ? FLOOR * mean : 1;
    for (int j = 0; j < n; j++) {
      deficits[j] += floor;
    }
    return deficits;
  }

  /**
   * Hears how a step fared.
   *
   * @param cut how many times longer the bounds would have let it be
   * @param natural the curvature that the step met on average: its decrease over its squared length
   */
  void follow(double cut, double natural) {
    if (cut > 1 && Departure.DAMPING.isOn) {
      damping = Math.max(damping, natural * (Math.min(cut, LARGEST_CUT) - 1));
    } else {
      damping = damping > NEGLIGIBLE * natural ? damping / GROWTH : 0;
    }
  }

  /** Near a solution, only Newton's own step shows how far it is. */
  void undamp() {
    damping = 0;
  }

  /** Divides the further delta by ten, after it has kept a violation from falling. */
  void reduceDelta() {
    deltaPerMu /= 10;
  }
}
