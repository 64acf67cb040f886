package stir.constrained;

import java.util.Arrays;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.Evaluation;
import stir.problem.Objective;
import stir.problem.Program;

/**
 * The augmented Lagrangian with its barrier, as STIR sees it:
 *
 * <pre>
 *   phi(z) = sigma f - lambda'r + |r|^2 / (2 delta) + barrier(z).
 * </pre>
 *
 * Its Hessian uses multipliers y that follow the linearized rows, not lambda - r / delta, which a
 * small delta makes erratic. A Newton step is then that of the primal-dual equations.
 */
final class Merit implements Objective {
  final SlackForm form;
  final Barrier barrier;
  final PenaltyMatrix matrix;
  final double[] lambda;
  final double[] y;

  /** r at the point of the Hessian. */
  final double[] residual;

  /** r at the point of the last value. */
  final double[] trialResidual;

  /** A point with a larger residual counts as undefined: far out, phi may fall without limit. */
  double residualLimit = Double.POSITIVE_INFINITY;

  private final Program program;
  private final Evaluation evaluation;
  private final double[] trialX;
  private final double[] trialRows;
  private final double[] weights;
  private double trialObjective;
  private double objectiveMagnitude;
  private double magnitude;
  private double termsMagnitude;
  private boolean hasTrial;

  /** Takes over the evaluation, which must be at some point already. */
  Merit(Evaluation evaluation, SlackForm form, Barrier barrier, PenaltyMatrix matrix) {
    this.evaluation = evaluation;
    this.form = form;
    this.barrier = barrier;
    this.matrix = matrix;
    program = evaluation.program;
    lambda = new double[form.rowCount];
    y = new double[form.rowCount];
    residual = new double[form.rowCount];
    trialResidual = new double[form.rowCount];
    trialRows = new double[form.rowCount];
    weights = new double[form.rowCount];
    trialX = new double[form.variableCount];
  }

  /** Returns the program's values and derivatives at z, in an object that the next call reuses. */
  Evaluation at(double[] z) {
    if (!startsWith(z, evaluation.x)) {
      evaluation.moveTo(z);
    }
    return evaluation;
  }

  private static boolean startsWith(double[] z, double[] x) {
    return Arrays.equals(z, 0, x.length, x, 0, x.length);
  }

  @Override
  public Box box() {
    return form.box;
  }

  @Override
  public double value(double[] z) {
    if (!(hasTrial && startsWith(z, trialX))) {
      hasTrial = true;
      Vectors.copyLeading(z, trialX);
      trialObjective = form.sigma * program.objective(trialX);
      objectiveMagnitude = form.sigma * program.objectiveMagnitude();
      program.rows(trialX, trialRows);
    }
    form.residual(trialRows, z, trialResidual);
    double penalty = Vectors.dot(trialResidual, trialResidual) / (2 * matrix.delta);
    double value = trialObjective - Vectors.dot(lambda, trialResidual) + penalty + barrier.value(z);
    magnitude = objectiveMagnitude + penalty + barrier.magnitude() + termsMagnitude;
    return Vectors.largest(trialResidual) > residualLimit ? Double.NaN : value;
  }

  @Override
  public double magnitude() {
    return magnitude;
  }

  @Override
  public void gradient(double[] z, double[] gradient) {
    Evaluation at = at(z);
    form.residual(at.rows, z, weights);
    Vectors.combine(lambda, -1 / matrix.delta, weights, weights);
    form.lagrangianGradient(at, weights, gradient);
    barrier.addGradient(z, gradient);
  }

  @Override
  public SymmetricOperator hessian() {
    return matrix;
  }

  @Override
  public void updateHessian(double[] z) {
    Evaluation at = at(z);
    form.linearize(at);
    form.residual(at.rows, z, residual);
    termsMagnitude = 0;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = -y[i] * form.rowFactors[i];
      double terms =
          form.rowFactors[i] * Math.max(Math.abs(at.rows[i]), at.jacobian.largestTerm(i, at.x));
      termsMagnitude += terms * Math.abs(lambda[i] - residual[i] / matrix.delta);
    }
    program.hessian(at.x, form.sigma, weights, matrix.hessian);
    matrix.hessian.dropUndefined();
    barrier.curvature(z, matrix.barrier);
  }

  /** Moves y this share of the way to the multipliers that go with the Newton step. */
  void updateMultipliers(double[] newton, double share) {
    for (int i = 0; i < y.length; i++) {
      double target = lambda[i] - (residual[i] + form.rowTimes(i, newton)) / matrix.delta;
      y[i] += share * (target - y[i]);
    }
  }
}
