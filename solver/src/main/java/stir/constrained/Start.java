package stir.constrained;

import java.util.Arrays;
import stir.box.Barrier;
import stir.box.Interior;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.ProblemScaling;

/**
 * Where the interior method begins.
 *
 * <p>A point with duals, or one that nearly meets the optimality conditions with estimated duals,
 * is a warm start: it stays where it is, and the products s z begin far below its error. Any other
 * is moved well inside the box.
 */
public final class Start {

  /** A value on a bound moves this far inside, relative to its size. */
  private static final double MARGIN = 0.1;

  /** A value that the user has put inside the bounds moves by this share of that. */
  private static final double GIVEN_SHARE = 1e-3;

  /** The same if the rows hold there, as they do in a flowsheet that was initialized. */
  private static final double FEASIBLE_SHARE = 1e-5;

  /** A bound farther than this gets a smaller multiplier, so that its product does not dominate. */
  private static final double FAR = 100;

  /** The error up to which a start with estimated duals is warm. */
  private static final double NEARLY_OPTIMAL = 1e-5;

  /** A warm start's mu, relative to its error. mu rises quickly where that is too bold. */
  private static final double WARMTH = 1e-4;

  public final double[] x;
  private final double[] duals;
  private final double[] reducedCosts;

  /** The products of a warm start; NaN to choose them by its error. */
  private double chosenMu = Double.NaN;

  /**
   * Describes a start.
   *
   * @param x strictly inside the box, where the program is defined
   * @param duals empty if there are none
   * @param reducedCosts the bounds' multipliers; empty if there are none
   */
  public Start(double[] x, double[] duals, double[] reducedCosts) {
    this.x = x;
    this.duals = duals;
    this.reducedCosts = reducedCosts;
  }

  /** A start without multipliers. */
  public Start(double[] x) {
    this(x, new double[0], new double[0]);
  }

  /** Returns the same start, whose products are to be mu if it is warm. */
  public Start centredAt(double mu) {
    Start start = new Start(x, duals, reducedCosts);
    start.chosenMu = mu;
    return start;
  }

  /** Sets the point and its multipliers. */
  void apply(PrimalDual point, NewtonSystem newton) {
    SlackForm form = point.form;
    double[] scaled = form.program.toInterior(x);
    point.at.moveTo(scaled);
    point.moveToEvaluated(0);
    if (!startWarm(point, newton)) {
      point.at.moveInside(
          scaled, MARGIN, point.primalError <= NEARLY_OPTIMAL ? FEASIBLE_SHARE : GIVEN_SHARE);
      point.moveToEvaluated(Evaluation.MARGIN);
      resetMultipliers(point);
      new MultiplierFit(point, newton).fit();
    }
    point.measure();
  }

  private static void resetMultipliers(PrimalDual point) {
    Barrier barrier = point.barrier;
    for (int k = 0; k < barrier.size(); k++) {
      barrier.multipliers[k] = Math.min(1, FAR / barrier.distances[k]);
    }
    Arrays.fill(point.y, 0);
  }

  private boolean startWarm(PrimalDual point, NewtonSystem newton) {
    SlackForm form = point.form;
    boolean given = Vectors.largest(duals) > 0 || Vectors.largest(reducedCosts) > 0;
    if (!given && point.primalError > NEARLY_OPTIMAL) {
      return false;
    }
    if (Vectors.largest(duals) > 0) {
      Vectors.copy(form.program.toScaledDuals(duals), point.y);
      Vectors.dropUndefined(point.y);
    } else {
      new MultiplierFit(point, newton).fitOffBounds();
    }
    point.measure();
    double error = point.primalError;
    for (int j = 0; j < point.z.length; j++) {
      double distance = form.box.distanceDownhill(j, point.z[j], point.gradient[j]);
      error = Math.max(error, Math.abs(point.gradient[j]) * Math.min(1, distance));
    }
    if (!given && !(error <= NEARLY_OPTIMAL)) {
      return false;
    }
    double fitting = Math.max(1e-12, Math.min(0.1, WARMTH * error * Math.min(1, error)));
    centre(point, Double.isNaN(chosenMu) ? fitting : chosenMu);
    return true;
  }

  /** Raises the smaller of each distance and its multiplier, until their product is mu. */
  private void centre(PrimalDual point, double mu) {
    Barrier barrier = point.barrier;
    ProblemScaling scaling = point.form.program.scaling;
    double[] z = point.z.clone();
    for (int k = 0; k < barrier.size(); k++) {
      int j = barrier.owners[k];
      double reduced =
          j < reducedCosts.length && reducedCosts[j] != 0
              ? reducedCosts[j] * scaling.variables[j] / scaling.objective
              : point.gradient[j];
      barrier.multipliers[k] = Math.max(0, barrier.sides[k] * reduced);
      double width = point.form.box.upper[j] - point.form.box.lower[j];
      double least = Math.min(Math.min(Math.sqrt(mu), mu / barrier.multipliers[k]), width / 4);
      if (barrier.distances[k] < least) {
        z[j] = Interior.inside(point.form.box, j, barrier.bound(k) + barrier.sides[k] * least);
      }
    }
    point.moveTo(z);
    for (int k = 0; k < barrier.size(); k++) {
      double own = barrier.distances[k] <= 1 ? barrier.multipliers[k] : 0;
      barrier.multipliers[k] = Math.max(own, mu / barrier.distances[k]);
    }
  }

  /**
   * Goes on from a restored point, moved as far inside the box as a limit on the violation allows.
   */
  static void afterRestoration(PrimalDual point, double[] x, double limit) {
    for (double margin = Math.min(Evaluation.MARGIN, limit); ; margin /= 10) {
      point.at.moveInside(x, margin, 1);
      point.moveToEvaluated(margin);
      if (Vectors.norm(point.residual) <= 2 * limit || margin < Vectors.EPSILON) {
        break;
      }
    }
    resetMultipliers(point);
    point.measure();
  }
}
