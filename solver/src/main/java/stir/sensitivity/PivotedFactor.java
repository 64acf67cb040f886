package stir.sensitivity;

import stir.linear.kkt.KktMatrix;
import stir.linear.kkt.PivotedKkt;
import stir.linear.matrix.Vectors;

/** L D L' with pivoting, which takes any matrix and leaves out the rows that others imply. */
final class PivotedFactor implements Factor {
  /** A pivot that has cancelled to this share of its terms is taken for zero. */
  private static final double RANK_TOLERANCE = 1e-12;

  final PivotedKkt ldl;
  private final KktMatrix matrix;
  private final double[] residual;

  PivotedFactor(KktMatrix matrix, Resources resources) {
    this.matrix = matrix;
    residual = new double[matrix.size()];
    ldl = new PivotedKkt(matrix, resources, resources.algebra.analyses);
    ldl.revealRank(RANK_TOLERANCE);
    ldl.factor();
  }

  @Override
  public boolean failed() {
    return false;
  }

  /** One step of refinement repairs the growth that the pivots allow. */
  @Override
  public void solve(double[][] rhs, double[][] x, int count) {
    for (int k = 0; k < count; k++) {
      ldl.solve(rhs[k], x[k]);
      matrix.multiply(x[k], residual);
      Vectors.combine(rhs[k], -1, residual, residual);
      ldl.solve(residual, residual);
      Vectors.add(1, residual, x[k]);
    }
  }
}
