package stir.constrained;

import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/** Where the interior method gets the Hessian of the Lagrangian f - y'c from. */
interface HessianModel {
  /** Returns the exact one if the program has it, and otherwise a quasi-Newton one. */
  static HessianModel of(PrimalDual point) {
    return point.form.program.hasCurvature() ? new Exact(point) : new LimitedMemory(point);
  }

  /** Returns the matrix, which is always the same object. */
  SymmetricMatrix matrix();

  /** Fills the matrix in for the present iterate. */
  void update();

  /** The program's own. */
  final class Exact implements HessianModel {
    private final PrimalDual point;
    private final SymmetricMatrix matrix;
    private final double[] weights;

    private Exact(PrimalDual point) {
      this.point = point;
      matrix = point.form.program.newHessian();
      weights = new double[point.y.length];
    }

    @Override
    public SymmetricMatrix matrix() {
      return matrix;
    }

    @Override
    public void update() {
      Vectors.scale(-1, point.y, weights);
      point.form.program.hessian(point.at.x, 1, weights, matrix);
      matrix.dropUndefined();
    }
  }
}
