package stir.verify;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import stir.box.Box;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Model;

/**
 * Looks for a lower point where second derivatives do not show that a stationary point is a
 * minimum: where a curvature vanishes, as that of x^3 does, or is lost in the rounding errors of
 * the Hessian, as in a polynomial fitted on dates, and where a multiplier or a row's gradient
 * vanishes. Only values at feasible points decide.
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
  private static final double[] SAMPLES = {1e-2, 1e-3, 1e-1, 1e-5, 1e-7, 1e2};

  /** Negative curvature below this share of its terms shows no direction. */
  private static final double FAINT = 1e-12;

  /** The shift with which a point is corrected: enough to keep flat directions from running off. */
  private static final double DAMPING = 0.03;

  private static final int DESCENTS = 3;

  /** Up to so many entries and this order, a factorization costs next to nothing. */
  private static final int CHEAP = 20_000;

  private static final int CHEAP_ORDER = 1000;

  /** The lengths of a walk, as shares of the sizes. */
  static final double SHORTEST = 1e-7;

  private static final double LONGEST = 1e3;
  static final double STRIDE = 3;

  /** Curvature so many times the negative one nearby is no flat direction. */
  private static final double MANY = 1e3;

  /** The faces or turns that the smallest models can afford, and the largest cheap ones. */
  private static final int MOST_EFFORT = 200;

  private static final int LEAST_EFFORT = 4;

  private final Model model;
  private final Presolve presolve;
  private final Restriction program;
  private final Accuracy accuracy;
  private final Vicinity vicinity;
  private final double[] x;

  private Limits limits;
  private ReducedHessian hessian;
  private Witness witness;

  /** Takes a point and duals of what presolve leaves. */
  DescentCheck(Model model, Presolve presolve, Accuracy accuracy, double[] x, double[] duals) {
    this.model = model;
    this.presolve = presolve;
    this.accuracy = accuracy;
    this.x = x;
    program = presolve.restriction();
    vicinity = new Vicinity(program, x, duals);
  }

  /**
   * Returns whether a model is tested. A large quadratic program is not, since its curvature is the
   * same everywhere.
   */
  static boolean applies(Model model, Restriction program) {
    boolean curvedRows = false;
    for (int i : program.rows) {
      curvedRows |= !model.isLinearRow(i);
    }
    return model.hasCurvature() && (curvedRows || !model.isQuadratic() || isSmall(program));
  }

  private static boolean isSmall(Restriction program) {
    return program.variables.length + program.rows.length <= CHEAP_ORDER;
  }

  /**
   * Returns a feasible point that is significantly lower, if one is found.
   *
   * @param rounded whether the gradient is known to be no smaller than its rounding errors
   */
  Optional<double[]> lowerPoint(boolean rounded, LinearAlgebra algebra) {
    SymmetricMatrix matrix = vicinity.newHessian();
    double[] near = vicinity.sample(REACH, 0);
    double[] step = vicinity.stepTo(near);
    Curvatures here = new Curvatures(x, step, matrix);
    Curvatures there = new Curvatures(near, step, matrix);
    long entries = matrix.entries() + vicinity.at.jacobian.values.length;
    boolean cheap = entries <= CHEAP && isSmall(program);
    if (!(cheap || rounded || hasFlatVariable(here, there))) {
      return Optional.empty();
    }
    double[] changes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      changes[j] =
          Probe.change(here.diagonal[j], there.diagonal[j])
              + Probe.change(here.product[j] / step[j], there.product[j] / step[j]);
    }
    limits = onBranch(here.terms);
    boolean tip = cheap && presolve.pairs().isEmpty() && TipSearch.applies(vicinity, near);
    try (ReducedHessian reduced = new ReducedHessian(vicinity, matrix, limits, algebra)) {
      hessian = reduced;
      hessian.evaluateAt(x);
      if (!rounded && !tip && isRegular(changes) && (!cheap || needsNoWeakLimit())) {
        return Optional.empty();
      }
      witness = new Witness(model, presolve, accuracy, vicinity, leftover());
      if (cheap
          || rounded
          || (program.rows.length == 0 && !hessian.isDefinite(-ReducedHessian.LOST))) {
        followValleys();
      }
      long effort =
          cheap ? Math.min(MOST_EFFORT, LEAST_EFFORT * CHEAP / (entries + limits.count())) : 0;
      searchFaces(limits.firm, new HashSet<>(), effort);
      hessian.resistByMultipliers();
      int samples = Vectors.largest(changes) == 0 ? 0 : cheap ? 2 * SAMPLES.length : 2;
      for (int k = 0; k < samples && !witness.isFound(); k++) {
        lookAlongCurvatureAt(
            vicinity.sample((k % 2 == 0 ? 1 : -1) * SAMPLES[k / 2], k / 2), effort / samples);
      }
    }
    if (tip) {
      new TipSearch(vicinity, witness).search();
    }
    return Optional.ofNullable(witness.point());
  }

  /**
   * Kantorovich's condition: the curvature outlasts the way that Newton's method has left to go. On
   * the way to a flat point it shrinks with every step.
   */
  private boolean isRegular(double[] changes) {
    double[] margins = new double[x.length];
    Vectors.scale(LEAST_RADIUS / REACH, changes, margins);
    if (!hessian.isDefinite(-ReducedHessian.LOST, margins)) {
      return false;
    }
    double radius = 10 * vicinity.length(hessian.solve(vicinity.freeSlopes(), new double[0]));
    Vectors.scale(radius / REACH, changes, margins);
    return radius <= LEAST_RADIUS
        || (radius <= REACH && hessian.isDefinite(-ReducedHessian.LOST, margins));
  }

  /** Returns whether the Hessian is definite without the limits whose multipliers may be zero. */
  private boolean needsNoWeakLimit() {
    if (!limits.hasWeak()) {
      return true;
    }
    hessian.keepTo(limits.firm);
    return hessian.isDefinite(-ReducedHessian.LOST);
  }

  /** Returns what a damped Newton step gains. */
  private double leftover() {
    hessian.resistByMultipliers();
    if (!(hessian.factorFrom(DAMPING) > 0)) {
      return 0;
    }
    double[] point = vicinity.along(-1, hessian.solve(vicinity.reduced, new double[0]));
    return Math.abs(Vectors.dot(vicinity.reduced, vicinity.stepTo(point)));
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
  private Limits onBranch(double[] terms) {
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
    return new Limits(vicinity, box, rowBounds, terms);
  }

  private void followValleys() {
    ValleySearch valleys = new ValleySearch(vicinity, limits, hessian, witness);
    valleys.search(limits.firm);
    if (limits.hasWeak()) {
      valleys.search(limits.active);
    }
  }

  /**
   * Looks for negative curvature in the cone of the limits without multipliers. The least lies
   * inside some face, and is the least of that face's whole subspace. So where limits block the
   * direction of a face, the faces that also hold those are searched.
   */
  private void searchFaces(BitSet face, Set<BitSet> seen, long most) {
    if (witness.isFound() || seen.size() >= most || !seen.add(face)) {
      return;
    }
    hessian.keepTo(face);
    double[] direction =
        hessian.negativeCurvature(FAINT, vicinity.stepTo(vicinity.sample(REACH, seen.size())));
    if (direction == null || !(hessian.factorFrom(DAMPING) > 0)) {
      return;
    }
    walk(direction, SHORTEST, 0);
    walk(direction, -SHORTEST, 0);
    BitSet ahead = limits.blocking(face, REACH, direction);
    Vectors.scale(-1, direction, direction);
    BitSet behind = limits.blocking(face, REACH, direction);
    BitSet either = union(ahead, behind);
    boolean fewerAhead = ahead.cardinality() <= behind.cardinality();
    searchFaces(union(face, fewerAhead ? ahead : behind), seen, most);
    searchFaces(union(face, fewerAhead ? behind : ahead), seen, most);
    for (int k = either.nextSetBit(0); k >= 0; k = either.nextSetBit(k + 1)) {
      BitSet smaller = (BitSet) face.clone();
      smaller.set(k);
      searchFaces(smaller, seen, most);
    }
  }

  private static BitSet union(BitSet a, BitSet b) {
    BitSet union = (BitSet) a.clone();
    union.or(b);
    return union;
  }

  /**
   * A point that is flat and no minimum has negative curvature arbitrarily near. Its direction is
   * followed both ways, straight and then along the floor of a valley that bends.
   */
  private void lookAlongCurvatureAt(double[] sample, long turns) {
    double[] guess = vicinity.stepTo(sample);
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
    double first = Math.max(SHORTEST, here > 0 ? Math.sqrt(witness.noise / here) / 10 : 0);
    first = Math.min(first, vicinity.length(guess));
    for (int descents = 0; descents <= DESCENTS && !witness.isFound(); descents += DESCENTS) {
      walk(direction, first, descents);
      walk(direction, -first, descents);
    }
    turnDownhill(sample, turns);
  }

  /**
   * Where the way down is a narrow sector, the curvature elsewhere does not point to it. Shifted
   * Newton steps find it, if each is brought back to the sample's distance.
   */
  private void turnDownhill(double[] sample, long turns) {
    double distance = vicinity.length(vicinity.stepTo(sample));
    double[] point = sample;
    for (int k = 0; k < turns && !witness.isFound(); k++) {
      hessian.evaluateAt(point);
      if (!hessian.isDefinite(2 * hessian.leastShift(FAINT))) {
        return;
      }
      point = hessian.corrected(point, 1);
      double[] direction = vicinity.stepTo(point);
      Vectors.scale(1 / vicinity.length(direction), direction, direction);
      if (!Vectors.isFinite(direction)) {
        return;
      }
      if (k + 1 == turns) {
        walk(direction, SHORTEST, 0);
      }
      point = vicinity.along(distance, direction);
    }
  }

  /** Goes outwards until the Lagrangian rises, so that a minimum is not left over a hill. */
  private void walk(double[] direction, double first, int descents) {
    double least = 0;
    for (double length = first; Math.abs(length) <= LONGEST; length *= STRIDE) {
      double[] point = hessian.corrected(vicinity.along(length, direction), descents);
      double rise = vicinity.rise(point);
      if (!(rise <= least + witness.tolerated + witness.noise && witness.offer(point, rise))) {
        return;
      }
      least = Math.min(least, rise);
    }
  }
}
