package stir.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.api.SensitivityException;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * A point with its active set and the factorization there, from which every result follows.
 *
 * <p>Usually one factorization does. Another is made if a Newton step changes the active set, or
 * changes the matrix by enough to show in a derivative.
 */
final class Basis implements AutoCloseable {
  /** A Newton step from a solution is below this share of each variable's size. */
  private static final double SHORT = 1e-3;

  /** Or below this one, if it is that short as a whole. */
  private static final double MODEST = 0.03;

  /** A step below this share of each unknown cannot explain an error that shows. */
  private static final double NEGLIGIBLE = 1e-10;

  /** A step of this relative length shows in the matrix, without any need to measure that. */
  private static final double VISIBLE = 1e-6;

  /** So many Newton steps take a solution to full accuracy, unless it is singular. */
  private static final int EARLY_ROUNDS = 2;

  private static final int MOST_ROUNDS = 8;

  /** Items that are still misplaced after so many changes of the active set count as weak. */
  private static final int MOST_EXCHANGES = 30;

  /** A kink counts as being at the point if a move by this share reaches it. */
  private static final double KINK_REACH = 1e-9;

  final Items items;

  /** The point as the caller has it. */
  final PrimalDualVector given;

  ActiveSystem system;
  Degeneracy degeneracy;
  BitSet weak;
  PrimalDualVector sizes;

  /** The point after the last Newton step, where the factorization allows one. */
  Expansion solution;

  /** What limits every result. */
  final List<String> remarks = new ArrayList<>();

  final Resources resources;

  /** Whether factorizations must reveal the rank. */
  private boolean careful;

  /**
   * Factors at a point.
   *
   * @param multipliers null for a verified solution. Otherwise the multipliers that came with the
   *     point; if it is no solution, they alone tell the active set.
   */
  Basis(Expansion start, double[] multipliers, Resources resources) {
    this.resources = resources;
    items = start.items;
    given = start.point;
    if (!start.isDefined()) {
      throw new SensitivityException(items.model.explainUndefined(start.first.x));
    }
    boolean lacksDuals =
        multipliers != null
            && items.model.hasObjective()
            && Vectors.largest(multipliers, items.variables, items.count) == 0;
    Expansion first = lacksDuals ? withFittedDuals(start) : start;
    Identification found = new Identification(first, first.point.multipliers, false);
    if (!settle(first, found, multipliers == null) && multipliers != null) {
      found = new Identification(start, multipliers, false);
      found.findWeak(start);
      careful = true;
      factor(start, found);
      solution = start;
      degeneracy = new Degeneracy(system, start);
      remarks.add("the point is not a solution: these are the changes of its linearization");
    }
    weak = found.weak;
    sizes = found.sizes;
    degeneracy.findAmbiguity();
    double[] x = solution.first.x;
    if (items.model.hasKinks()
        && items.model.hasKinkNear(x, items.model.box().displaced(x, KINK_REACH, 1, 1))) {
      remarks.add("an operator has a kink at the point, so the derivatives hold on one side only");
    }
  }

  /** Fits the multipliers of all that is on a bound: a Newton step with the identity as Hessian. */
  private Expansion withFittedDuals(Expansion at) {
    SparseMatrix identity = SparseMatrix.diagonal(items.variables);
    Arrays.fill(identity.values, 1);
    ActiveSet active = new Identification(at, at.point.multipliers, true).active;
    Expansion plain = new Expansion(at, new SymmetricMatrix(identity, List.of()));
    try (ActiveSystem fit = new ActiveSystem(plain, active, resources, false)) {
      Response step = fit.newtonStep();
      Arrays.fill(step.values, 0);
      return at.after(step);
    }
  }

  /** Factors until the matrix is that of the solution. Returns whether the point is near one. */
  private boolean settle(Expansion start, Identification found, boolean verified) {
    solution = start;
    for (int rounds = 0, exchanges = 0; ; ) {
      Expansion at = solution;
      factor(at, found);
      Response step = system.newtonStep();
      double length = step.norm / (system.norm(at.point) + Double.MIN_NORMAL);
      boolean near = isBelow(length <= SHORT ? MODEST : SHORT, step, found.sizes, items.variables);
      boolean mayExchange = exchanges < MOST_EXCHANGES;
      BitSet unreliable = new BitSet();
      // A long step may be no more than the error of a singular matrix.
      boolean suspect = !near || length > SHORT;
      if (suspect || system.nullity() > 0) {
        degeneracy = new Degeneracy(system, at);
        if (!degeneracy.isAccurate() && !system.revealsRank()) {
          careful = true;
          continue;
        }
        if (verified && mayExchange && found.releaseContradiction(at, degeneracy)) {
          exchanges++;
          continue;
        }
        if (suspect && degeneracy.isSingular() && verified) {
          // The step is not taken, but its multipliers are as good a choice as any.
          BitSet misplaced =
              found.review(system, step, degeneracy.undetermined.get(0, items.count), true);
          BitSet dependent = degeneracy.undetermined.get(items.count, 2 * items.count);
          dependent.and(misplaced);
          if (!dependent.isEmpty() && mayExchange) {
            exchanges++;
            found.exchange(dependent, at.point);
            continue;
          }
          found.weak.or(misplaced);
          found.findWeak(at);
          return true;
        }
        unreliable = suspect ? degeneracy.undetermined : unreliable;
      }
      BitSet misplaced = found.review(system, step, unreliable, !verified);
      if (!misplaced.isEmpty() && mayExchange) {
        exchanges++;
        found.exchange(misplaced, at.point.plus(1, step));
        solution = near ? after(at, step) : at;
        continue;
      }
      if (!near && !verified) {
        return false;
      }
      found.weak.or(misplaced);
      Expansion next = after(at, step);
      solution = near ? next : at;
      rounds++;
      boolean moved =
          near && rounds < MOST_ROUNDS && !isBelow(NEGLIGIBLE, step, found.sizes, items.count);
      boolean early = rounds <= EARLY_ROUNDS;
      boolean again = moved && early && (length > VISIBLE || found.doubtful);
      if (!again && isFinal(next, moved, early)) {
        return true;
      }
    }
  }

  /** Measures the error, and returns whether neither a move nor pivoting would lessen it. */
  private boolean isFinal(Expansion next, boolean moved, boolean early) {
    degeneracy = new Degeneracy(system, next);
    if (degeneracy.isAccurate()) {
      return true;
    }
    if (system.revealsRank()) {
      return !moved || (degeneracy.isSingular() && !early);
    }
    careful = !moved || !early || degeneracy.isSingular();
    return false;
  }

  /** Takes a step, unless that changes what is defined. */
  private static Expansion after(Expansion at, PrimalDualVector step) {
    Expansion next = at.after(step);
    return next.isDefined() && next.undefined.equals(at.undefined) ? next : at;
  }

  private void factor(Expansion at, Identification found) {
    for (int j = at.undefined.nextSetBit(0); j >= 0; j = at.undefined.nextSetBit(j + 1)) {
      if (!found.active.isHeld(j)) {
        throw new SensitivityException(
            "a first or second derivative by " + items.name(j) + " is undefined at the point");
      }
    }
    close();
    system = new ActiveSystem(at, found.active, resources, careful);
    careful = system.revealsRank();
  }

  /**
   * Returns whether a step is below a share of the first so many variables and duals. One at zero
   * may have no size, and gets the share as that.
   */
  private boolean isBelow(double share, PrimalDualVector step, PrimalDualVector sizes, int count) {
    for (int a = 0; a < count; a++) {
      int place = a < items.variables ? a : items.count + a;
      if (!(Math.abs(step.get(place)) <= share * (sizes.get(place) + share))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the remarks that go with any result. */
  List<String> allRemarks() {
    List<String> all = new ArrayList<>(remarks);
    all.addAll(degeneracy.describe());
    return all;
  }

  @Override
  public void close() {
    if (system != null) {
      system.close();
    }
  }
}
