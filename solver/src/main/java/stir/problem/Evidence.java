package stir.problem;

import java.util.List;

/** What a method has learnt about a point that evaluating the model there would not show. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public sealed interface Evidence {
  Evidence NONE = new None();

  /** Nothing, which supports no claim. */
  record None() implements Evidence {}

  /**
   * No direction of negative curvature gains anything, and the next Newton step is known.
   *
   * @param correction that step; it may be empty if the model has an objective
   * @param predictedDecrease what it would change the objective by, as a magnitude
   * @param crossed whether each pair with both sides zero has been tried on its other branch
   */
  record Newton(double[] correction, double predictedDecrease, boolean crossed)
      implements Evidence {
    public Newton(double[] correction, double predictedDecrease) {
      this(correction, predictedDecrease, false);
    }
  }

  /**
   * A convex combination of gradients, at points around a centre, that may vanish.
   *
   * @param function the objective, or an exact penalty function, in the method's own variables
   */
  record Cuts(FirstOrder function, double[] centre, List<double[]> points, double[] weights)
      implements Evidence {
    /** The share of a variable's size beyond which a cut may fit a nonconvex function by chance. */
    public static final double NEAR = 1e-3;

    public static boolean isNear(double[] centre, double[] point) {
      for (int j = 0; j < centre.length; j++) {
        if (Math.abs(point[j] - centre[j]) > NEAR * Math.max(1, Math.abs(centre[j]))) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * The point may minimize the violation.
   *
   * @param x the point in the variables of the violation
   * @param predictedDecrease the decrease that the Newton step would bring
   */
  record LeastViolation(Violation violation, double[] x, double predictedDecrease)
      implements Evidence {}
}
