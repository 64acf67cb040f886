package stir.verify;

import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/** What the checks need of the Lagrangian's Hessian, which is evaluated when first asked for. */
final class HessianSizes {
  private final Evaluation at;
  private final double[] duals;
  private double[] terms;
  private double[] curvatures;

  HessianSizes(Evaluation at, double[] duals) {
    this.at = at;
    this.duals = duals;
  }

  /** Without a Hessian, the Newton step's predicted decrease has to answer for the curvature. */
  double curvature(int j) {
    if (!at.program.hasCurvature()) {
      return Double.POSITIVE_INFINITY;
    }
    evaluate();
    return curvatures[j];
  }

  /** Returns the summed sizes of the terms in entry j of the Hessian times the point. */
  double terms(int j) {
    evaluate();
    return terms[j];
  }

  private void evaluate() {
    if (terms == null) {
      double[] weights = new double[duals.length];
      Vectors.scale(-1, duals, weights);
      SymmetricMatrix hessian = at.program.newHessian();
      at.program.hessian(at.x, 1, weights, hessian);
      curvatures = hessian.diagonal();
      terms = new double[at.x.length];
      hessian.termSizes(at.x, terms);
    }
  }
}
