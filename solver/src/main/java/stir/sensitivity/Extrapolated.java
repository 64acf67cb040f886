package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import stir.api.Estimate;
import stir.api.SensitivityException;
import stir.strategy.Answer;
import stir.strategy.Session;

/** The estimate of the solution after the bounds of some items have shifted. */
public final class Extrapolated implements Estimate {
  private final Items items;
  private final List<String> remarks;
  private final PrimalDualVector point;
  private final double objective;

  /** Which bound of each item its multiplier belongs to. */
  private final ActiveSet active;

  Extrapolated(Basis basis, double[] shifts, boolean respectsBounds, Resources resources) {
    items = basis.items;
    remarks = basis.allRemarks();
    ActiveSystem system = basis.system;
    Response change = respond(system, shifts);
    PrimalDualVector linear =
        withoutFreeMultipliers(basis.solution.point.plus(1, change), system.active);
    Exchanges exchanges = new Exchanges(basis, shifts, linear);
    BitSet violators = exchanges.violators(linear);
    boolean admissible = basis.degeneracy.admits(change);
    if (admissible && (violators.isEmpty() || !respectsBounds)) {
      // From the caller's own point, so that the difference is the step alone, however short.
      point = withoutFreeMultipliers(basis.given.plus(1, change), system.active);
      active = system.active;
      objective = basis.solution.objectiveAt(linear.values);
      if (!respectsBounds) {
        remarks.addAll(new WeakBounds(basis).describe(change, shifts));
      }
      describe(violators, "with a multiplier of the wrong sign: ", "beyond a bound: ");
    } else if (respectsBounds) {
      Optional<PrimalDualVector> found = admissible ? exchanges.solve() : Optional.empty();
      active = found.isPresent() ? exchanges.active : system.active.copy();
      point =
          found.isPresent()
              ? found.get()
              : solve(new LinearizedModel(basis.solution, shifts, linear), system, resources);
      objective = basis.solution.objectiveAt(point.values);
      describe(active.differences(system.active), "now active: ", "no longer active: ");
    } else {
      throw failure("the linearized conditions have no solution after this change");
    }
    for (int j = 0; j < items.variables && respectsBounds; j++) {
      double lower = items.bounds.lower[j] + shifts[j];
      point.values[j] =
          Math.max(lower, Math.min(items.bounds.upper[j] + shifts[j], point.values[j]));
    }
    BitSet missing = basis.degeneracy.undeterminedIn(change);
    for (int place = 0; place < items.objectivePlace(); place++) {
      if (place >= items.count && !items.model.hasObjective()) {
        point.set(place, 0);
      } else if (missing.get(place)) {
        point.set(place, Double.NaN);
      }
    }
  }

  private static PrimalDualVector withoutFreeMultipliers(PrimalDualVector point, ActiveSet active) {
    for (int a = 0; a < point.values.length; a++) {
      point.multipliers[a] = active.isHeld(a) ? point.multipliers[a] : 0;
    }
    return point;
  }

  private Response respond(ActiveSystem system, double[] shifts) {
    Response change = system.newResponse();
    for (int a = 0; a < shifts.length; a++) {
      if (shifts[a] != 0 && system.active.isHeld(a)) {
        if (system.at.undefined.get(a)) {
          throw failure("a first or second derivative by " + items.name(a) + " is undefined");
        }
        change.inputs[a] = shifts[a];
      }
    }
    return system.respond(change);
  }

  private SensitivityException failure(String cause) {
    remarks.add(0, "there is no estimate: " + cause);
    return new SensitivityException(String.join("; ", remarks));
  }

  /**
   * Many changes of side, or degenerate ones, are left to the solver. A basis there gives the
   * active set, and a point whose accuracy does not depend on the solver's tolerances.
   */
  private PrimalDualVector solve(LinearizedModel model, ActiveSystem old, Resources resources) {
    Answer answer;
    try (Session session = new Session(resources.options, model)) {
      answer = session.solve();
    }
    resources.checkStop();
    if (!answer.isSolution()) {
      throw failure("the linearized model ends with \"" + Analysis.inOneLine(answer) + "\"");
    }
    Expansion end = new Expansion(new Items(model, model.box()), answer.x, answer.duals);
    try (Basis basis = new Basis(end, null, resources)) {
      for (int a = 0; a < items.count; a++) {
        active.sides[a] = (old.at.undefined.get(a) ? old : basis.system).active.sides[a];
      }
      return withoutFreeMultipliers(basis.solution.point, active);
    }
  }

  private void describe(BitSet some, String ifHeld, String ifFree) {
    BitSet held = new BitSet();
    for (int a = some.nextSetBit(0); a >= 0; a = some.nextSetBit(a + 1)) {
      held.set(a, active.isHeld(a));
    }
    some.andNot(held);
    if (!held.isEmpty()) {
      remarks.add(ifHeld + items.names(held));
    }
    if (!some.isEmpty()) {
      remarks.add(ifFree + items.names(some));
    }
  }

  /**
   * Returns the multipliers of the lower bounds or of the upper ones, as positive numbers while
   * they have the right sign. Those of a fixed variable go by their sign.
   */
  public double[] boundMultipliers(boolean lower) {
    double[] part = new double[items.variables];
    double side = lower ? 1 : -1;
    for (int j = 0; j < part.length; j++) {
      double multiplier = side * point.multipliers[j];
      boolean own = items.bounds.isEquality(j) ? !(multiplier <= 0) : active.sides[j] == side;
      part[j] = own ? multiplier : 0;
    }
    return part;
  }

  /** Returns the bodies of the rows. */
  public double[] rows() {
    return Arrays.copyOfRange(point.values, items.variables, items.count);
  }

  @Override
  public double[] x() {
    return Arrays.copyOf(point.values, items.variables);
  }

  @Override
  public double[] duals() {
    return multipliers(items.variables, items.count);
  }

  @Override
  public double[] reducedCosts() {
    return multipliers(0, items.variables);
  }

  private double[] multipliers(int from, int to) {
    double[] part = new double[to - from];
    for (int a = from; a < to; a++) {
      part[a - from] = items.model.sense() * point.multipliers[a] + 0.0;
    }
    return part;
  }

  @Override
  public double objective() {
    return items.model.sense() * objective;
  }

  @Override
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  @Override
  public String toString() {
    return "Estimate[objective="
        + objective()
        + ", x="
        + Arrays.toString(x())
        + ", remarks="
        + remarks
        + "]";
  }
}
