package stir.verify;

import java.util.Arrays;
import java.util.BitSet;
import stir.linear.KktSolver;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.ShiftBracket;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * The Lagrangian's Hessian on the directions that keep to the active bounds and rows of a point.
 * Each of those resists by its multiplier over its distance, as in a barrier, so one whose
 * multiplier vanishes is free. Or else those of a face are held, and the others are free.
 */
final class ReducedHessian implements AutoCloseable {
  /** Curvature below this share of its terms may be all rounding error. */
  static final double LOST = 1e-14;

  /** A distance below this share of a size counts as that share. */
  private static final double NEAREST = 1e-8;

  /** The curvature of a variable that has none, and the give of a row, against the largest. */
  private static final double SLIGHT = 1e-10;

  private static final double LARGEST_SHIFT = 1e3;
  private static final int INVERSE_ITERATIONS = 12;
  private static final int MOST_CORRECTIONS = 8;

  /** The size of each variable's terms in the Hessian, of which shifts are multiples. */
  final double[] metric;

  private final Vicinity vicinity;
  private final Limits limits;
  private final double scale;
  private final KktMatrix matrix;
  private final KktSolver solver;
  private final double[] resistance;
  private final double[] rhs;
  private final double[] solution;

  /** Takes a matrix that holds the Hessian at a point nearby. */
  ReducedHessian(Vicinity vicinity, SymmetricMatrix hessian, Limits limits, LinearAlgebra algebra) {
    this.vicinity = vicinity;
    this.limits = limits;
    double[] sizes = vicinity.sizes;
    matrix = new KktMatrix(hessian, vicinity.at.jacobian.blank());
    metric = new double[sizes.length];
    hessian.termSizes(sizes, metric);
    double largest = Double.MIN_NORMAL / SLIGHT / SLIGHT;
    for (int j = 0; j < sizes.length; j++) {
      largest = Math.max(largest, (metric[j] + Math.abs(vicinity.at.gradient[j])) * sizes[j]);
      metric[j] /= sizes[j];
    }
    scale = largest;
    resistance = new double[sizes.length];
    resistByMultipliers();
    rhs = new double[matrix.size()];
    solution = new double[matrix.size()];
    solver = algebra.kkt(matrix);
  }

  /** Lets each limit resist as in a barrier, from the next factorization on. */
  void resistByMultipliers() {
    for (int j = 0; j < metric.length; j++) {
      double slope = vicinity.reduced[j];
      double distance = limits.box.distanceDownhill(j, vicinity.at.x[j], slope);
      double barrier = Math.abs(slope) / Math.max(distance, NEAREST * vicinity.sizes[j]);
      resist(j, limits.box.isEquality(j), barrier);
    }
    for (int i = 0; i < vicinity.duals.length; i++) {
      double size = vicinity.at.jacobian.largestTerm(i, vicinity.sizes);
      double slack = Math.max(limits.rowBounds.distance(i, vicinity.at.rows[i]), NEAREST * size);
      holdRow(i, limits.rowBounds.isEquality(i) ? 0 : slack / Math.abs(vicinity.duals[i]));
    }
  }

  /** Holds the limits of a face and frees the others, from the next factorization on. */
  void keepTo(BitSet face) {
    for (int j = 0; j < metric.length; j++) {
      resist(j, face.get(j), 0);
    }
    for (int i = 0; i < vicinity.duals.length; i++) {
      holdRow(i, face.get(metric.length + i) ? 0 : Double.POSITIVE_INFINITY);
    }
  }

  private void resist(int j, boolean held, double otherwise) {
    double unit = scale / vicinity.sizes[j] / vicinity.sizes[j];
    resistance[j] = (held ? unit / SLIGHT : otherwise) + (metric[j] == 0 ? SLIGHT * unit : 0);
  }

  private void holdRow(int i, double leastGive) {
    double size = vicinity.at.jacobian.largestTerm(i, vicinity.sizes);
    double give = Math.max(SLIGHT * size * size / scale, leastGive);
    boolean holds = give > 0 && give < Double.POSITIVE_INFINITY;
    matrix.jacobian.setRow(i, holds ? 1 : 0, vicinity.at.jacobian);
    matrix.rowDiagonal[i] = holds ? give : 1;
  }

  /** Takes the Hessian at a point from now on. */
  void evaluateAt(double[] point) {
    vicinity.hessian(point, matrix.hessian);
  }

  /** Returns whether the Hessian, plus a multiple of the metric, less a diagonal, is definite. */
  boolean isDefinite(double shift, double[] margins) {
    Vectors.combine(resistance, shift, metric, matrix.diagonal);
    Vectors.add(-1, margins, matrix.diagonal);
    return solver.factor() == Inertia.CORRECT;
  }

  boolean isDefinite(double shift) {
    return !Double.isNaN(shift) && isDefinite(shift, new double[0]);
  }

  /** Factors with a shift from this one up that makes it definite, and returns that, or NaN. */
  double factorFrom(double least) {
    for (double shift = least; shift < LARGEST_SHIFT; shift *= 100) {
      if (isDefinite(shift)) {
        return shift;
      }
    }
    return Double.NaN;
  }

  /** Returns about the least shift from this one up that makes it definite, or NaN. */
  double leastShift(double negligible) {
    double shift = factorFrom(negligible);
    if (!(shift > negligible)) {
      return shift;
    }
    ShiftBracket bracket = new ShiftBracket(shift, shift / 100);
    while (bracket.isOpen()) {
      bracket.record(isDefinite(bracket.next()));
    }
    return bracket.least();
  }

  /**
   * Returns the direction of the most negative curvature, or null if there is none.
   *
   * @param negligible the share of the metric below which curvature does not count
   */
  double[] negativeCurvature(double negligible, double[] guess) {
    double shift = leastShift(negligible);
    if (!(shift > negligible && isDefinite(shift))) {
      return null;
    }
    double[] direction = guess.clone();
    for (int k = 0; k < INVERSE_ITERATIONS; k++) {
      Vectors.multiply(metric, direction, direction);
      direction = solve(direction, new double[0]);
      Vectors.scale(1 / vicinity.length(direction), direction, direction);
    }
    return Vectors.isFinite(direction) ? direction : null;
  }

  double curvatureAlong(double[] direction) {
    double[] product = new double[direction.length];
    matrix.hessian.multiply(direction, product);
    return Vectors.dot(direction, product);
  }

  /** Returns the step that would cause these slopes and these changes in the active rows. */
  double[] solve(double[] slopes, double[] rowChanges) {
    int n = metric.length;
    Arrays.fill(rhs, 0);
    System.arraycopy(slopes, 0, rhs, 0, slopes.length);
    System.arraycopy(rowChanges, 0, rhs, n, rowChanges.length);
    Vectors.dropUndefined(rhs);
    solver.refine(rhs, solution, SLIGHT);
    return Arrays.copyOf(solution, n);
  }

  /**
   * Returns a point brought back to the active rows, by steps with the last factorization.
   *
   * @param descents how many of the steps also go down the Lagrangian
   */
  double[] corrected(double[] from, int descents) {
    double[] point = from;
    double last = Double.POSITIVE_INFINITY;
    int count = descents + (matrix.rowDiagonal.length > 0 ? MOST_CORRECTIONS : 0);
    for (int k = 0; k < count && last > Accuracy.ROUNDING; k++) {
      double[] slopes = k < descents ? vicinity.slopeChanges(point) : new double[0];
      double[] step = solve(slopes, vicinity.rowChanges(point));
      double length = vicinity.length(step);
      if (!(length < last)) {
        break;
      }
      last = k + 1 == descents ? Double.POSITIVE_INFINITY : length;
      Vectors.combine(point, -1, step, step);
      point = vicinity.box.clamp(step);
    }
    return point;
  }

  @Override
  public void close() {
    solver.close();
  }
}
