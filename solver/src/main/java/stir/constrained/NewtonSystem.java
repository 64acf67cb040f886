package stir.constrained;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.KktSolver;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.Vectors;

/**
 * Newton's equations for the conditions of the barrier problem, with the bounds' multipliers
 * eliminated:
 *
 * <pre>
 *   (W + Sigma + shift) dz - A'dy = forces,      A dz + delta dy = -r.
 * </pre>
 *
 * W is the Lagrangian's Hessian and Sigma is z / s. The slacks are eliminated too. The shift makes
 * the inertia correct, by Wächter and Biegler's Algorithm IC; delta is for dependent rows.
 */
final class NewtonSystem implements AutoCloseable {
  private static final double FIRST_SHIFT = 1e-4;
  private static final double SMALLEST_SHIFT = 1e-20;
  private static final double LARGEST_SHIFT = 1e40;

  /** The paper's 8 overshoots, and its shifted steps are then far shorter than they need be. */
  private static final double GROWTH = 4;

  private static final double DELTA = 1e-8;

  /**
   * The rows yield by this times mu per unit of dy. Where they leave no interior, y would otherwise
   * grow without limit. It is lowered where it keeps a violation from falling that is above the
   * next, or costs more than the barrier.
   */
  private static final double SOFTNESS = 1e-8;

  private static final double NEGLIGIBLE = 1e-9;

  /**
   * After this many matrices in a row with dependent rows, the next is assumed to have them too.
   */
  private static final int DEPENDENT_RUN = 3;

  /** A variable with one bound is drawn towards it by this share of mu, or it would drift away. */
  static final double DAMPING = 1e-5;

  static final double ACCURACY = 1e-7;

  /** Sigma, as it was factored. */
  final double[] curvature;

  private final PrimalDual point;
  private final SlackForm form;
  private final KktMatrix matrix;
  private final KktSolver solver;

  /** How far each slack yields to a force, as it was factored. */
  private final double[] yields;

  private final double[] forces;
  private final double[] weights;
  private final double[] rhs;
  private final double[] solution;
  private double[] centringRhs;
  private double[] centringSolution;

  /** +1 for an entry of z with only a lower bound, -1 with only an upper one, otherwise 0. */
  final double[] oneSided;

  private double shift;
  private double lastShift;
  private double delta;
  private double proximal;
  private double softness = SOFTNESS;
  private double lastMu;
  private boolean hampered;
  private int dependentRun;
  private boolean factored;

  NewtonSystem(PrimalDual point, LinearAlgebra algebra) {
    this.point = point;
    form = point.form;
    matrix = new KktMatrix(form.program.newHessian(), point.at.jacobian.blank());
    solver = algebra.kkt(matrix);
    curvature = new double[form.size()];
    yields = new double[form.inequalities.length];
    forces = new double[form.size()];
    oneSided = new double[form.size()];
    weights = new double[form.rowCount];
    rhs = new double[matrix.size()];
    solution = new double[matrix.size()];
    for (int k = 0; k < point.barrier.size(); k++) {
      oneSided[point.barrier.owners[k]] += point.barrier.sides[k];
    }
  }

  /** Factors at the present point, and returns false if no shift helps. */
  boolean factor(double mu) {
    Vectors.scale(-1, point.y, weights);

    form.program.hessian(point.at.x, 1, weights, matrix.hessian);
    matrix.hessian.dropUndefined();
    Vectors.copy(point.at.jacobian.values, matrix.jacobian.values);
    Arrays.fill(curvature, 0);
    point.barrier.addCurvature(curvature);
    dependentRun = delta > 0 ? dependentRun + 1 : 0;
    // Now and then the assumption is tested, since the rows may be dependent only far from the end.
    delta = dependentRun % (2 * DEPENDENT_RUN) >= DEPENDENT_RUN ? deltaFor(mu) : 0;
    softness /= hampered && mu >= lastMu / 2 ? 10 : 1;
    lastMu = mu;
    proximal = softness * Math.min(1, mu) * (point.barrier.size() > 0 ? 1 : 0);
    shift = 0;
    return correct(factorShifted(), mu);
  }

  private static double deltaFor(double mu) {
    return DELTA * Math.pow(Math.min(1, mu + Double.MIN_NORMAL), 0.25);
  }

  private boolean correct(Inertia first, double mu) {
    for (Inertia inertia = first; inertia != Inertia.CORRECT; inertia = factorShifted()) {
      if (inertia == Inertia.SINGULAR && delta == 0 && form.rowCount > 0) {
        delta = deltaFor(mu);
      } else if (shift == 0) {
        shift = lastShift == 0 ? FIRST_SHIFT : Math.max(SMALLEST_SHIFT, lastShift / 3);
      } else if (shift < LARGEST_SHIFT) {
        shift *= lastShift == 0 || shift > 1e5 * lastShift ? 100 : GROWTH;
      } else {
        return false;
      }
    }
    lastShift = shift > 0 ? shift : lastShift;
    factored = true;
    return true;
  }

  private Inertia factorShifted() {
    factored = false;
    for (int j = 0; j < form.variableCount; j++) {
      matrix.diagonal[j] = curvature[j] + shift;
    }
    Arrays.fill(matrix.rowDiagonal, delta + proximal);
    for (int k = 0; k < yields.length; k++) {
      double own = curvature[form.variableCount + k] + shift;
      yields[k] = 1 / (own < Interior.CLOSEST ? Interior.CLOSEST : own);
      matrix.rowDiagonal[form.inequalities[k]] += yields[k];
    }
    return solver.factor();
  }

  /** Factors the matrix of a least-squares problem: no Hessian, and these weights for Sigma. */
  boolean factorProjection(double[] metric, double regularization) {
    if (form.rowCount == 0) {
      return false;
    }
    matrix.hessian.clear();
    Vectors.copy(point.at.jacobian.values, matrix.jacobian.values);
    Vectors.copy(metric, curvature);
    shift = 0;
    proximal = 0;
    delta = regularization;
    boolean regular = factorShifted() == Inertia.CORRECT;
    delta = 0;
    return regular;
  }

  /** Returns whether the matrix of a Newton step is at hand, from this point or the one before. */
  boolean isFactored() {
    return factored;
  }

  /** Forgets the factorization, after the point has jumped. */
  void invalidate() {
    factored = false;
  }

  double shift() {
    return shift;
  }

  /** Finds roughly the step for a direction's targets. */
  void estimate(double mu, Direction direction) {
    setForces(mu, direction);
    condense(forces, point.residual, rhs);
    solver.estimate(rhs, solution);
    finish(point.residual, direction);
  }

  /**
   * Finds roughly the changes in z and y for mu = 0, and what each multiple of a mean product in mu
   * adds to them.
   */
  void estimateParts(double mean, Direction affine, Direction centring) {
    if (centringRhs == null) {
      centringRhs = new double[rhs.length];
      centringSolution = new double[rhs.length];
    }
    Vectors.scale(-1, point.gradient, affine.z);
    Vectors.scale(-DAMPING * mean, oneSided, centring.z);
    Arrays.fill(centring.targets, mean);
    point.barrier.addForces(centring.targets, centring.z);
    Arrays.fill(centring.y, 0);
    condense(affine.z, point.residual, rhs);
    condense(centring.z, centring.y, centringRhs);
    solver.estimate(rhs, solution, centringRhs, centringSolution);
    expand(affine.z, point.residual, solution, affine.z, affine.y);
    expand(centring.z, centring.y, centringSolution, centring.z, centring.y);
  }

  /**
   * Finds the step for a direction's targets, regularizing further if it has to.
   *
   * @param estimated whether the direction holds an estimate of that step
   */
  boolean solve(double mu, double[] residual, Direction direction, boolean estimated) {
    setForces(mu, direction);
    condense(forces, residual, rhs);
    if (estimated) {
      System.arraycopy(direction.z, 0, solution, 0, form.variableCount);
      Vectors.negate(direction.y, 0, solution, form.variableCount, form.rowCount);
    } else {
      solver.estimate(rhs, solution);
    }

    while (!solver.improve(rhs, solution, ACCURACY)) {
      if (!correct(Inertia.SINGULAR, mu)) {
        return false;
      }
      condense(forces, residual, rhs);
      solver.estimate(rhs, solution);
    }
    finish(residual, direction);

    double cost = Math.abs(Vectors.dot(point.y, point.residual));
    boolean matters = point.primalError > NEGLIGIBLE || cost > point.barrier.size() * mu;
    hampered = matters && proximal * Vectors.largest(direction.y) > 0.5 * point.primalError;
    return true;
  }

  /** Solves for any right-hand side, as well as the factorization allows. */
  void solve(double[] otherForces, double[] residual, double[] dz, double[] dy, double accuracy) {
    condense(otherForces, residual, rhs);
    solver.refine(rhs, solution, accuracy);
    expand(otherForces, residual, solution, dz, dy);
  }

  private void setForces(double mu, Direction direction) {
    double[] gradient = point.gradient;
    double damping = DAMPING * mu;
    for (int j = 0; j < gradient.length; j++) {
      forces[j] = -gradient[j] - damping * oneSided[j];
    }
    point.barrier.addForces(direction.targets, forces);
  }

  private void condense(double[] given, double[] residual, double[] result) {
    int n = form.variableCount;
    int[] rows = form.inequalities;
    System.arraycopy(given, 0, result, 0, n);
    Vectors.negate(residual, 0, result, n, residual.length);
    for (int k = 0; k < rows.length; k++) {
      result[n + rows[k]] += given[n + k] * yields[k];
    }
  }

  private void finish(double[] residual, Direction direction) {
    expand(forces, residual, solution, direction.z, direction.y);
    direction.complete(point.barrier);
  }

  /**
   * Of the two equations that give a slack's step, the one that does not cancel is used. The
   * results may take the places of the forces and the residual.
   */
  private void expand(
      double[] given, double[] residual, double[] solved, double[] dz, double[] dy) {
    int n = form.variableCount;
    int[] rows = form.inequalities;
    System.arraycopy(solved, 0, dz, 0, n);
    for (int k = 0; k < rows.length; k++) {
      int i = rows[k];
      dz[n + k] =
          yields[k] < 1
              ? (given[n + k] + solved[n + i]) * yields[k]
              : matrix.jacobian.dotRow(i, dz) + residual[i] - (delta + proximal) * solved[n + i];
    }
    Vectors.negate(solved, n, dy, 0, dy.length);
  }

  /** Returns dz'(W + Sigma)dz. */
  double curvatureAlong(double[] dz) {
    double[] product = new double[form.variableCount];
    matrix.hessian.multiply(dz, product);
    return Vectors.dot(product, dz) + Vectors.dot(dz, curvature, dz);
  }

  @Override
  public void close() {
    solver.close();
  }
}
