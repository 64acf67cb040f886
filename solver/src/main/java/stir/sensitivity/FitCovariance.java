package stir.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import stir.api.Covariance;
import stir.api.Fit;
import stir.api.SensitivityException;
import stir.linear.matrix.Vectors;

/**
 * The covariance of a fit: the variance times the inverse of R'R on the active set, or of half the
 * exact Hessian of the squares. The former always decides what the data determine.
 */
public final class FitCovariance extends Columns implements Covariance {
  private final double variance;
  private final int degreesOfFreedom;
  private final boolean estimated;

  /** Null if there is no step to measure it by. */
  final Shortfall shortfall;

  private FitCovariance(
      double[][] matrix,
      List<String> remarks,
      double variance,
      int degreesOfFreedom,
      Fit fit,
      Shortfall shortfall) {
    super(matrix.length, matrix, remarks);
    this.variance = variance;
    this.degreesOfFreedom = degreesOfFreedom;
    this.shortfall = shortfall;
    estimated = fit.variance().isEmpty();
  }

  /**
   * Returns the covariance of some items.
   *
   * @param start the point that the caller has
   * @param beaten whether a lower point is known
   * @param exact null if the model has no second derivatives, and the fit asks for none
   */
  static FitCovariance of(
      Expansion start,
      boolean beaten,
      Basis exact,
      LeastSquares squares,
      int[] of,
      Fit fit,
      Resources resources) {
    Expansion at = squares.gaussNewton;
    ActiveSet active =
        exact == null
            ? new Identification(start, start.point.multipliers, false).active
            : exact.system.active;
    List<String> remarks = new ArrayList<>(exact == null ? List.of() : exact.remarks);
    int observations = fit.residuals().size();
    if (squares.zeros > 0 && fit.variance().isEmpty()) {
      remarks.add(
          "of the "
              + observations
              + " observations, "
              + squares.zeros
              + " cannot differ from the model: leave out the residuals of data that are not measured");
    }
    try (ActiveSystem system = ActiveSystem.accurate(at, active, resources)) {
      Degeneracy degeneracy = new Degeneracy(system, at);
      String obstacle = obstacle(system, degeneracy, exact, squares);
      if (obstacle != null) {
        remarks.add("there are no standard errors: " + obstacle);
        int freedom = Math.max(0, observations - system.degreesOfFreedom());
        return unknown(of.length, remarks, freedom, fit, null);
      }
      int fitted = NullSpace.rank(system, degeneracy);
      int freedom = observations - fitted;
      if (fit.variance().isEmpty() && freedom <= 0) {
        throw new SensitivityException(
            observations
                + " residuals for "
                + fitted
                + " free parameters leave nothing to estimate the variance from; give it");
      }
      double variance = fit.variance().orElse(squares.sumOfSquares / freedom);
      remarks.addAll(NullSpace.describe(system, degeneracy, of));
      BitSet missing = HeldByBounds.among(system, squares, of, degeneracy.undetermined, remarks);
      missing.or(degeneracy.undetermined);
      // The two forms agree where the residuals vanish.
      boolean curved = fit.exactHessian() && !squares.perfect;
      Degeneracy own = curved ? exact.degeneracy : degeneracy;
      if (curved) {
        checkCurvature(exact, squares);
      }
      if (!degeneracy.isSingular() || hasMore(own.undetermined, missing, of)) {
        remarks.addAll(own.describe());
      }
      missing.or(own.undetermined);
      double factor = curved ? 2 * squares.weight * variance : variance;
      double[][] matrix = InverseHessian.of(curved ? exact.system : system, missing, of, factor);

      Shortfall shortfall = new Shortfall(start, system, squares, variance, of, matrix, beaten);
      shortfall.describe(remarks);
      return shortfall.spoilsErrors
          ? unknown(of.length, remarks, freedom, fit, shortfall)
          : new FitCovariance(matrix, remarks, variance, freedom, fit, shortfall);
    }
  }

  /** Returns why R'R tells nothing about the errors, or null. */
  private static String obstacle(
      ActiveSystem system, Degeneracy degeneracy, Basis exact, LeastSquares squares) {
    Items items = system.at.items;
    BitSet folded = Fold.variables(system, degeneracy, exact, squares);
    if (!folded.isEmpty()) {
      return "the residuals' Jacobian is singular at the solution, or nearly, and their curvature"
          + " outweighs it in "
          + items.names(folded)
          + "; fix such a variable, or fit what it enters as, such as its square";
    }
    return NullSpace.isOfTheData(system, degeneracy, squares)
        ? null
        : "the fit is too ill-conditioned for stir's arithmetic in "
            + items.names(degeneracy.undetermined.get(0, items.variables))
            + "; centre the predictors, or fit less correlated parameters";
  }

  private static FitCovariance unknown(
      int size, List<String> remarks, int freedom, Fit fit, Shortfall shortfall) {
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, k -> Vectors.filled(size, Double.NaN));
    return new FitCovariance(
        matrix, remarks, fit.variance().orElse(Double.NaN), freedom, fit, shortfall);
  }

  private static void checkCurvature(Basis exact, LeastSquares squares) {
    if (Double.isNaN(squares.weight)) {
      throw new SensitivityException(
          "rounding hides the factor of the squares in the objective; leave out its constant");
    }
    if (!exact.degeneracy.isSingular() && exact.system.excessNegatives() > 0) {
      throw new SensitivityException("the exact reduced Hessian is indefinite");
    }
  }

  private static boolean hasMore(BitSet some, BitSet others, int[] among) {
    for (int item : among) {
      if (some.get(item) && !others.get(item)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a Gauss-Newton step would move the caller's point by enough to matter. */
  boolean isShort() {
    return shortfall != null && shortfall.minimum != null;
  }

  @Override
  public double[] standardErrors() {
    double[] errors = new double[columns.length];
    for (int k = 0; k < errors.length; k++) {
      // Where the rows alone fix an item, its variance is the rounding error of a zero.
      errors[k] = Math.sqrt(Math.max(0, columns[k][k]));
    }
    return errors;
  }

  @Override
  public double[][] correlations() {
    double[] errors = standardErrors();
    double[][] correlations = toArray();
    for (int k = 0; k < errors.length; k++) {
      for (int l = 0; l < errors.length; l++) {
        correlations[k][l] /= k == l ? columns[k][k] : errors[k] * errors[l];
      }
    }
    return correlations;
  }

  @Override
  public double variance() {
    return variance;
  }

  @Override
  public int degreesOfFreedom() {
    return degreesOfFreedom;
  }

  @Override
  public double[] margins(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("the confidence must lie between 0 and 1: " + confidence);
    }
    double quantile =
        estimated
            ? new TDistribution(null, Math.max(1, degreesOfFreedom))
                .inverseCumulativeProbability((1 + confidence) / 2)
            : Math.sqrt(2) * Erf.erfInv(confidence);
    double[] margins = standardErrors();
    for (int k = 0; k < margins.length; k++) {
      margins[k] = quantile * margins[k] + (shortfall == null ? 0 : shortfall.distances[k]);
    }
    return margins;
  }
}
