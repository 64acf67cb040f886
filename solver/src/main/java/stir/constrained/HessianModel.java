package stir.constrained;

import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Program;

/** Where the interior method gets the Hessian of the Lagrangian f - y'c from. */
interface HessianModel {
  /** Returns a matrix for the model of a program. */
  static SymmetricMatrix newMatrix(Program program) {
    return program.hasCurvature()
        ? program.newHessian()
        : LimitedMemory.newMatrix(program.box().size());
  }

  /** Returns the exact one if the program has it, and otherwise a quasi-Newton one. */
  static HessianModel of(PrimalDual point, SymmetricMatrix matrix) {
    return point.form.program.hasCurvature()
        ? new Exact(point, matrix)
        : new LimitedMemory(point, matrix);
  }

  /** Fills the matrix in for the present iterate. */
  void update();

  /** The program's own. */
  final class Exact implements HessianModel {
    private final PrimalDual point;
    private final SymmetricMatrix matrix;
    private final double[] weights;

    private Exact(PrimalDual point, SymmetricMatrix matrix) {
      this.point = point;
      this.matrix = matrix;
      weights = new double[point.y.length];
    }

    @Override
    public void update() {
      Vectors.scale(-1, point.y, weights);
      point.form.program.hessian(point.at.x, 1, weights, matrix);
      matrix.dropUndefined();
    }
  }
}
