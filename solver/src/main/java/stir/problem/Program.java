package stir.problem;

import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;

/**
 * A nonlinear program: minimize f(x) with x in a box and the rows c(x) between their bounds. NaN or
 * infinity marks a result that is undefined.
 */
public interface Program {
  Box box();

  Box rowBounds();

  double objective(double[] x);

  /** Returns the sum of the magnitudes of the terms in the last objective. */
  double objectiveMagnitude();

  void gradient(double[] x, double[] gradient);

  void rows(double[] x, double[] rows);

  /** Sets, for each row, the sum of the magnitudes of its terms, as far as they are known. */
  void rowMagnitudes(double[] x, double[] magnitudes);

  /** Returns a matrix with the Jacobian's pattern and values of its own. */
  SparseMatrix newJacobian();

  /** Returns the Jacobian's pattern, perhaps without room for values. */
  default SparseMatrix jacobianPattern() {
    return newJacobian();
  }

  void jacobian(double[] x, SparseMatrix jacobian);

  /** Returns whether the Hessian is known, and can be assembled in reasonable memory. */
  boolean hasCurvature();

  /** Returns a matrix with the pattern of the Lagrangian's Hessian and values of its own. */
  SymmetricMatrix newHessian();

  /** Fills in the Hessian of {@code weight f + rowWeights'c}. */
  void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix hessian);

  /** Multiplies the objective's Hessian at x by v, without assembling it. */
  void hessianProduct(double[] x, double[] v, double[] product);
}
