package stir.sensitivity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import stir.api.Covariance;
import stir.api.Fit;
import stir.api.SensitivityException;

/**
 * The covariance of a fit: the variance times the inverse of R'R on the active set, or of half the
 * exact Hessian of the squares. The former always decides what the data determine.
 */
final class FitCovariance extends Columns implements Covariance {
  private final double variance;
  private final int degreesOfFreedom;
  private final boolean estimated;

  private FitCovariance(
      double[][] matrix, List<String> remarks, double variance, int degreesOfFreedom, Fit fit) {
    super(matrix.length, matrix, remarks);
    this.variance = variance;
    this.degreesOfFreedom = degreesOfFreedom;
    estimated = fit.variance().isEmpty();
  }

  /**
   * Returns the covariance of some items.
   *
   * @param exact null if the model has no second derivatives, and the fit asks for none
   */
  static FitCovariance of(Expansion start, Basis exact, int[] of, Fit fit, Resources resources) {
    Items items = start.items;
    Expansion at = exact == null ? start : exact.solution;
    ActiveSet active =
        exact == null
            ? new Identification(at, at.point.multipliers, false).active
            : exact.system.active;
    LeastSquares squares = new LeastSquares(at, items.values(fit.residuals()));
    try (ActiveSystem system = factor(squares.gaussNewton, active, resources)) {
      Degeneracy degeneracy = new Degeneracy(system, squares.gaussNewton);
      // Each dependent row takes a negative eigenvalue away, and leaves a zero one.
      int fitted = system.degreesOfFreedom() - system.nullity() - 2 * system.excessNegatives();
      int freedom = fit.residuals().size() - fitted;
      if (fit.variance().isEmpty() && freedom <= 0) {
        throw new SensitivityException(
            fit.residuals().size()
                + " residuals for "
                + fitted
                + " free parameters leave nothing to estimate the variance from; give it");
      }
      double variance = fit.variance().orElse(squares.sumOfSquares / freedom);
      List<String> remarks = new ArrayList<>(exact == null ? List.of() : exact.remarks);
      remarks.addAll(LeastSquares.describeNullSpace(system, degeneracy, of));
      BitSet missing = onBounds(active, of, remarks);
      missing.or(degeneracy.undetermined);
      // The two forms agree where the residuals vanish.
      boolean curved = fit.exactHessian() && !Double.isNaN(squares.weight);
      Degeneracy own = curved ? exact.degeneracy : degeneracy;
      if (curved && !own.isSingular() && exact.system.excessNegatives() > 0) {
        throw new SensitivityException("the exact reduced Hessian is indefinite");
      }
      missing.or(own.undetermined);
      if (!degeneracy.isSingular()) {
        remarks.addAll(own.describe());
      }
      double factor = curved ? 2 * squares.weight * variance : variance;
      double[][] matrix = InverseHessian.of(curved ? exact.system : system, missing, of, factor);
      return new FitCovariance(matrix, remarks, variance, freedom, fit);
    }
  }

  private static ActiveSystem factor(Expansion at, ActiveSet active, Resources resources) {
    ActiveSystem quick = new ActiveSystem(at, active, resources, false);
    if (quick.revealsRank() || new Degeneracy(quick, at).isAccurate()) {
      return quick;
    }
    quick.close();
    return new ActiveSystem(at, active, resources, true);
  }

  /** A variance of zero would claim that the data fix such an item, where its bound does. */
  private static BitSet onBounds(ActiveSet active, int[] of, List<String> remarks) {
    BitSet held = new BitSet();
    for (int item : of) {
      held.set(item, active.isHeld(item));
    }
    if (!held.isEmpty()) {
      remarks.add("held on a bound, and so without a standard error: " + active.items.names(held));
    }
    return held;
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
            ? new TDistribution(null, degreesOfFreedom)
                .inverseCumulativeProbability((1 + confidence) / 2)
            : Math.sqrt(2) * Erf.erfInv(confidence);
    double[] margins = standardErrors();
    for (int k = 0; k < margins.length; k++) {
      margins[k] *= quantile;
    }
    return margins;
  }
}
