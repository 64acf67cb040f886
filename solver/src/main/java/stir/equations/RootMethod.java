package stir.equations;

import stir.box.Interior;
import stir.linear.matrix.Vectors;

/** What the two affine-scaling trust-region methods for equations share. */
abstract class RootMethod {
  /** The least share of the way to a bound that a projected Newton step goes. */
  private static final double SIGMA = 0.995;

  /** A decrease below this share of |F|^2 is rounding error. */
  private static final double VANISHING = 1e-14;

  /** Towards a root of multiplicity k, a Newton step leaves between 1/4 and 1/e of the residual. */
  private static final double LINEAR_FROM = 0.15;

  private static final double LINEAR_TO = 0.5;

  /** Just short of 2, which could land where the Jacobian is singular. */
  private static final double FIRST_EXTENSION = 1.9;

  private static final double EXTENSION_GAIN = 0.7;
  private static final int MAX_EXTENSIONS = 4;

  /** A residual this far below the bound on its rounding error is not polished again. */
  private static final double NOISE_MARGIN = 10;

  private static final double FORCING_FACTOR = 0.9;

  /** With a preconditioner, the paper's 0.9 saves little per iteration and adds iterations. */
  private static final double LOOSEST_FORCING = 0.01;

  private static final double TIGHTEST_FORCING = 1e-6;

  final Linearization at;
  final NewtonDirection newton;
  final double[] direction;
  final double[] projected;
  final double[] step;
  private DoglegPath path;
  private double lastGain = 1;
  double length;
  String kind;

  RootMethod(Linearization at, NewtonDirection newton) {
    this.at = at;
    this.newton = newton;
    direction = new double[at.x.length];
    projected = new double[at.x.length];
    step = new double[at.x.length];
  }

  /** Makes one iteration, and returns false if no step can reduce the residual any more. */
  abstract boolean iterate();

  /**
   * Computes the Newton direction, as accurately as the last decrease warrants if the solver
   * iterates: Eisenstat and Walker's second rule.
   */
  final void computeNewton() {
    double factor = at.gain() / lastGain;
    lastGain = at.gain();
    newton.compute(
        at,
        Math.max(TIGHTEST_FORCING, Math.min(LOOSEST_FORCING, FORCING_FACTOR * factor * factor)),
        direction);
    projectNewton(1, projected);
  }

  /**
   * Sets the projected and truncated Newton step, (12) of Kanzow and Klug and (11) of Bellavia and
   * Pieraccini. Only the entries that meet a bound step back, so that a linear system takes one
   * step. Returns how many those are.
   */
  final int projectNewton(double share, double[] result) {
    return Interior.project(at.box, at.x, share, direction, Math.max(SIGMA, 1 - at.norm()), result);
  }

  /**
   * Takes the projected Newton step, lengthened while that helps, as it does near a singular root.
   */
  final void takeNewton(double normAfter) {
    double best = normAfter;
    double share = 1;
    boolean linear = normAfter > LINEAR_FROM * at.norm() && normAfter < LINEAR_TO * at.norm();
    for (int k = 0; linear && k < MAX_EXTENSIONS; k++) {
      share = k == 0 ? FIRST_EXTENSION : share * 1.5;
      projectNewton(share, step);
      double further = at.normAfter(step);
      if (!(further < EXTENSION_GAIN * best)) {
        break;
      }
      best = further;
      Vectors.copy(step, projected);
    }
    length = Vectors.norm(projected);
    kind = newton.isRegularized() ? "gauss-newton" : "newton";
    at.move(projected, best);
  }

  /** Sets the dogleg step, and returns the decrease of |F|^2 / 2 that it predicts. */
  final double dogleg(double radius) {
    if (path == null) {
      path = new DoglegPath(at);
    }
    kind = path.minimize(projected, radius, step) == 0 ? "gradient" : "dogleg";
    return at.predictedDecrease(step);
  }

  final boolean isWorthTrying(double predicted) {
    return predicted > VANISHING * at.norm() * at.norm();
  }

  final double ratio(double normAfter, double predicted) {
    return (at.norm() - normAfter) * (at.norm() + normAfter) / 2 / predicted;
  }

  /** Takes steps with the last factorization while they gain much: accuracy that costs little. */
  final void polish(int steps) {
    for (int k = 0;
        k < steps
            && at.norm() > (k == 0 ? 0 : at.noise() / NOISE_MARGIN)
            && newton.reuse(at, LOOSEST_FORCING, direction);
        k++) {
      projectNewton(1, projected);
      double normAfter = at.normAfter(projected);
      if (!(normAfter < at.norm() / 2)) {
        return;
      }
      at.move(projected, normAfter);
    }
  }

  /**
   * Returns the Newton correction at the present point, from the last factorization if there is
   * one.
   */
  final double[] correction() {
    double[] correction = new double[direction.length];
    if (at.norm() > 0 && !newton.reuse(at, LOOSEST_FORCING, correction)) {
      newton.compute(at, LOOSEST_FORCING, correction);
    }
    return correction;
  }
}
