package stir.minimize;

import java.util.Arrays;
import stir.box.Box;
import stir.linear.iterative.Lanczos;
import stir.linear.matrix.ShiftBracket;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.problem.Objective;

/**
 * An interior point x with the quadratic model psi(s) = g's + s'(H + C)s / 2 around it, and the
 * directions that a step is made of: the Newton step and, where H + C is indefinite, a direction of
 * negative curvature. There the Newton step is that of H + C + shift D^2.
 */
final class LocalModel {
  /**
   * The first shift ever tried, relative to the scaled gradient. Later searches begin below the
   * last.
   */
  private static final double FIRST_SHIFT = 1e-3;

  private static final double SHIFT_DECAY = 0.125;
  private static final double SHIFT_GROWTH = 4;
  private static final double SMALLEST_SHIFT = 1e-20;
  private static final double LARGEST_SHIFT = 1e100;

  /** A step this many times longer than x comes from a matrix that is singular but for rounding. */
  private static final double ABSURD = 1e10;

  /** The rounding error of a value, in units of the summed magnitudes of its terms. */
  private static final double NOISE = 8 * Vectors.EPSILON;

  final Objective objective;
  final Box box;
  final double[] x;
  final double[] gradient;
  final double[] metric;
  final double[] curvature;
  final double[] newton;
  final ColemanLiScaling scaling;
  private final SymmetricSolver solver;
  private final boolean constantHessian;
  private final double[] diagonal;
  private final double[] rhs;
  private final double[] product;
  private final double[] trialGradient;
  private double[] negative;
  private double value;
  private double magnitude;
  private double shift;
  private double lastShift;
  private double damping;
  private boolean hasHessian;
  private boolean hasNegative;
  private boolean built;

  /** Takes over x, which must be strictly inside the box and have a value and a gradient. */
  LocalModel(Objective objective, SymmetricSolver solver, boolean constantHessian, double[] x) {

    this.objective = objective;
    scaling = new ColemanLiScaling(objective, constantHessian);
    this.solver = solver;
    this.constantHessian = constantHessian;
    this.x = x;
    box = objective.box();
    gradient = new double[x.length];
    metric = new double[x.length];
    curvature = new double[x.length];
    newton = new double[x.length];
    diagonal = new double[x.length];
    rhs = new double[x.length];
    product = new double[x.length];
    trialGradient = new double[x.length];
    refresh();
  }

  /** Evaluates at x again, after the objective or x has changed. */
  void refresh() {
    value = objective.value(x);
    magnitude = objective.magnitude();
    objective.gradient(x, gradient);
    built = false;
  }

  /** Returns the gradient at a trial point, in a vector that the next call overwrites. */
  double[] gradientAt(double[] point) {
    objective.gradient(point, trialGradient);
    return trialGradient;
  }

  /** Moves to the point of the last {@link #gradientAt}. */
  void moveTo(double[] point, double pointValue) {
    Vectors.copy(point, x);
    Vectors.copy(trialGradient, gradient);
    value = pointValue;
    magnitude = objective.magnitude();
    built = false;
  }

  double value() {
    return value;
  }

  /** Returns the size of the rounding error in the value. */
  double noise() {
    return NOISE * magnitude;
  }

  /** Returns what a Newton step with the matrix at hand would gain from a point nearby. */
  double predictedDecreaseAt(double[] point) {
    objective.gradient(point, rhs);
    for (int j = 0; j < rhs.length; j++) {
      rhs[j] = box.distanceDownhill(j, point[j], rhs[j]) == 0 ? 0 : rhs[j];
    }
    return isFactored() && solve(rhs, product)
        ? Math.abs(Vectors.dot(rhs, product)) / 2
        : Double.POSITIVE_INFINITY;
  }

  /** Returns whether the Newton step is the model's own minimizer, with no shift. */
  boolean isConvex() {
    return shift == 0 && !hasNegative;
  }

  /** Returns the decrease that the Newton step predicts. */
  double newtonDecrease() {
    return -Vectors.dot(gradient, newton) / 2;
  }

  /** Returns a direction of negative curvature, or null. */
  double[] negativeCurvature() {
    return hasNegative ? negative : null;
  }

  /** Makes the next builds shift by at least this much, as a small trust region would. */
  void damp(double leastShift) {
    damping = leastShift;
  }

  /** Computes the model at x, unless that is done. */
  void build() {
    if (built) {
      return;
    }
    built = true;
    if (!(constantHessian && hasHessian)) {
      objective.updateHessian(x);
      hasHessian = true;
    }
    scaling.fill(x, gradient, metric, curvature);
    hasNegative = false;
    shift = damping < LARGEST_SHIFT ? damping : 0;
    boolean indefinite = false;
    for (int failures = 0; !solveShifted(); failures++) {
      indefinite = true;
      shift = nextShift(failures);
      if (!(shift < LARGEST_SHIFT)) {
        steepestDescent(newton);
        return;
      }
    }
    if (indefinite) {
      lastShift = shift;
      if (solver.isDirect()) {
        iterateInversely(1);
      }
    }
  }

  /** Returns whether the solver holds a factorization, which it does unless no shift helped. */
  boolean isFactored() {
    return shift < LARGEST_SHIFT;
  }

  private boolean solveShifted() {
    if (!factorWith(shift)) {
      return false;
    }
    Vectors.scale(-1, gradient, rhs);
    if (solver.solve(rhs, newton, scaling.forcing())) {

      double length = Vectors.norm(newton);
      return length <= ABSURD * Math.max(1, Vectors.norm(x)) && newtonDecrease() >= 0;
    }
    Vectors.copy(newton, negativeBuffer());
    hasNegative = Vectors.isFinite(negative);
    return false;
  }

  private double nextShift(int failures) {
    double next;
    if (failures > 0) {
      next = shift * (lastShift > 0 && failures < 4 ? SHIFT_GROWTH : 10);
    } else if (lastShift > 0) {
      next = Math.max(lastShift * SHIFT_DECAY, SHIFT_GROWTH * shift);
    } else {
      steepestDescent(rhs);
      next = Math.max(SHIFT_GROWTH * shift, FIRST_SHIFT * Math.min(1, norm(rhs)));
    }
    if (hasNegative) {
      double length = norm(negative);
      next = Math.max(next, -2 * curvatureAlong(negative) / (length * length));
    }
    return Math.max(SMALLEST_SHIFT, next);
  }

  /**
   * Looks harder for negative curvature than {@link #build} does; returns whether there is any.
   *
   * @param stationary whether the gradient vanishes, and is not merely as small as rounding allows
   */
  boolean examineCurvature(boolean stationary) {
    if (!solver.isDirect() && !hasNegative) {
      hasNegative = Lanczos.findNegativeCurvature(objective.hessian(), curvature, negativeBuffer());
    } else if (solver.isDirect() && shift > 0 && isFactored()) {
      iterateInversely(10);
      if (stationary && !(curvatureAlong(negative) < 0)) {
        iterateWithLeastShift();
      }
    }
    return hasNegative;
  }

  /** A shift that is too large lets the other directions drown the one that is wanted. */
  private void iterateWithLeastShift() {
    ShiftBracket bracket = new ShiftBracket(shift, shift * 2e-6);
    while (bracket.isOpen()) {
      bracket.record(factorWith(bracket.next()));
    }
    if (bracket.hasFailed() && factorWith(bracket.least())) {
      iterateInversely(10);
    }
    factorWith(shift);
  }

  private boolean factorWith(double someShift) {
    Vectors.combine(curvature, someShift, metric, diagonal);
    return solver.factor(diagonal);
  }

  /**
   * Inverse iteration, from the last such direction plus noise so that no eigenvector is missed.
   */
  private void iterateInversely(int steps) {
    double[] direction = negativeBuffer();
    double seed = 0.1 / Math.sqrt(x.length);
    for (int j = 0; j < x.length; j++) {
      direction[j] += seed * Vectors.noise(j) / Math.sqrt(metric[j]);
    }
    for (int k = 0; k < steps; k++) {
      Arrays.fill(rhs, 0);
      Vectors.addProduct(metric, direction, rhs);
      solver.solve(rhs, direction, scaling.forcing());
      Vectors.scale(1 / norm(direction), direction, direction);
    }
    Vectors.dropUndefined(direction);
    hasNegative = true;
  }

  private double[] negativeBuffer() {
    if (negative == null) {
      negative = new double[x.length];
    }
    return negative;
  }

  /** Solves with the matrix of the Newton step, and returns whether that succeeded. */
  boolean solve(double[] rhs, double[] solution) {
    return solver.solve(rhs, solution, scaling.forcing());
  }

  /** Sets the direction -D^-2 g. */
  void steepestDescent(double[] direction) {
    for (int j = 0; j < x.length; j++) {
      direction[j] = -gradient[j] / metric[j];
    }
  }

  /** Returns |D s|. */
  double norm(double[] step) {
    return Math.sqrt(Vectors.dot(step, metric, step));
  }

  /** Returns H s, in a vector that the next call overwrites. */
  double[] hessianTimes(double[] step) {
    objective.hessian().multiply(step, product);
    return product;
  }

  /** Returns s'(H + C)s. */
  double curvatureAlong(double[] step) {
    return Vectors.dot(step, hessianTimes(step)) + Vectors.dot(step, curvature, step);
  }

  /** Returns psi(s). */
  double change(double[] step) {
    return Vectors.dot(gradient, step) + curvatureAlong(step) / 2;
  }
}
