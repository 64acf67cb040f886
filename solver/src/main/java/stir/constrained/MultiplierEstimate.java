package stir.constrained;

import java.util.Arrays;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/**
 * Finds the multipliers y that best cancel the objective's gradient at a point, by least squares.
 */
final class MultiplierEstimate {
  private static final double DELTA = 1e-8;

  /**
   * An entry at a bound has a multiplier of its own, so its weight is as low as the inverse of
   * this.
   */
  private static final double LARGEST_DISCOUNT = 1e12;

  private static final int REFINEMENTS = 3;
  private static final int MAX_SIGN_ROUNDS = 12;

  private final Merit merit;
  private final SlackForm form;
  private final Evaluation at;
  private final double[] z;
  private final double[] step;

  /** The gradient of the Lagrangian with the merit function's present y. */
  final double[] reduced;

  MultiplierEstimate(Merit merit, double[] z) {
    this.merit = merit;
    this.z = z;
    form = merit.form;
    at = merit.at(z);
    step = new double[z.length];
    reduced = new double[z.length];
    form.linearize(at);
    form.lagrangianGradient(at, merit.y, reduced);
  }

  /** Improves y with no regard to the bounds. */
  void fitPlainly() {
    Arrays.fill(merit.matrix.barrier, 1);
    fit(DELTA);
  }

  /**
   * Improves y on the assumption that z is a solution, and gives up as soon as the error is seen to
   * stay above a limit. The first round lets a bound take a multiplier of either sign; later ones
   * take that freedom from the entries that abused it.
   */
  void fitAtSolution(double limit) {
    for (int round = 0; round < MAX_SIGN_ROUNDS && error() > limit * Math.sqrt(limit); round++) {
      for (int j = 0; j < z.length; j++) {
        double distance =
            round == 0
                ? form.box.distance(j, z[j])
                : form.box.distanceDownhill(j, z[j], reduced[j]);
        boolean stillHeld =
            round > 0 && merit.matrix.barrier[j] == 1 && Math.abs(reduced[j]) <= limit;
        merit.matrix.barrier[j] =
            stillHeld ? 1 : Math.min(LARGEST_DISCOUNT, 1 / Math.min(1, distance * distance));
      }
      fit(DELTA / Math.sqrt(LARGEST_DISCOUNT));
      for (int j = 0; round == 0 && j < z.length; j++) {
        if (Math.abs(reduced[j]) * Math.min(1, form.box.distance(j, z[j])) > limit) {
          return;
        }
      }
    }
  }

  /** Returns the largest entry of the reduced gradient times the room to follow it. */
  double error() {
    double error = 0;
    for (int j = 0; j < z.length; j++) {
      error =
          Math.max(
              error,
              Math.abs(reduced[j]) * Math.min(1, form.box.distanceDownhill(j, z[j], reduced[j])));
    }
    return error;
  }

  /** With no Hessian and the inverse weights for a diagonal, the penalty matrix gives the fit. */
  private void fit(double delta) {
    PenaltyMatrix matrix = merit.matrix;
    matrix.hessian.clear();
    matrix.delta = delta;
    boolean factored = matrix.factor(new double[z.length]);
    for (int pass = 0; factored && pass < REFINEMENTS; pass++) {
      matrix.solve(reduced, step, merit.barrier.forcing());
      for (int i = 0; i < form.rowCount; i++) {
        merit.y[i] += form.rowTimes(i, step) / delta;
      }
      Vectors.dropUndefined(merit.y);
      form.lagrangianGradient(at, merit.y, reduced);
    }
  }
}
