package stir.verify;

import stir.problem.Evidence;
import stir.problem.Violation;

/**
 * Whether a point minimizes the violation. For linear rows that proves them infeasible: the
 * excesses are then the multipliers of Farkas's lemma.
 */
final class InfeasibilityCheck {
  private InfeasibilityCheck() {}

  static boolean holds(Evidence.LeastViolation evidence, Accuracy accuracy) {
    Violation violation = evidence.violation();
    double[] x = evidence.x();
    double budget = accuracy.relative() * violation.value(x) - evidence.promise();
    if (!(budget > 0)) {
      return false;
    }
    violation.gradient(x, new double[x.length]);
    Slopes slopes = new Slopes(violation.box(), x);
    slopes.addRows(1, violation.excesses, violation.jacobian);

    double[] curvatures = violation.curvatures(x);
    for (int j = 0; j < x.length; j++) {
      budget -= slopes.cancels(j, accuracy.relative(), 0) ? 0 : slopes.gain(j, curvatures[j]);
    }
    return budget >= 0;
  }
}
