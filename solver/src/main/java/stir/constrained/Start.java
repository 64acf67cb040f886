package stir.constrained;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.Evaluation;

/**
 * Where the augmented Lagrangian begins.
 *
 * <p>A point that nearly meets the optimality conditions, with the duals given or with estimated
 * ones, is a warm start: mu and delta begin as small as its error, and it stays where it is. Any
 * other point is moved well inside the box.
 */
public final class Start {
  /** Ipopt's first mu and distance from the bounds, so that both tend to the same local minimum. */
  private static final double COLD_MU = 0.1;

  private static final double COLD_MARGIN = 1e-2;

  /** Larger estimates of the multipliers at a cold start come from nearly dependent rows. */
  private static final double LARGEST_ESTIMATE = 1e3;

  /** The error up to which a start with estimated duals is warm. */
  private static final double NEARLY_OPTIMAL = 1e-5;

  /** The share of a warm start's error that mu begins with. */
  private static final double WARM_MU = 1e-3;

  private final double[] x;
  private final double[] duals;
  private final double delta;
  private final double mu;

  /**
   * Describes a start.
   *
   * @param x strictly inside the box, where the program is defined
   * @param duals empty if there are none
   * @param delta the inverse penalty of a cold start
   */
  public Start(double[] x, double[] duals, double delta) {
    this(x, duals, delta, COLD_MU);
  }

  /** Describes a start whose barrier begins at another mu. */
  public Start(double[] x, double[] duals, double delta, double mu) {
    this.x = x;
    this.duals = duals;
    this.delta = delta;
    this.mu = mu;
  }

  /**
   * Returns x moved well inside the box if the program is defined there, and evaluates at the
   * result.
   */
  double[] inside(Evaluation evaluation) {
    Box box = evaluation.program.box();
    double[] pushed = new double[x.length];
    for (double margin = COLD_MARGIN; margin > Vectors.EPSILON; margin /= 100) {
      for (int j = 0; j < x.length; j++) {
        pushed[j] = Interior.pushed(box, j, x[j], margin);
      }
      if (evaluation.moveTo(pushed)) {
        return pushed;
      }
    }
    evaluation.moveTo(x);
    return x;
  }

  /** Sets the parameters and multipliers of the merit function, and returns the first z. */
  double[] prepare(Merit merit, double[] inside, double leastMu) {
    SlackForm form = merit.form;
    Evaluation at = merit.at(x);
    double[] z = form.box.clamp(form.withSlacks(at));
    form.residual(at.rows, z, merit.residual);
    double infeasibility = Vectors.largest(merit.residual);
    boolean given = duals.length > 0 && Vectors.largest(duals) > 0;
    if (given || infeasibility <= NEARLY_OPTIMAL) {
      if (given) {
        form.toMultipliers(duals, merit.y);
      }
      MultiplierEstimate estimate = new MultiplierEstimate(merit, z);
      if (!given) {
        estimate.fitAtSolution(NEARLY_OPTIMAL);
      }
      double error = Math.max(infeasibility, estimate.error());
      if (given || error <= NEARLY_OPTIMAL) {
        merit.barrier.mu = Math.max(leastMu, Math.min(mu, WARM_MU * error));
        merit.matrix.delta = Math.min(delta, Schedule.deltaFor(merit.barrier.mu));
        merit.barrier.startWarm(form.box, z, estimate.reduced);
        Vectors.copy(merit.y, merit.lambda);
        if (Double.isFinite(merit.value(z))) {
          return z;
        }
      }
    }
    return prepareCold(merit, inside);
  }

  private double[] prepareCold(Merit merit, double[] inside) {
    double[] z = merit.form.withSlacks(merit.at(inside));
    for (int s = inside.length; s < z.length; s++) {
      z[s] = Interior.pushed(merit.form.box, s, z[s], COLD_MARGIN);
    }
    Arrays.fill(merit.y, 0);
    new MultiplierEstimate(merit, z).fitPlainly();
    if (!(Vectors.largest(merit.y) <= LARGEST_ESTIMATE)) {
      Arrays.fill(merit.y, 0);
    }
    Vectors.copy(merit.y, merit.lambda);
    merit.barrier.mu = mu;
    merit.barrier.startCold(1);
    merit.matrix.delta = delta;
    return z;
  }
}
