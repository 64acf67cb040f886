package stir.constrained;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.KktSolver;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.Vectors;
import stir.parallel.Loop;
import stir.problem.Program;

/**
 * Newton's equations for the conditions of the barrier problem, with the bounds' multipliers
 * eliminated:
 *
 * <pre>
 *   (W + Sigma + shift) dz - A'dy = dualRhs,      A dz + delta dy = -r.
 * </pre>
 *
 * W is the Lagrangian's Hessian and Sigma is z / s. The slacks are eliminated too. The shift and
 * delta are the {@link Regularization}.
 */
final class NewtonSystem implements AutoCloseable {
  /** A smaller violation is no reason to reduce delta. */
  private static final double NEGLIGIBLE = 1e-9;

  /** A variable with one bound is drawn towards it by this share of mu, or it would drift away. */
  static final double DRIFT = 1e-5;

  static final double ACCURACY = 1e-7;

  /** Sigma, as it was factored. */
  final double[] curvature;

  private final PrimalDual point;
  private final SlackForm form;
  private final HessianModel hessian;
  private final KktMatrix matrix;
  private final KktSolver solver;

  /** The reciprocal of each slack's diagonal entry, as it was factored. */
  private final double[] inverseDiagonal;

  private final double[] dualRhs;

  private final double[] rhs;
  private final double[] solution;

  /** +1 for an entry of z with only a lower bound, -1 with only an upper one, otherwise 0. */
  final double[] oneSided;

  final Regularization regularization;
  private boolean deltaKeepsViolation;
  private double lastMu;
  boolean wasDamped;
  private double delta;
  private boolean factored;

  /** Takes over a solver from {@link #solverFor} the point's program, in any units. */
  NewtonSystem(PrimalDual point, KktSolver solver) {
    this.point = point;
    this.solver = solver;
    form = point.form;
    matrix = solver.matrix;
    hessian = HessianModel.of(point, matrix.hessian);
    curvature = new double[form.size()];
    regularization = new Regularization(matrix.hessian, curvature, point.barrier.size() > 0);
    inverseDiagonal = new double[form.inequalities.length];
    dualRhs = new double[form.size()];
    oneSided = new double[form.size()];

    rhs = new double[matrix.size()];
    solution = new double[matrix.size()];
    for (int k = 0; k < point.barrier.size(); k++) {
      oneSided[point.barrier.owners[k]] += point.barrier.sides[k];
    }
  }

  static KktSolver solverFor(Program program, LinearAlgebra algebra) {
    return algebra.kkt(new KktMatrix(HessianModel.newMatrix(program), program.newJacobian()));
  }

  /** Factors at the present point, and returns false if no shift helps. */
  boolean factor(double mu) {
    hessian.update();
    Vectors.copy(point.at.jacobian.values, matrix.jacobian.values);
    Arrays.fill(curvature, 0);
    point.barrier.addCurvature(curvature);
    if (deltaKeepsViolation && mu >= lastMu / 2 && Departure.REDUCED_DELTA.isOn) {
      regularization.reduceDelta();
    }
    lastMu = mu;
    regularization.reset(mu);
    wasDamped = regularization.isDamped();
    return correct(refactor());
  }

  private boolean correct(Inertia first) {
    for (Inertia inertia = first; inertia != Inertia.CORRECT; inertia = refactor()) {
      if (!regularization.raise(inertia, form.rowCount > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Factors the same matrix with the present regularization. */
  Inertia refactor() {
    for (int j = 0; j < form.variableCount; j++) {
      matrix.diagonal[j] = curvature[j] + regularization.onVariable(j);
    }
    Inertia inertia = factorWith(regularization.onRows());
    factored = inertia == Inertia.CORRECT;
    return inertia;
  }

  private Inertia factorWith(double newDelta) {
    delta = newDelta;
    Arrays.fill(matrix.rowDiagonal, delta);
    for (int k = 0; k < inverseDiagonal.length; k++) {
      double own = curvature[form.variableCount + k];
      inverseDiagonal[k] = 1 / (own < Interior.CLOSEST ? Interior.CLOSEST : own);
      matrix.rowDiagonal[form.inequalities[k]] += inverseDiagonal[k];
    }
    return solver.factor();
  }

  /** Factors the matrix of a least-squares problem: no Hessian, and these weights for Sigma. */
  boolean factorProjection(double[] metric, double onRows) {
    if (form.rowCount == 0) {
      return false;
    }
    factored = false;
    matrix.hessian.clear();
    Vectors.copy(point.at.jacobian.values, matrix.jacobian.values);
    Vectors.copy(metric, curvature);
    System.arraycopy(metric, 0, matrix.diagonal, 0, form.variableCount);
    return factorWith(onRows) == Inertia.CORRECT;
  }

  /** Returns whether the matrix of a Newton step is at hand, from this point or the one before. */
  boolean isFactored() {
    return factored;
  }

  /** Forgets the factorization, after the point has jumped. */
  void invalidate() {
    factored = false;
  }

  /** Gives back the memory that only solves need. */
  void trim() {
    solver.trim();
  }

  boolean isShifted() {
    return regularization.share > 0;
  }

  /** Finds roughly the step for a direction's targets. */
  void estimate(double mu, Direction direction) {
    setRightHandSide(mu, direction);
    condense(dualRhs, point.residual, rhs);
    solver.estimate(rhs, solution);
    finish(point.residual, direction);
  }

  /**
   * Finds roughly the changes in z and y for mu = 0, and what each multiple of a mean product in mu
   * adds to them.
   */
  void estimateParts(double mean, Direction affine, Direction centring) {
    Vectors.scale(-1, point.gradient, affine.z);
    Vectors.scale(-DRIFT * mean, oneSided, centring.z);
    Arrays.fill(centring.targets, mean);
    point.barrier.addBarrierTerms(centring.targets, centring.z);
    Arrays.fill(centring.y, 0);
    condense(affine.z, point.residual, solution);
    condense(centring.z, centring.y, rhs);
    solver.estimate(solution, solution, rhs, rhs);
    expand(affine.z, point.residual, solution, affine.z, affine.y);
    expand(centring.z, centring.y, rhs, centring.z, centring.y);
  }

  /**
   * Finds the step for a direction's targets, regularizing further if it has to.
   *
   * @param estimated whether the direction holds an estimate of that step
   */
  boolean solve(double mu, double[] residual, Direction direction, boolean estimated) {
    setRightHandSide(mu, direction);
    condense(dualRhs, residual, rhs);
    if (estimated) {
      System.arraycopy(direction.z, 0, solution, 0, form.variableCount);
      Vectors.negate(direction.y, 0, solution, form.variableCount, form.rowCount);
    } else {
      solver.estimate(rhs, solution);
    }

    // A step with a finite error is that of slightly more regularized rows, and the line search
    // judges it.
    while (!Double.isFinite(solver.improve(rhs, solution, ACCURACY))) {
      factored = false;
      if (!correct(Inertia.SINGULAR)) {
        return false;
      }
      condense(dualRhs, residual, rhs);
      solver.estimate(rhs, solution);
    }
    finish(residual, direction);

    double cost = Math.abs(Vectors.dot(point.y, point.residual));
    boolean matters = point.primalError > NEGLIGIBLE || cost > point.barrier.size() * mu;
    deltaKeepsViolation = matters && delta * Vectors.largest(direction.y) > 0.5 * point.primalError;
    return true;
  }

  /**
   * Returns roughly the multipliers that the gradient of the barrier function asks for, without
   * what the step towards the rows adds to them.
   */
  double[] tangentialMultipliers(double mu) {
    Arrays.fill(dualRhs, 0);
    Vectors.negate(point.at.gradient, 0, dualRhs, 0, form.variableCount);
    point.barrier.addBarrierTerms(Vectors.filled(point.barrier.size(), mu), dualRhs);
    return roughMultipliers(new double[form.rowCount]);
  }

  /** Returns roughly the change in the multipliers that a residual alone would cause. */
  double[] multiplierResponse(double[] residual) {
    Arrays.fill(dualRhs, 0);
    return roughMultipliers(residual);
  }

  private double[] roughMultipliers(double[] residual) {
    double[] multipliers = new double[form.rowCount];
    condense(dualRhs, residual, rhs);
    solver.estimate(rhs, solution);
    Vectors.negate(solution, form.variableCount, multipliers, 0, multipliers.length);
    return multipliers;
  }

  /** Solves for any right-hand side, as well as the factorization allows, and returns the error. */
  double solve(double[] otherRhs, double[] residual, double[] dz, double[] dy, double accuracy) {
    condense(otherRhs, residual, rhs);
    double error = solver.refine(rhs, solution, accuracy);
    expand(otherRhs, residual, solution, dz, dy);
    return error;
  }

  private void setRightHandSide(double mu, Direction direction) {
    Vectors.negate(point.gradient, 0, dualRhs, 0, dualRhs.length);
    Vectors.add(-DRIFT * mu, oneSided, dualRhs);
    point.barrier.addBarrierTerms(direction.targets, dualRhs);
  }

  private void condense(double[] given, double[] residual, double[] result) {
    int n = form.variableCount;
    int[] rows = form.inequalities;
    System.arraycopy(given, 0, result, 0, n);
    Vectors.negate(residual, 0, result, n, residual.length);
    for (int k = 0; k < rows.length; k++) {
      result[n + rows[k]] += given[n + k] * inverseDiagonal[k];
    }
  }

  private void finish(double[] residual, Direction direction) {
    expand(dualRhs, residual, solution, direction.z, direction.y);
    direction.complete(point.barrier);
  }

  /**
   * Of the two equations that give a slack's step, the one that does not cancel is used. The
   * results may take the places of the dualRhs and the residual.
   */
  private void expand(
      double[] given, double[] residual, double[] solved, double[] dz, double[] dy) {
    int n = form.variableCount;
    System.arraycopy(solved, 0, dz, 0, n);
    new Loop() {
      @Override
      protected double run(int from, int to) {
        expandSlacks(given, residual, solved, dz, from, to);
        return 0;
      }
    }.over(inverseDiagonal.length);
    Vectors.negate(solved, n, dy, 0, dy.length);
  }

  private void expandSlacks(
      double[] given, double[] residual, double[] solved, double[] dz, int from, int to) {
    int n = form.variableCount;
    int[] rows = form.inequalities;
    for (int k = from; k < to; k++) {
      int i = rows[k];
      dz[n + k] =
          inverseDiagonal[k] < 1
              ? (given[n + k] + solved[n + i]) * inverseDiagonal[k]
              : matrix.jacobian.dotRow(i, dz) + residual[i] - delta * solved[n + i];
    }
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
