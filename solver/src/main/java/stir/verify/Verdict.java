package stir.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stir.api.Status;
import stir.linear.matrix.Vectors;
import stir.presolve.Presolve;
import stir.problem.Box;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.problem.Optimality;
import stir.problem.Outcome;

/**
 * Checks a method's outcome against the model as the user wrote it, and has the last word on
 * success: nothing that presolve, scaling or a reformulation did is trusted.
 */
public final class Verdict {
  private static final int ROWS_NAMED = 5;

  public final Status status;
  public final boolean optimizes;
  public final boolean feasible;
  public final double[] x;
  public final double[] duals;
  public final double[] reducedCosts;
  public final double objective;
  public final double infeasibility;
  public final double stationarity;

  private final Model model;
  private final Evaluation at;

  public Verdict(
      Model model, Presolve presolve, Outcome outcome, Optimality optimality, double tolerance) {
    this.model = model;
    optimizes = model.hasObjective();
    at = new Evaluation(model);
    at.moveTo(outcome.x);
    x = at.x;
    duals = outcome.duals;
    objective = model.sense() * at.objective();
    double worst = 0;
    for (int i = 0; i < duals.length; i++) {
      worst = Math.max(worst, violation(i));
    }
    infeasibility = worst;
    feasible = worst <= tolerance;
    reducedCosts = new double[optimizes ? x.length : 0];
    boolean incomplete = optimizes && dropUndefinedAtFixed(presolve.box());
    if (optimizes) {
      presolve.restoreDuals(at, duals);
      double[] sizes = new double[x.length];
      double measured = optimality.stationarity(at, duals, reducedCosts, sizes);
      // A pair's multiplier may have either sign; its conditions were checked with its side fixed.
      stationarity = presolve.pairs().isPresent() ? Double.NaN : measured;
      keepActiveMultipliers();
    } else {
      Arrays.fill(duals, 0);
      stationarity = Double.NaN;
    }
    Vectors.scale(model.sense(), duals, duals);
    Vectors.scale(model.sense(), reducedCosts, reducedCosts);
    double error =
        optimizes && presolve.pairs().isEmpty()
            ? Math.max(infeasibility, stationarity)
            : infeasibility;
    Status checked =
        outcome.status.isSuccess() ? confirm(outcome.status, error, tolerance) : outcome.status;
    status = checked.isSuccess() && incomplete ? Status.MISSING_MULTIPLIERS : checked;
  }

  /** Zeroes the undefined derivatives by fixed variables, and returns whether there were any. */
  private boolean dropUndefinedAtFixed(Box box) {
    boolean any = false;
    for (int j = 0; j < x.length; j++) {
      if (!Double.isFinite(at.gradient[j]) && box.isEquality(j)) {
        at.gradient[j] = 0;
        any = true;
      }
    }
    for (int k = 0; k < at.jacobian.values.length; k++) {
      if (!Double.isFinite(at.jacobian.values[k]) && box.isEquality(at.jacobian.columns[k])) {
        at.jacobian.values[k] = 0;
        any = true;
      }
    }
    return any;
  }

  private Status confirm(Status claimed, double error, double tolerance) {
    if (!Double.isFinite(objective) || Double.isNaN(infeasibility)) {
      return Status.UNDEFINED;
    }
    if (error <= tolerance) {
      return claimed;
    }
    return error <= Optimality.ACCEPTABLE_FACTOR * tolerance ? Status.ACCEPTABLE : Status.STALLED;
  }

  private double violation(int i) {
    int j = model.complementedVariable(i);
    if (j < 0) {
      return model.rowBounds().isFree(i) ? 0 : Optimality.violation(at, i);
    }
    return Optimality.violation(
        model.box(), j, x[j], at.rows[i] / Optimality.rowUnit(at.jacobian, i, x));
  }

  /** Returns the violation as the user would compute it. */
  private double plainViolation(int i) {
    int j = model.complementedVariable(i);
    return j < 0
        ? Math.abs(model.rowBounds().excess(i, at.rows[i]))
        : Optimality.violation(model.box(), j, x[j], at.rows[i]);
  }

  /** What is left of the gradient away from the bounds is error, not a multiplier. */
  private void keepActiveMultipliers() {
    for (int j = 0; j < x.length; j++) {
      if (!(model.box().distanceDownhill(j, x[j], reducedCosts[j]) <= Math.abs(reducedCosts[j]))
          || !Double.isFinite(reducedCosts[j])) {
        reducedCosts[j] = 0;
      }
    }
  }

  /** Names the rows that are violated most, if any is beyond the tolerance. */
  public Optional<String> worstRows(double tolerance) {
    List<Integer> worst = new ArrayList<>();
    for (int i = 0; i < duals.length; i++) {
      if (violation(i) > tolerance) {
        int place = worst.size();
        while (place > 0 && violation(worst.get(place - 1)) < violation(i)) {
          place--;
        }
        worst.add(place, i);
        if (worst.size() > ROWS_NAMED) {
          worst.remove(ROWS_NAMED);
        }
      }
    }
    List<String> parts = new ArrayList<>();
    for (int i : worst) {
      parts.add(model.rowName(i) + " by " + Numbers.general(plainViolation(i), 3));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("most violated rows are " + String.join(", ", parts));
  }
}
