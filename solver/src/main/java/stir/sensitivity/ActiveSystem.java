package stir.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import stir.linear.FactorizationFailure;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.Indices;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Submatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.parallel.Workers;

/**
 * The optimality conditions, linearized on an active set and factored:
 *
 * <pre>
 *   H dx - J' dy - dz = 0,    J dx - dc = 0.
 * </pre>
 *
 * Each item has one input: the change of its value if it is held, and of its multiplier if it is
 * free. The other change is its unknown. The map from inputs to unknowns is symmetric, but for the
 * sign between a held item and a free one, so an adjoint solve is a solve like any other.
 */
final class ActiveSystem implements AutoCloseable {
  /** Up to this many entries, pivoting takes less time than loading the native library. */
  private static final int SMALL = 20_000;

  final Expansion at;
  final ActiveSet active;

  /** What a change of 1 in every scaled unknown amounts to; zero where nothing can change. */
  final PrimalDualVector units;

  private final Resources resources;

  /** The items whose unknowns the matrix has: the free variables, and then the held rows. */
  private final int[] members;

  private final int freeCount;
  private final double[] scales;
  private final Factor factor;
  private final double[][] rhs;
  private final double[][] solutions;

  /** Factors; {@code careful} asks for the factorization that reveals the rank. */
  ActiveSystem(Expansion at, ActiveSet active, Resources resources, boolean careful) {
    this.at = at;
    this.active = active.copy();
    this.resources = resources;
    int n = at.items.variables;
    boolean[] outside = new boolean[at.items.count];
    int free = 0;
    for (int a = 0; a < outside.length; a++) {
      outside[a] = active.isHeld(a) == (a < n);
      free += a < n && !outside[a] ? 1 : 0;
    }
    members = Indices.except(outside);
    freeCount = free;
    resources.checkStop();
    KktMatrix matrix = matrix();
    Equilibration equilibration = new Equilibration(matrix);
    Factor quick = careful || matrix.entries() <= SMALL ? null : quickFactor(matrix);
    if (quick == null) {
      resources.checkStop();
      equilibration.match();
      resources.checkStop();
    }
    factor = quick != null ? quick : new PivotedFactor(matrix, resources);
    scales = equilibration.scales;
    rhs = new double[2][members.length];
    solutions = new double[2][members.length];
    units = new PrimalDualVector(at.items.count);
    for (int k = 0; k < members.length; k++) {
      (k < freeCount ? units.values : units.multipliers)[members[k]] = scales[k];
    }
    at.completeMagnitudes(units);
  }

  /** Factors quickly, and again with pivoting unless that is accurate. */
  static ActiveSystem accurate(Expansion at, ActiveSet active, Resources resources) {
    ActiveSystem quick = new ActiveSystem(at, active, resources, false);
    if (quick.revealsRank() || new Degeneracy(quick, at).isAccurate()) {
      return quick;
    }
    quick.close();
    return new ActiveSystem(at, active, resources, true);
  }

  private KktMatrix matrix() {
    int[] variables = Arrays.copyOf(members, freeCount);
    int[] rows = Arrays.copyOfRange(members, freeCount, members.length);
    for (int k = 0; k < rows.length; k++) {
      rows[k] -= at.items.variables;
    }
    List<OuterProducts> updates = new ArrayList<>();
    for (OuterProducts update : at.hessian.updates) {
      OuterProducts part =
          new OuterProducts(part(update.vectors, Indices.all(update.weights.length), variables));
      Vectors.copy(update.weights, part.weights);
      updates.add(part);
    }
    return new KktMatrix(
        new SymmetricMatrix(part(at.hessian.lower, variables, variables), updates),
        part(at.first.jacobian, rows, variables));
  }

  private static SparseMatrix part(SparseMatrix source, int[] rows, int[] columns) {
    Submatrix selection = new Submatrix(source, rows, columns);
    SparseMatrix part = selection.newMatrix();
    selection.fill(part);
    return part;
  }

  /** Returns null if the matrix is not regular, or the native library fails. */
  private Factor quickFactor(KktMatrix matrix) {
    boolean optimizes = at.items.model.hasObjective();
    if (!optimizes && degreesOfFreedom() != 0) {
      return null;
    }
    Workers before = resources.workers.serve();
    try {
      Factor quick =
          optimizes
              ? new CondensedFactor(matrix, resources.algebra)
              : new SquareFactor(matrix.jacobian, resources.algebra);
      if (!quick.failed()) {
        return quick;
      }
      quick.close();
      return null;
    } catch (FactorizationFailure e) {
      return null;
    } finally {
      before.serve();
    }
  }

  boolean revealsRank() {
    return factor instanceof PivotedFactor;
  }

  /** Returns the number of zero eigenvalues that the factorization has found. */
  int nullity() {
    return factor instanceof PivotedFactor careful ? careful.ldl.nullity() : 0;
  }

  /** Returns the directions of negative curvature, less the rows that depend on others. */
  int excessNegatives() {
    return factor instanceof PivotedFactor careful ? careful.ldl.excessNegatives() : 0;
  }

  /** Returns the number of free variables less that of the held rows. */
  int degreesOfFreedom() {
    return 2 * freeCount - members.length;
  }

  Response newResponse() {
    return new Response(at.items.count);
  }

  /** Sets the changes that follow from the inputs of one response or two, and returns the first. */
  Response respond(Response... some) {
    resources.checkStop();
    double[] sizes = new double[some.length];
    Workers before = resources.workers.serve();
    try {
      resources.workers.share(
          some.length,
          new IntConsumer() {
            @Override
            public void accept(int k) {
              sizes[k] = load(some[k], rhs[k]);
            }
          });
      if (Vectors.largest(sizes) > 0) {
        factor.solve(rhs, solutions, some.length);
      }
      resources.workers.share(
          some.length,
          new IntConsumer() {
            @Override
            public void accept(int k) {
              unload(sizes[k], solutions[k], some[k]);
            }
          });
    } finally {
      before.serve();
    }
    return some[0];
  }

  /** Sets the change that follows from an input of 1 at an item. All other inputs must be zero. */
  void respondTo(int item, Response response) {
    response.inputs[item] = 1;
    respond(response);
    response.inputs[item] = 0;
  }

  /** Sets the scaled right-hand side, and returns its largest entry. */
  private double load(Response response, double[] side) {
    int n = at.items.variables;
    double[] inputs = response.inputs;
    double[] values = response.values;
    double[] multipliers = response.multipliers;
    Arrays.fill(values, 0);
    Arrays.fill(multipliers, 0);
    boolean any = false;
    for (int a = 0; a < inputs.length; a++) {
      if (inputs[a] != 0 && active.isHeld(a) == (a < n)) {
        (a < n ? values : multipliers)[a] = inputs[a];
        any = true;
      }
    }
    if (any) {
      at.complete(response);
    }
    for (int k = 0; k < members.length; k++) {
      int a = members[k];
      side[k] = scales[k] * (inputs[a] - (k < freeCount ? multipliers[a] : values[a]));
    }
    return Vectors.largest(side);
  }

  private void unload(double size, double[] solution, Response response) {
    if (size == 0) {
      Arrays.fill(solution, 0);
    }
    double[] values = response.values;
    double[] multipliers = response.multipliers;
    for (int k = 0; k < freeCount; k++) {
      values[members[k]] = scales[k] * solution[k];
    }
    for (int k = freeCount; k < members.length; k++) {
      multipliers[members[k]] = -scales[k] * solution[k];
    }
    at.complete(response);
    double missed = 0;
    for (int k = 0; k < members.length; k++) {
      int a = members[k];
      double[] given = k < freeCount ? multipliers : values;
      double miss = scales[k] * Math.abs(given[a] - response.inputs[a]);
      missed = miss <= missed ? missed : miss;
      given[a] = response.inputs[a];
    }
    response.misfit = missed == 0 ? 0 : missed / size;
    response.norm = Vectors.largest(solution);
  }

  /** Returns Newton's step, which puts the held items on their bounds. */
  Response newtonStep() {
    Response step = newResponse();
    for (int a = 0; a < step.inputs.length; a++) {
      step.inputs[a] =
          active.isHeld(a) ? active.bound(a) - at.point.values[a] : -at.point.multipliers[a];
    }
    return respond(step);
  }

  /**
   * Returns how far Newton's step moves at each place if each equation is off by about a share of
   * its terms. One random trial may cancel at a place, so this is the larger of two.
   */
  PrimalDualVector scatter(double share, PrimalDualVector terms) {
    Response[] trials = {newResponse(), newResponse()};
    for (int k = 0; k < members.length; k++) {
      double size = share * (k < freeCount ? terms.multipliers : terms.values)[members[k]];
      trials[0].inputs[members[k]] = size * Vectors.noise(2L * k);
      trials[1].inputs[members[k]] = size * Vectors.noise(2L * k + 1);
    }
    Response larger = respond(trials);
    for (int place = 0; place < 2 * at.items.count; place++) {
      larger.set(place, Math.max(Math.abs(larger.get(place)), Math.abs(trials[1].get(place))));
    }
    return larger;
  }

  /**
   * Returns the places that a change reaches from its unknowns with an empty row in the matrix.
   * Those have no scale, so no effect of theirs is small.
   */
  BitSet reachOfEmpty(PrimalDualVector change, BitSet among) {
    PrimalDualVector part = new PrimalDualVector(at.items.count);
    for (int k = 0; k < members.length; k++) {
      int place = active.unknown(members[k]);
      if (among.get(place) && (k < freeCount ? units.multipliers : units.values)[members[k]] == 0) {
        part.set(place, change.get(place));
      }
    }
    at.complete(part);
    return support(part, 0);
  }

  /** Returns a pseudo-random change of the matrix's unknowns, whose norm is about 1. */
  PrimalDualVector randomChange(int seed) {
    PrimalDualVector change = new PrimalDualVector(at.items.count);
    int count = factor instanceof SquareFactor ? freeCount : members.length;
    for (int k = 0; k < count; k++) {
      double noise = Vectors.noise((long) seed * members.length + k);
      (k < freeCount ? change.values : change.multipliers)[members[k]] =
          scales[k] * (Math.copySign(0.5, noise) + noise / 2);
    }
    return change;
  }

  /**
   * Returns what the factorization gets wrong of a change in the matrix's unknowns, if the inputs
   * that go with it come from another expansion.
   */
  PrimalDualVector errorIn(PrimalDualVector change, Expansion other) {
    other.complete(change);
    Response found = newResponse();
    for (int k = 0; k < members.length; k++) {
      found.inputs[members[k]] = (k < freeCount ? change.multipliers : change.values)[members[k]];
    }
    return change.plus(-1, respond(found));
  }

  /** Returns the largest scaled unknown of a change, or infinity if one is NaN. */
  double norm(PrimalDualVector change) {
    double largest = 0;
    for (int k = 0; k < members.length; k++) {
      double size = Math.abs((k < freeCount ? change.values : change.multipliers)[members[k]]);
      if (!(size <= largest * scales[k])) {
        largest = Double.isNaN(size) ? Double.POSITIVE_INFINITY : size / scales[k];
      }
    }
    return largest;
  }

  /** Returns the places of the unknowns that exceed so many of their units. */
  BitSet support(PrimalDualVector change, double least) {
    BitSet places = new BitSet();
    for (int a = 0; a < at.items.count; a++) {
      int place = active.unknown(a);
      if (Math.abs(change.get(place)) > least * units.get(place)) {
        places.set(place);
      }
    }
    return places;
  }

  @Override
  public void close() {
    factor.close();
  }
}
