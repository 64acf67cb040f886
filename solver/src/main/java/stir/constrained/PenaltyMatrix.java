package stir.constrained;

import java.util.Arrays;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;

/**
 * The matrix H + B + A'A / delta of the merit function, with B the barrier's diagonal, and its
 * solver. The slacks are eliminated by formula: one with diagonal b leaves its row the weight 1 /
 * (delta + 1 / b), which is small for an inequality that is not active.
 */
final class PenaltyMatrix implements SymmetricOperator, SymmetricSolver {
  final SymmetricMatrix hessian;
  final double[] barrier;
  double delta;

  private final SlackForm form;
  private final OuterProducts penalty;
  private final SymmetricSolver reduced;
  private final double[] diagonal;
  private final double[] rhs;
  private final double[] solution;

  /** 1 / (1 + delta b) for each row with a slack. */
  private final double[] shares;

  PenaltyMatrix(SlackForm form, SymmetricMatrix hessian, LinearAlgebra algebra) {
    this.form = form;
    this.hessian = hessian;
    barrier = new double[form.box.size()];
    penalty = new OuterProducts(form.jacobian);
    reduced = algebra.penalized(hessian.plus(penalty));
    diagonal = new double[form.variableCount];
    rhs = new double[form.variableCount];
    solution = new double[form.variableCount];
    shares = new double[form.rowCount];
  }

  @Override
  public int size() {
    return barrier.length;
  }

  @Override
  public void multiply(double[] v, double[] product) {
    hessian.multiply(v, product);
    Arrays.fill(product, form.variableCount, size(), 0);
    Vectors.addProduct(barrier, v, product);
    for (int i = 0; i < form.rowCount; i++) {
      form.addRow(i, form.rowTimes(i, v) / delta, product);
    }
  }

  @Override
  public boolean factor(double[] extra) {
    Vectors.combine(barrier, 1, extra, diagonal);
    for (int i = 0; i < form.rowCount; i++) {
      int s = form.slacks[i];
      double own = s < 0 ? 0 : barrier[s] + extra[s];
      shares[i] = s < 0 ? 0 : 1 / (1 + delta * own);
      penalty.weights[i] = s < 0 ? 1 / delta : own * shares[i];
    }
    return reduced.factor(diagonal);
  }

  @Override
  public boolean solve(double[] fullRhs, double[] x, double accuracy) {
    Vectors.copyLeading(fullRhs, rhs);
    for (int i = 0; i < form.rowCount; i++) {
      if (form.slacks[i] >= 0) {
        form.jacobian.addRow(i, shares[i] * fullRhs[form.slacks[i]], rhs);
      }
    }
    boolean definite = reduced.solve(rhs, solution, accuracy);
    Vectors.copyLeading(solution, x);
    for (int i = 0; i < form.rowCount; i++) {
      int s = form.slacks[i];
      if (s >= 0) {
        x[s] =
            shares[i] * ((definite ? delta * fullRhs[s] : 0) + form.jacobian.dotRow(i, solution));
      }
    }
    return definite;
  }

  @Override
  public boolean isDirect() {
    return reduced.isDirect();
  }

  @Override
  public void close() {
    reduced.close();
  }
}
