package stir.problem;

import stir.box.Box;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.Vectors;

/** The objective of a program without rows. */
public final class ProgramObjective implements Objective {
  private final Program program;
  private final SymmetricOperator hessian;

  /** Without {@code assemble}, the Hessian is known by its products alone. */
  public ProgramObjective(Program program, boolean assemble) {
    this.program = program;
    this.hessian = assemble ? program.newHessian() : new Products(program);
  }

  @Override
  public Box box() {
    return program.box();
  }

  @Override
  public double value(double[] x) {
    return program.objective(x);
  }

  @Override
  public double magnitude() {
    return program.objectiveMagnitude();
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    program.gradient(x, gradient);
  }

  @Override
  public SymmetricOperator hessian() {
    return hessian;
  }

  @Override
  public void updateHessian(double[] x) {
    if (hessian instanceof SymmetricMatrix matrix) {
      program.hessian(x, 1, new double[0], matrix);
      matrix.dropUndefined();
    } else {
      Vectors.copy(x, ((Products) hessian).point);
    }
  }

  private static final class Products implements SymmetricOperator {
    private final Program program;
    private final double[] point;

    Products(Program program) {
      this.program = program;
      this.point = new double[program.box().size()];
    }

    @Override
    public int size() {
      return point.length;
    }

    @Override
    public void multiply(double[] v, double[] product) {
      program.hessianProduct(point, v, product);
      Vectors.dropUndefined(product);
    }
  }
}
