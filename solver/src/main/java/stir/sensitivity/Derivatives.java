package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The derivatives of some places by some parameters, forward or by adjoints. */
final class Derivatives {
  /** Beside the adjoints, so many parameters may take a solve of their own to find their side. */
  private static final int FEW = 16;

  private final Basis basis;
  private final ActiveSystem system;
  private final Items items;
  private final int[] places;
  private final int[] parameters;
  private final double[][] columns;
  private final WeakBounds weak;
  private final Response[] responses;

  /** The parameters without any derivative, and the variables by which one is undefined. */
  private final BitSet inadmissible = new BitSet();

  private final BitSet undefined = new BitSet();

  private Derivatives(Basis basis, int[] places, int[] parameters) {
    this.basis = basis;
    this.places = places;
    this.parameters = parameters;
    system = basis.system;
    items = basis.items;
    columns = new double[parameters.length][places.length];
    weak = new WeakBounds(basis);
    responses = new Response[] {system.newResponse(), system.newResponse()};
  }

  static Columns of(Basis basis, int[] places, int[] parameters) {
    return new Derivatives(basis, places, parameters).table();
  }

  private Columns table() {
    boolean adjoint = places.length < parameters.length && !basis.degeneracy.isSingular();
    BitSet listed = new BitSet();
    for (int p : parameters) {
      listed.set(p, !system.at.undefined.get(p));
    }
    BitSet forward = adjoint ? weak.oneSidedAmong(listed, FEW) : listed;
    if (adjoint) {
      listed.andNot(forward);
      for (int row = 0; row < places.length; row++) {
        fillRow(row, listed);
      }
    }
    int waiting = -1;
    for (int k = 0; k < parameters.length; k++) {
      int p = parameters[k];
      if (system.at.undefined.get(p)) {
        undefined.set(p);
        Arrays.fill(columns[k], Double.NaN);
      } else if (forward.get(p)) {
        if (waiting >= 0) {
          fillColumns(waiting, k);
        }
        waiting = waiting < 0 ? k : -1;
      }
    }
    if (waiting >= 0) {
      fillColumns(waiting);
    }
    for (int row = 0; row < places.length; row++) {
      if (places[row] >= items.count) {
        finishMultiplier(row);
      }
    }
    return new Columns(places.length, columns, remarks());
  }

  /** Fills one column or two. */
  private void fillColumns(int... some) {
    for (int k = 0; k < some.length; k++) {
      int p = parameters[some[k]];
      responses[k].inputs[p] = system.active.isHeld(p) ? 1 : 0;
    }
    system.respond(Arrays.copyOf(responses, some.length));
    for (int k = 0; k < some.length; k++) {
      int p = parameters[some[k]];
      if (basis.degeneracy.admits(responses[k])) {
        copy(responses[k], p, columns[some[k]]);
      } else {
        inadmissible.set(p);
        Arrays.fill(columns[some[k]], Double.NaN);
      }
      responses[k].inputs[p] = 0;
    }
  }

  private void copy(Response change, int parameter, double[] column) {
    double[] values = change.values;
    double[] multipliers = change.multipliers;
    int count = items.count;
    for (int row = 0; row < places.length; row++) {
      int place = places[row];
      column[row] =
          place < count
              ? values[place]
              : place < 2 * count ? multipliers[place - count] : objectiveSlope(parameter);
    }
    BitSet missing = weak.undefinedIn(change, parameter);
    missing.or(basis.degeneracy.undeterminedIn(change));
    for (int row = 0; row < places.length && !missing.isEmpty(); row++) {
      column[row] = missing.get(places[row]) ? Double.NaN : column[row];
    }
  }

  /** By the envelope theorem, that is the parameter's multiplier. */
  private double objectiveSlope(int parameter) {
    return system.active.isHeld(parameter) ? basis.solution.point.multipliers[parameter] : 0;
  }

  private void fillRow(int row, BitSet listed) {
    int place = places[row];
    int item = place % items.count;
    boolean unknown = place == system.active.unknown(item);
    Response change = responses[0];
    if (unknown) {
      system.respondTo(item, change);
    }
    BitSet kinks = weak.kinksOf(place, unknown ? change : null, listed);
    for (int k = 0; k < parameters.length; k++) {
      int p = parameters[k];
      if (kinks.get(p)) {
        columns[k][row] = Double.NaN;
      } else if (place == items.objectivePlace()) {
        columns[k][row] = objectiveSlope(p);
      } else if (system.active.isHeld(p)) {
        double sign = place == item ? -1 : 1;
        columns[k][row] = unknown ? sign * change.multipliers[p] + 0.0 : place == p ? 1 : 0;
      }
    }
  }

  /** Gives a multiplier, or the objective, the user's sense. */
  private void finishMultiplier(int row) {
    int item = places[row] - items.count;
    double factor = items.model.sense();
    boolean optimizes = items.model.hasObjective();
    if (optimizes && system.at.undefined.get(item)) {
      undefined.set(item);
      factor = Double.NaN;
    }
    for (int k = 0; k < columns.length && (factor != 1 || !optimizes); k++) {
      columns[k][row] = optimizes ? factor * columns[k][row] + 0.0 : 0;
    }
  }

  private List<String> remarks() {
    List<String> remarks = basis.allRemarks();
    if (!inadmissible.isEmpty()) {
      remarks.add(
          "so there are no derivatives by "
              + items.names(inadmissible)
              + ": the linearized conditions have no solution after such a change");
    }
    if (!undefined.isEmpty()) {
      remarks.add("a first or second derivative by " + items.names(undefined) + " is undefined");
    }
    remarks.addAll(weak.describe());
    return remarks;
  }
}
