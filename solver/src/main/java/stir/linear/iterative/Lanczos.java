package stir.linear.iterative;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricOperator;
import stir.linear.matrix.Vectors;

/** Looks for negative curvature in H + diag(d) where no factorization has ruled it out. */
public final class Lanczos {
  private static final int STEPS = 40;

  /** A Ritz value must be below this share of the largest to be more than rounding error. */
  private static final double SIGNIFICANT = 1e-10;

  private final SymmetricOperator operator;
  private final double[] diagonal;
  private final double[] scale;
  private final double[] alpha = new double[STEPS];
  private final double[] beta = new double[STEPS];

  private Lanczos(SymmetricOperator operator, double[] diagonal) {
    this.operator = operator;
    this.diagonal = diagonal;
    // Scaling keeps the signs of the eigenvalues, and stops a few large ones from hiding the rest.
    scale = Vectors.filled(operator.size(), 1);
    Preconditioner inverseDiagonal = new DiagonalPreconditioner(operator);
    inverseDiagonal.update(diagonal);
    inverseDiagonal.apply(scale, scale);
    for (int j = 0; j < scale.length; j++) {
      scale[j] = Math.sqrt(scale[j]);
    }
  }

  /** Returns whether a direction of negative curvature was found, and writes it if so. */
  public static boolean findNegativeCurvature(
      SymmetricOperator operator, double[] diagonal, double[] direction) {
    if (operator instanceof SymmetricMatrix matrix && matrix.isDominant(diagonal, direction)) {
      return false;
    }
    Lanczos lanczos = new Lanczos(operator, diagonal);
    int steps = lanczos.run(new double[0], direction);
    if (!Double.isFinite(Vectors.norm(lanczos.alpha) + Vectors.norm(lanczos.beta))) {
      return false;
    }
    EigenDecomposition ritz =
        new EigenDecomposition(
            Arrays.copyOf(lanczos.alpha, steps), Arrays.copyOf(lanczos.beta, steps - 1));
    if (ritz.getRealEigenvalue(steps - 1) >= -SIGNIFICANT * Math.abs(ritz.getRealEigenvalue(0))) {
      return false;
    }
    // The basis was not kept: a second run adds up the Ritz vector.
    Arrays.fill(direction, 0);
    lanczos.run(ritz.getEigenvector(steps - 1).toArray(), direction);
    return true;
  }

  /** Runs the recurrence, adds the combination of its vectors to the sum, and counts the steps. */
  private int run(double[] combination, double[] sum) {
    int n = scale.length;
    double[] previous = new double[n];
    double[] current = new double[n];
    double[] unscaled = new double[n];
    double[] product = new double[n];
    for (int j = 0; j < n; j++) {
      current[j] = Vectors.noise(j);
    }
    Vectors.scale(1 / Vectors.norm(current), current, current);
    for (int k = 0; ; k++) {
      Arrays.fill(unscaled, 0);
      Vectors.addProduct(scale, current, unscaled);
      if (k < combination.length) {
        Vectors.add(combination[k], unscaled, sum);
      }
      operator.multiply(unscaled, product);
      Vectors.addProduct(diagonal, unscaled, product);
      Vectors.scale(k == 0 ? 0 : -beta[k - 1], previous, previous);
      Vectors.addProduct(scale, product, previous);
      alpha[k] = Vectors.dot(previous, current);
      Vectors.add(-alpha[k], current, previous);
      beta[k] = Vectors.norm(previous);
      if (k + 1 == Math.min(STEPS, n) || !(beta[k] > SIGNIFICANT)) {
        return k + 1;
      }
      double[] next = previous;
      Vectors.scale(1 / beta[k], next, next);
      previous = current;
      current = next;
    }
  }
}
