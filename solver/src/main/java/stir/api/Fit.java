package stir.api;

import java.util.List;
import java.util.OptionalDouble;

/** The immutable description of a least-squares fit, for {@link Sensitivity#covariance}. */
public final class Fit {
  private final List<Quantity> residuals;
  private final OptionalDouble variance;
  private final boolean exactHessian;

  private Fit(List<Quantity> residuals, OptionalDouble variance, boolean exactHessian) {
    this.residuals = residuals;
    this.variance = variance;
    this.exactHessian = exactHessian;
  }

  /**
   * Takes the residuals, weights included: variables, or rows, which need have no bounds. Their
   * variance is estimated from their squares, and the Hessian has the Gauss-Newton form.
   */
  public static Fit of(List<Quantity> residuals) {
    return new Fit(List.copyOf(residuals), OptionalDouble.empty(), false);
  }

  /** Returns the residuals. */
  public List<Quantity> residuals() {
    return residuals;
  }

  /** Returns the variance of a residual, if it is given. */
  public OptionalDouble variance() {
    return variance;
  }

  /** Gives the variance of a residual: 1 if each is divided by its standard deviation. */
  public Fit withVariance(double given) {
    if (!(given > 0 && Double.isFinite(given))) {
      throw new IllegalArgumentException("the variance must be positive and finite, not " + given);
    }
    return new Fit(residuals, OptionalDouble.of(given), exactHessian);
  }

  /** Returns whether second derivatives count. */
  public boolean exactHessian() {
    return exactHessian;
  }

  /** Chooses between the exact reduced Hessian and its Gauss-Newton form. */
  public Fit withExactHessian(boolean exact) {
    return new Fit(residuals, variance, exact);
  }
}
