package stir.problem;

import java.util.Arrays;
import stir.box.Box;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;

/** Half the sum of the squared distances of a program's rows from their bounds. */
public final class Violation implements Objective {
  private final Program program;

  /** Each row's signed distance, at the point of the last value or gradient. */
  public final double[] excesses;

  /** The Jacobian at the point of the last gradient. */
  public final SparseMatrix jacobian;

  /** The rows that counted at the point of the last Hessian; the others are zero. */
  private final OuterProducts squares;

  /** The rows' own curvature, weighted by their excesses; null if that is not known. */
  private final SymmetricMatrix curvature;

  private final SymmetricOperator hessian;
  private final double[] terms;
  private double magnitude;

  public Violation(Program program) {
    this.program = program;
    excesses = new double[program.rowBounds().size()];
    terms = new double[excesses.length];
    jacobian = program.newJacobian();
    squares = new OuterProducts(jacobian.blank());
    Arrays.fill(squares.weights, 1);
    curvature = program.hasCurvature() ? program.newHessian() : null;
    hessian = curvature == null ? new Differences() : curvature.plus(squares);
  }

  /** Returns a solver for the Hessian. */
  public SymmetricSolver newSolver(LinearAlgebra algebra) {
    return curvature == null ? algebra.symmetric(hessian) : algebra.penalized(curvature, squares);
  }

  @Override
  public Box box() {
    return program.box();
  }

  @Override
  public double value(double[] x) {
    evaluate(x);
    program.rowMagnitudes(x, terms);
    magnitude = 0;
    for (int i = 0; i < excesses.length; i++) {
      magnitude += Math.abs(excesses[i]) * (terms[i] + Math.abs(excesses[i]));
    }
    return Vectors.dot(excesses, excesses) / 2;
  }

  private void evaluate(double[] x) {
    program.rows(x, excesses);
    for (int i = 0; i < excesses.length; i++) {
      excesses[i] = program.rowBounds().excess(i, excesses[i]);
    }
  }

  @Override
  public double magnitude() {
    return magnitude;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    evaluate(x);
    program.jacobian(x, jacobian);
    jacobian.multiplyTransposed(excesses, gradient);
  }

  @Override
  public SymmetricOperator hessian() {
    return hessian;
  }

  @Override
  public void updateHessian(double[] x) {
    if (hessian instanceof Differences differences) {
      Vectors.copy(x, differences.point);
      return;
    }
    evaluate(x);
    program.jacobian(x, jacobian);
    for (int i = 0; i < excesses.length; i++) {
      boolean counts = excesses[i] != 0 || program.rowBounds().isEquality(i);
      squares.vectors.setRow(i, counts ? 1 : 0, jacobian);
    }
    program.hessian(x, 0, excesses, curvature);
    curvature.dropUndefined();
  }

  /** Returns, for the last gradient, the sizes whose rounding errors are in each of its entries. */
  public double[] gradientTerms() {
    double[] sizes = new double[jacobian.columnCount()];
    for (int i = 0; i < terms.length; i++) {
      jacobian.addAbsoluteRow(i, excesses[i] == 0 ? 0 : terms[i], sizes);
    }
    return sizes;
  }

  /** Returns the Hessian's diagonal at x; infinite if it is not known. */
  public double[] curvatures(double[] x) {
    if (!(hessian instanceof SymmetricMatrix matrix)) {
      return Vectors.filled(x.length, Double.POSITIVE_INFINITY);
    }
    updateHessian(x);
    return matrix.diagonal();
  }

  private final class Differences implements SymmetricOperator {
    private final GradientDifferences products = new GradientDifferences(Violation.this);
    private final double[] point = new double[box().size()];

    @Override
    public int size() {
      return point.length;
    }

    @Override
    public void multiply(double[] v, double[] product) {
      products.multiply(point, v, product);
      Vectors.dropUndefined(product);
    }
  }
}
