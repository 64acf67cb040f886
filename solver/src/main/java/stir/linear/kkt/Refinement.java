package stir.linear.kkt;

import stir.linear.iterative.Gmres;
import stir.linear.matrix.LinearMap;
import stir.linear.matrix.Observer;
import stir.linear.matrix.Vectors;
import stir.parallel.Loop;

/**
 * Checks a solution against the whole {@link KktMatrix}, and improves it by GMRES with a
 * factorization as the preconditioner.
 *
 * <p>Each entry of the residual is weighed by what may be left in it. Rows get less where small
 * right-hand sides give large multipliers, since a small violation then means a large error in the
 * step.
 */
public final class Refinement {
  private static final int STEPS = 12;
  private static final int FEW_STEPS = 2;
  private static final int CYCLES = 5;
  private static final double ROUNDING = 16 * Vectors.EPSILON;

  private final KktMatrix matrix;
  private final Gmres gmres;
  private final double[] weights;
  private final double[] residual;
  private final double[] correction;
  private KktFactor factor;

  /** The longest step among the attempts, or an exact step of zero could never look better. */
  private double length;

  private double variableError;
  private double rowError;

  /**
   * Whether the last solution took many steps, so that the factorization is of a visibly different
   * matrix.
   */
  public boolean wasHard;

  public Refinement(KktMatrix matrix, Observer observer) {
    this.matrix = matrix;
    weights = new double[matrix.size()];
    residual = new double[matrix.size()];
    correction = new double[matrix.size()];
    gmres = new Gmres(matrix.size(), new WeightedProduct(), new WeightedInverse(), true, observer);
  }

  /** Improves a solution, and returns its error in units of the accuracy that was asked for. */
  public double improve(KktFactor preconditioner, double[] rhs, double[] x, double accuracy) {
    factor = preconditioner;
    length = 0;

    double error = weigh(rhs, x, accuracy);
    double imbalance = rowError / variableError;
    int steps = 0;
    for (int cycle = 0; cycle < CYCLES && error > 1; cycle++) {
      steps += gmres.approach(residual, correction, 0.5 / error, STEPS);
      Vectors.add(1, x, correction);
      double reached = weigh(rhs, correction, accuracy);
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
    wasHard = steps > FEW_STEPS;
    if (wasHard) {
      factor.learn(imbalance);
    }
    return error;
  }

  /** Gives back the memory of GMRES. */
  public void trim() {
    gmres.trim();
  }

  /** Sets the weights and the weighted residual, and returns its largest entry. */
  private double weigh(double[] rhs, double[] x, double accuracy) {
    int n = matrix.diagonal.length;
    double dualRhs = Vectors.largest(rhs, 0, n);
    double violations = 0;
    for (int i = 0; i < matrix.rowDiagonal.length; i++) {
      // A row with a large diagonal entry is an equation for its multiplier.
      double divisor = 1 + matrix.rowDiagonal[i];
      if (Math.abs(rhs[n + i]) > violations * divisor) {
        violations = Math.abs(rhs[n + i]) / divisor;
      }
    }
    double multipliers = Vectors.largest(x, n, x.length);
    length = Math.max(length, Vectors.largest(x, 0, n));
    double forVariables = accuracy * (dualRhs + violations);
    double forRows =
        accuracy * (violations + length * (multipliers > dualRhs ? dualRhs / multipliers : 1));
    forRows = Math.max(forRows, Vectors.EPSILON * accuracy * dualRhs);
    factor.multiply(x, residual, weights);
    variableError = weigh(rhs, 0, n, forVariables);
    rowError = weigh(rhs, n, rhs.length, forRows);
    return Math.max(variableError, rowError);
  }

  private double weigh(double[] rhs, int first, int end, double allowed) {
    return new Loop() {
      @Override
      protected double run(int from, int to) {
        return weighRange(rhs, first + from, first + to, allowed);
      }
    }.largestOver(end - first);
  }

  private double weighRange(double[] rhs, int from, int to, double allowed) {
    double[] weights = this.weights;
    double[] residual = this.residual;
    double worst = 0;
    double sum = 0;
    for (int k = from; k < to; k++) {
      double weight = 1 / (allowed + ROUNDING * weights[k] + 1e-150);
      double entry = weight * (rhs[k] - residual[k]);
      weights[k] = weight;
      residual[k] = entry;
      sum += entry;
      if (Math.abs(entry) > worst) {
        worst = Math.abs(entry);
      }
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : worst;
  }

  private final class WeightedProduct implements LinearMap {
    @Override
    public void apply(double[] v, double[] product) {
      factor.multiply(v, product, null);
      Vectors.multiply(product, weights, product);
    }
  }

  private final class WeightedInverse implements LinearMap {
    @Override
    public void apply(double[] v, double[] solution) {
      Vectors.divide(v, weights, solution);
      factor.solve(solution, solution);
    }
  }
}
