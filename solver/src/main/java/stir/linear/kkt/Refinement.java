package stir.linear.kkt;

import stir.linear.iterative.Gmres;
import stir.linear.matrix.LinearMap;
import stir.linear.matrix.Observer;
import stir.linear.matrix.Vectors;

/**
 * Checks a solution against the whole {@link KktMatrix}, and improves it by GMRES with a
 * factorization as the preconditioner.
 *
 * <p>Each entry of the residual is weighed by what may be left in it. Rows get less where small
 * forces give large multipliers, since a small violation then means a large error in the step.
 */
public final class Refinement {
  private static final int STEPS = 12;
  private static final int CYCLES = 5;
  private static final double ROUNDING = 16 * Vectors.EPSILON;

  private final KktMatrix matrix;
  private final Gmres gmres;
  private final double[] weights;
  private final double[] residual;
  private final double[] unweighted;
  private final double[] correction;
  private KktFactor factor;

  public Refinement(KktMatrix matrix, Observer observer) {
    this.matrix = matrix;
    weights = new double[matrix.size()];
    residual = new double[matrix.size()];
    unweighted = new double[matrix.size()];
    correction = new double[matrix.size()];
    gmres = new Gmres(matrix.size(), new WeightedProduct(), new WeightedInverse(), true, observer);
  }

  /** Solves, and returns the error in units of the accuracy that was asked for. */
  public double solve(KktFactor preconditioner, double[] rhs, double[] x, double accuracy) {
    factor = preconditioner;
    factor.solve(rhs, x);

    double error = measure(rhs, x, accuracy);
    for (int cycle = 0; cycle < CYCLES && error > 1; cycle++) {
      gmres.solve(residual, correction, 0.5 / error, STEPS);
      Vectors.add(1, x, correction);
      double reached = measure(rhs, correction, accuracy);
      if (!(reached < error)) {
        break;
      }
      Vectors.copy(correction, x);
      boolean slow = reached > 0.3 * error;
      error = reached;
      if (slow) {
        break;
      }
    }
    return error;
  }

  /** Sets the weights and the weighted residual, and returns its largest entry. */
  private double measure(double[] rhs, double[] x, double accuracy) {
    int n = matrix.diagonal.length;
    double forces = Vectors.largest(rhs, 0, n);
    double violations = 0;
    for (int i = 0; i < matrix.rowDiagonal.length; i++) {
      // A row that yields is a force rather than a violation.
      violations = Math.max(violations, Math.abs(rhs[n + i]) / (1 + matrix.rowDiagonal[i]));
    }
    double multipliers = Vectors.largest(x, n, x.length);
    double length = Vectors.largest(x, 0, n);
    double forVariables = accuracy * (forces + violations);
    double forRows =
        accuracy * (violations + length * (multipliers > forces ? forces / multipliers : 1));
    forRows = Math.max(forRows, Vectors.EPSILON * accuracy * forces);
    matrix.termSizes(x, weights);
    matrix.multiply(x, residual);
    for (int k = 0; k < rhs.length; k++) {
      weights[k] = 1 / ((k < n ? forVariables : forRows) + ROUNDING * weights[k] + 1e-150);
      residual[k] = weights[k] * (rhs[k] - residual[k]);
    }
    return Vectors.isFinite(residual) ? Vectors.largest(residual) : Double.POSITIVE_INFINITY;
  }

  private final class WeightedProduct implements LinearMap {
    @Override
    public void apply(double[] v, double[] product) {
      matrix.multiply(v, product);
      for (int k = 0; k < product.length; k++) {
        product[k] *= weights[k];
      }
    }
  }

  private final class WeightedInverse implements LinearMap {
    @Override
    public void apply(double[] v, double[] solution) {
      for (int k = 0; k < v.length; k++) {
        unweighted[k] = v[k] / weights[k];
      }
      factor.solve(unweighted, solution);
    }
  }
}
