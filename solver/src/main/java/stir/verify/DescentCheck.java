package stir.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stir.box.Box;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Iterate;
import stir.problem.Model;
import stir.problem.Optimality;

/**
 * Looks for a lower point where second derivatives do not show that a stationary point is a
 * minimum: where a curvature vanishes, as that of x^3 does, or is lost in the rounding errors of
 * the Hessian, as in a polynomial fitted on dates. Only values at feasible points decide.
 */
final class DescentCheck {
  /** The share of the sizes over which the change in the curvature is measured. */
  private static final double REACH = 1e-2;

  /** A regular minimum keeps its curvature over this share at least, and over ten Newton steps. */
  private static final double LEAST_RADIUS = 1e-6;

  /**
   * The shares of the sizes at which negative curvature is looked for; a large model gets the
   * first.
   */
  private static final double[] SAMPLES = {1e-2, 1e-3, 1e-1, 1e-5, 1e-7};

  /** Curvature below this share of its terms may be all rounding error. */
  private static final double LOST = 1e-14;

  /** Negative curvature below this share of its terms shows no direction. */
  private static final double FAINT = 1e-12;

  /** The shift with which a point is corrected: enough to keep flat directions from running off. */
  private static final double DAMPING = 0.03;

  private static final int DESCENTS = 3;

  /** Up to so many entries and this order, a factorization costs next to nothing. */
  private static final int CHEAP = 20_000;

  private static final int CHEAP_ORDER = 1000;

  /** The lengths of a walk, as shares of the sizes. */
  private static final double SHORTEST = 1e-7;

  private static final double LONGEST = 1e3;
  private static final double STRIDE = 3;

  /** A fall of so many times an objective near zero counts, however small it is. */
  private static final double MANY = 1e3;

  private static final int MOST_CONJUGATE_STEPS = 12;

  private final Model model;
  private final Presolve presolve;
  private final Restriction program;
  private final Accuracy accuracy;
  private final Vicinity vicinity;
  private final double[] x;

  /** A change of the objective up to this is within the tolerance. */
  private final double tolerated;

  private ReducedHessian hessian;

  /** The least fall that counts. */
  private double significant;

  private double[] lowest;
  private double lowestRise;

  /** Takes a point and duals of what presolve leaves. */
  DescentCheck(Model model, Presolve presolve, Accuracy accuracy, double[] x, double[] duals) {
    this.model = model;
    this.presolve = presolve;
    this.accuracy = accuracy;
    this.x = x;
    program = presolve.restriction();
    vicinity = new Vicinity(program, x, duals);
    tolerated = accuracy.absolute() * Math.max(1, Math.abs(vicinity.at.objective()));
  }

  /**
   * Returns whether a model can hide a descent from a point with a small gradient. A quadratic can
   * only by rounding, which is looked for in small ones without rows, as fits are.
   */
  static boolean applies(Model model, Restriction program) {
    boolean curvedRows = false;
    for (int i : program.rows) {
      curvedRows |= !model.isLinearRow(i);
    }
    long n = program.variables.length;
    return model.hasCurvature()
        && (curvedRows || !model.isQuadratic() || (program.rows.length == 0 && n * n / 2 <= CHEAP));
  }

  /**
   * Returns a feasible point that is lower by more than the tolerance, if one is found.
   *
   * @param rounded whether the gradient is known to be no smaller than its rounding errors
   */
  Optional<double[]> lowerPoint(boolean rounded, LinearAlgebra algebra) {
    SymmetricMatrix matrix = vicinity.newHessian();
    double[] near = vicinity.sample(REACH, 0);
    double[] step = new double[x.length];
    Vectors.combine(near, -1, x, step);
    Curvatures here = new Curvatures(x, step, matrix);
    Curvatures there = new Curvatures(near, step, matrix);
    boolean cheap =
        matrix.entries() + vicinity.at.jacobian.values.length <= CHEAP
            && x.length + vicinity.duals.length <= CHEAP_ORDER;
    if (!(cheap || rounded || hasFlatVariable(here, there))) {
      return Optional.empty();
    }
    double[] changes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      changes[j] =
          Probe.change(here.diagonal[j], there.diagonal[j])
              + Probe.change(here.product[j] / step[j], there.product[j] / step[j]);
    }
    try (ReducedHessian reduced = onBranch(matrix, algebra)) {
      hessian = reduced;
      hessian.evaluateAt(x);
      if (rounded || !isRegular(changes)) {
        search(rounded, Vectors.largest(changes) == 0 ? 0 : cheap ? SAMPLES.length : 1);
      }
    }
    return Optional.ofNullable(lowest);
  }

  /**
   * Kantorovich's condition: the curvature outlasts the way that Newton's method has left to go. On
   * the way to a flat point it shrinks with every step.
   */
  private boolean isRegular(double[] changes) {
    double[] margins = new double[x.length];
    Vectors.scale(LEAST_RADIUS / REACH, changes, margins);
    if (!hessian.isDefinite(-LOST, margins)) {
      return false;
    }
    double radius = 10 * hessian.length(hessian.solve(vicinity.freeSlopes(), new double[0]));
    Vectors.scale(radius / REACH, changes, margins);
    return radius <= LEAST_RADIUS || hessian.isDefinite(-LOST, margins);
  }

  /** What is kept of the Hessian at one point. */
  private final class Curvatures {
    final double[] diagonal;
    final double[] product = new double[x.length];
    final double[] terms = new double[x.length];

    Curvatures(double[] point, double[] step, SymmetricMatrix matrix) {
      vicinity.hessian(point, matrix);
      diagonal = matrix.diagonal();
      matrix.multiply(step, product);
      matrix.termSizes(vicinity.sizes, terms);
    }
  }

  /** Returns whether a variable that no bound holds has far less curvature here than nearby. */
  private boolean hasFlatVariable(Curvatures here, Curvatures there) {
    for (int j = 0; j < x.length; j++) {
      if (here.terms[j] < there.terms[j] / 10
          && Math.abs(vicinity.reduced[j]) < REACH * there.terms[j]) {
        return true;
      }
    }
    return false;
  }

  /** Keeps each pair on its branch: the variable on its bound, or else the row at zero. */
  private ReducedHessian onBranch(SymmetricMatrix matrix, LinearAlgebra algebra) {
    Box box = program.box();
    Box rowBounds = program.rowBounds();
    if (presolve.pairs().isPresent()) {
      box = presolve.box().copy();
      rowBounds = rowBounds.copy();
      double[] point = program.expand(x);
      for (int i = 0; i < rowBounds.size(); i++) {
        int j = model.complementedVariable(program.rows[i]);
        if (j >= 0 && box.distance(j, point[j]) <= Accuracy.ZERO) {
          box.lower[j] = box.upper[j] = point[j];
        } else if (j >= 0) {
          rowBounds.lower[i] = rowBounds.upper[i] = 0;
        }
      }
      box = box.select(program.variables);
    }
    return new ReducedHessian(vicinity, matrix, box, rowBounds, algebra);
  }

  private void search(boolean rounded, int sampleSizes) {
    double size = Math.abs(vicinity.at.objective()) + Accuracy.ZERO;
    significant = Math.min(tolerated, MANY * size) + 2 * vicinity.noise(x);
    if ((rounded || (Vectors.largest(vicinity.duals) == 0 && !hessian.isDefinite(-LOST)))
        && hessian.factorFrom(LOST) > 0) {
      followConjugateGradients();
    }
    for (int k = 0; lowest == null && k < 2 * sampleSizes; k++) {
      lookAlongCurvatureAt(vicinity.sample((k % 2 == 0 ? 1 : -1) * SAMPLES[k / 2], k / 2));
    }
  }

  /**
   * A point that is flat and no minimum has negative curvature arbitrarily near. Its direction is
   * followed both ways, straight and then along the floor of a valley that bends.
   */
  private void lookAlongCurvatureAt(double[] sample) {
    double[] guess = new double[x.length];
    Vectors.combine(sample, -1, x, guess);
    hessian.evaluateAt(sample);
    double[] direction = hessian.negativeCurvature(FAINT, guess);
    if (direction == null) {
      return;
    }
    double there = hessian.curvatureAlong(direction);
    hessian.evaluateAt(x);
    double here = hessian.curvatureAlong(direction);
    if (!(here < -MANY * there && hessian.factorFrom(DAMPING) > 0)) {
      return;
    }
    double first = Math.max(SHORTEST, here > 0 ? Math.sqrt(significant / here) / 10 : 0);
    first = Math.min(first, hessian.length(guess));
    for (int descents = 0; descents <= DESCENTS && lowest == null; descents += DESCENTS) {
      walk(direction, first, descents);
      walk(direction, -first, descents);
    }
  }

  /** Goes outwards until the Lagrangian rises, so that a minimum is not left over a hill. */
  private void walk(double[] direction, double first, int descents) {
    double least = 0;
    for (double length = first; Math.abs(length) <= LONGEST; length *= STRIDE) {
      double[] point = hessian.corrected(vicinity.along(length, direction), descents);
      double rise = vicinity.rise(point);
      if (!(rise <= least + tolerated + significant)
          || (rise < Math.min(lowestRise, -significant) && !keep(point, rise))) {
        return;
      }
      least = Math.min(least, rise);
    }
  }

  /**
   * Minimizes by conjugate gradients, with the Hessian only as the preconditioner. Differences of
   * the gradient over long steps keep the curvature that the Hessian has lost.
   */
  private void followConjugateGradients() {
    List<double[]> steps = new ArrayList<>();
    List<double[]> slopeChanges = new ArrayList<>();
    double[] slopes = vicinity.freeSlopes();
    double[] total = new double[x.length];
    while (steps.size() < Math.min(x.length, MOST_CONJUGATE_STEPS)) {
      double[] step = hessian.solve(slopes, new double[0]);
      // A second pass removes what rounding has left in the first.
      for (int k = 0; k < 2 * steps.size(); k++) {
        double[] earlier = steps.get(k % steps.size());
        double[] change = slopeChanges.get(k % steps.size());
        Vectors.add(-Vectors.dot(step, change) / Vectors.dot(earlier, change), earlier, step);
      }
      double[] far = beyondNoise(step, -Math.signum(Vectors.dot(step, slopes)));
      Vectors.combine(far, -1, x, step);
      double[] change = vicinity.slopeChanges(far);
      double curvature = Vectors.dot(step, change);
      offer(far);
      if (!(curvature > 0)) {
        return;
      }
      double length = -Vectors.dot(step, slopes) / curvature;
      Vectors.add(length, step, total);
      Vectors.add(length, change, slopes);
      steps.add(step);
      slopeChanges.add(change);
      offer(vicinity.along(1, total));
    }
  }

  /** Returns the first point along a step where the Lagrangian has changed by much. */
  private double[] beyondNoise(double[] step, double sign) {
    double much = Math.max(MANY * significant, Math.abs(vicinity.at.objective()) / 10);
    double[] point = x;
    double longest = Optimality.NO_BOUND / Vectors.largest(step);
    for (double length = 1; length < longest && Double.isFinite(longest); length *= STRIDE) {
      double[] next = vicinity.along(sign * length, step);
      double change = Math.abs(vicinity.rise(next));
      if (!(change < much)) {
        return Double.isFinite(change) ? next : point;
      }
      point = next;
    }
    return point;
  }

  private void offer(double[] point) {
    double[] corrected = hessian.corrected(point, 0);
    double rise = vicinity.rise(corrected);
    if (rise < Math.min(lowestRise, -significant)) {
      keep(corrected, rise);
    }
  }

  /** Keeps a point where the Lagrangian is lower, if it is feasible and the objective is too. */
  private boolean keep(double[] point, double rise) {
    Examination there = new Examination(model, presolve, program.restore(new Iterate(point)));
    double fall = Math.min(-rise, vicinity.at.objective() - there.at.objective());
    if (!(there.rows.holds(accuracy)
        && there.rows.worstTolerated(accuracy) < 0
        && Vectors.isFinite(vicinity.slopeChanges(point))
        && fall > significant / 2 + 2 * vicinity.noise(point))) {
      return false;
    }
    lowest = point;
    lowestRise = rise;
    return true;
  }
}
