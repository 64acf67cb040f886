package stir.verify;

/**
 * The tolerances that a user may give besides tol, under Ipopt's names. Each is NaN until given.
 */
public final class Tolerances {
  /** How far above tol a point may stay if no further progress is possible. */
  private static final double ACCEPTABLE_FACTOR = 100;

  public double violation = Double.NaN;
  public double dualInfeasibility = Double.NaN;
  public double complementarity = Double.NaN;
  public double acceptable = Double.NaN;
  public double acceptableViolation = Double.NaN;
  public double acceptableDualInfeasibility = Double.NaN;
  public double acceptableComplementarity = Double.NaN;
  public double acceptableObjectiveChange = Double.NaN;

  Accuracy strict(double tol) {
    return new Accuracy(
        tol,
        given(violation, Double.MAX_VALUE),
        given(dualInfeasibility, Double.MAX_VALUE),
        given(complementarity, Double.MAX_VALUE),
        Double.MAX_VALUE,
        false);
  }

  /** A limit for code 0 binds code 1 too, unless that has its own. */
  Accuracy acceptable(double tol) {
    Accuracy strict = strict(tol);
    return new Accuracy(
        given(acceptable, ACCEPTABLE_FACTOR * tol),
        given(acceptableViolation, strict.violation()),
        given(acceptableDualInfeasibility, strict.dualInfeasibility()),
        given(acceptableComplementarity, strict.complementarity()),
        given(acceptableObjectiveChange, Double.MAX_VALUE),
        true);
  }

  private static double given(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }
}
