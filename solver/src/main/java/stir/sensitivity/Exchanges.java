package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Lets a few items of an estimate change sides without a new factorization. Each round holds those
 * that cross a bound and releases those with a wrong sign. Their inputs then follow from a small
 * dense system, the Schur complement. That need not converge, but what it returns meets every
 * condition of the linearized model.
 */
final class Exchanges {
  /** Each item costs a solve. So many cost about as much as solving the linearized model. */
  private static final int MOST_ITEMS = 64;

  private static final int MOST_ROUNDS = 12;

  /** A gap may be negative by this share of its size, at the solution and in the estimate. */
  private static final double SLACK = 1e-10;

  final ActiveSet active;

  private final Basis basis;
  private final ActiveSystem system;
  private final double[] shifts;
  private final PrimalDualVector linear;
  private final PrimalDualVector changes;

  /** The items that have changed sides so far, and the responses of their unknowns to each. */
  private final int[] touched = new int[MOST_ITEMS];

  private final double[][] responses = new double[MOST_ITEMS][MOST_ITEMS];
  private int count;

  /** Takes the shifts of the bounds, and the estimate that keeps the active set. */
  Exchanges(Basis basis, double[] shifts, PrimalDualVector linear) {
    this.basis = basis;
    this.shifts = shifts;
    this.linear = linear;
    system = basis.system;
    active = system.active.copy();
    changes = linear.plus(-1, basis.solution.point);
    basis.solution.completeMagnitudes(changes);
  }

  private double slack(int place) {
    return SLACK * (Math.abs(changes.get(place)) + basis.sizes.get(place));
  }

  /** Returns the free items that are beyond a bound, and the held ones with a wrong sign. */
  BitSet violators(PrimalDualVector point) {
    BitSet found = new BitSet();
    boolean optimizes = basis.items.model.hasObjective();
    for (int a = 0; a < shifts.length; a++) {
      if ((optimizes || !active.isHeld(a))
          && active.gap(a, point.values[a] - shifts[a], point.multipliers[a])
              < -slack(active.unknown(a))) {
        found.set(a);
      }
    }
    return found;
  }

  /** Returns the solution of the linearized model, if a few exchanges find it. */
  Optional<PrimalDualVector> solve() {
    PrimalDualVector point = linear;
    for (int round = 0; round < MOST_ROUNDS && point != null; round++) {
      BitSet violators = violators(point);
      if (violators.isEmpty()) {
        return Optional.of(point);
      }
      for (int a = violators.nextSetBit(0); a >= 0; a = violators.nextSetBit(a + 1)) {
        active.toggle(a, point.values[a] - shifts[a]);
      }
      BitSet changed = active.differences(system.active);
      point = !basis.degeneracy.isSingular() && touch(changed) ? exchange(changed) : null;
    }
    return Optional.empty();
  }

  /** Extends the responses to some items, unless they become too many. */
  private boolean touch(BitSet items) {
    BitSet added = (BitSet) items.clone();
    for (int k = 0; k < count; k++) {
      added.clear(touched[k]);
    }
    if (count + added.cardinality() > MOST_ITEMS || added.intersects(system.at.undefined)) {
      return false;
    }
    Response change = system.newResponse();
    for (int b = added.nextSetBit(0); b >= 0; b = added.nextSetBit(b + 1), count++) {
      touched[count] = b;
      system.respondTo(b, change);
      for (int k = 0; k <= count; k++) {
        double response = change.get(system.active.unknown(touched[k]));
        boolean alike = system.active.isHeld(touched[k]) == system.active.isHeld(b);
        responses[k][count] = response;
        responses[count][k] = alike ? response : -response;
      }
    }
    return true;
  }

  /** Returns the estimate on the present active set, or null if that set is singular. */
  private PrimalDualVector exchange(BitSet changed) {
    double[][] matrix = new double[count][count];
    double[] rhs = new double[count];
    double[] units = new double[count];
    for (int k = 0; k < count; k++) {
      double unit = system.units.get(system.active.unknown(touched[k]));
      units[k] = unit > 0 ? unit : 1;
    }
    for (int k = 0; k < count; k++) {
      int a = touched[k];
      if (system.active.isHeld(a) == active.isHeld(a)) {
        matrix[k][k] = 1;
        rhs[k] = changed.get(a) ? miss(a, linear) * units[k] : 0;
      } else {
        for (int l = 0; l < count; l++) {
          matrix[k][l] = responses[k][l] / (units[k] * units[l]);
        }
        rhs[k] = miss(a, linear) / units[k];
      }
    }
    Response change = system.newResponse();
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), SLACK).getSolver();
    if (!solver.isNonSingular()) {
      return null;
    }
    double[] scaled = solver.solve(new ArrayRealVector(rhs, false)).toArray();
    for (int k = 0; k < count; k++) {
      change.inputs[touched[k]] = changed.get(touched[k]) ? scaled[k] / units[k] : 0;
    }
    PrimalDualVector point = linear.plus(1, system.respond(change));
    for (int a : Arrays.copyOf(touched, count)) {
      int given = active.isHeld(a) ? a : shifts.length + a;
      double missed = miss(a, point);
      if (!(Math.abs(missed) <= slack(given) + SLACK * Math.abs(miss(a, linear)))) {
        return null;
      }
      point.set(given, point.get(given) + missed);
    }
    return point;
  }

  /** Returns what a held item lacks of its bound, or a free one's multiplier of zero. */
  private double miss(int item, PrimalDualVector point) {
    return active.isHeld(item)
        ? active.bound(item) + shifts[item] - point.values[item]
        : -point.multipliers[item];
  }
}
