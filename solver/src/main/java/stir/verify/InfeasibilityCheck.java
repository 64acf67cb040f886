package stir.verify;

import stir.problem.Evidence;
import stir.problem.Violation;

/**
 * Whether a point minimizes the violation. For linear rows that proves them infeasible: the
 * excesses are then the multipliers of Farkas's lemma.
 */
final class InfeasibilityCheck {
  private static final double SOLVE_ERROR = 100 * Accuracy.ROUNDING;

  private InfeasibilityCheck() {}

  static boolean holds(Evidence.LeastViolation evidence, Accuracy accuracy) {
    Violation violation = evidence.violation();
    double[] x = evidence.x();
    double budget = accuracy.relative() * violation.value(x) - evidence.predictedDecrease();
    if (!(budget > 0)) {
      return false;
    }
    violation.gradient(x, new double[x.length]);
    Slopes slopes = new Slopes(violation.box(), x);
    slopes.addRows(1, violation.excesses, violation.jacobian);

    // Rows that hold are left with the error of a solve. That is not allowed for if the others are
    // too.
    double noise =
        SOLVE_ERROR * violation.magnitude() <= violation.value(x) / 1000 ? SOLVE_ERROR : 0;
    double[] terms = violation.gradientTerms();
    double[] curvatures = violation.curvatures(x);
    // The variables are in a method's units, in which no move is too short to count.
    for (int j = 0; j < x.length; j++) {
      budget -=
          slopes.cancels(j, accuracy.relative(), noise * terms[j])
              ? 0
              : slopes.gain(j, curvatures[j], 0);
    }
    return budget >= 0;
  }
}
