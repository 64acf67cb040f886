package stir.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.box.Box;
import stir.presolve.Presolve;
import stir.problem.Evaluation;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.Model;

/** The model as the user wrote it, evaluated at one point, and the checks that apply there. */
final class Examination {
  /**
   * At a root the Newton correction is below this share of a variable; at an asymptote it is not.
   */
  private static final double SMALL_CORRECTION = 1e-4;

  final Model model;
  final Evaluation at;
  final RowCheck rows;

  /** Whether a derivative by a fixed variable is undefined. */
  final boolean lacksMultipliers;

  private final Presolve presolve;
  private final Iterate iterate;
  private final Probe probe;
  private final double magnitude;
  private MinimumCheck minimum;

  /** The accuracy to which the point was last found to be a solution, or null. */
  private Accuracy met;

  /** The accuracies that the point misses by more than rounding. */
  private final List<Accuracy> missed = new ArrayList<>();

  Examination(Model model, Presolve presolve, Iterate iterate) {
    this.model = model;
    this.presolve = presolve;
    this.iterate = iterate;
    at = new Evaluation(model);
    boolean defined = at.moveTo(iterate.x);
    magnitude = model.objectiveMagnitude();
    lacksMultipliers = !defined && dropUndefinedAtFixed(presolve.box()) && model.hasObjective();
    probe = new Probe(at, presolve.box(), model.hasKinks());
    rows = new RowCheck(model, presolve.box(), at, probe);
  }

  /** Zeroes the undefined derivatives by fixed variables, and returns whether there were any. */
  private boolean dropUndefinedAtFixed(Box box) {
    boolean any = false;
    for (int j = 0; j < at.x.length; j++) {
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

  MinimumCheck minimum() {
    if (minimum == null) {
      double[] duals = Arrays.copyOf(iterate.duals, at.rows.length);
      presolve.restoreDuals(at, duals);
      minimum =
          new MinimumCheck(
              model,
              at,
              magnitude,
              duals,
              rows,
              probe,
              iterate.evidence instanceof Evidence.Newton newton && newton.crossed());
    }
    return minimum;
  }

  /** Returns whether the point is a root, or a minimum, to an accuracy. */
  @SuppressWarnings("ReferenceEquality") // A record's equals costs start-up time.
  boolean isSolution(Accuracy accuracy) {
    if (met != accuracy
        && isSolutionButForRounding(accuracy)
        && (!model.hasObjective() || minimum().holdsAbsolutely(accuracy))) {
      met = accuracy;
    }
    return met == accuracy;
  }

  /** Returns whether it passes every test but the absolute one of the gradient. */
  @SuppressWarnings("ReferenceEquality")
  boolean isSolutionButForRounding(Accuracy accuracy) {
    for (Accuracy known : missed) {
      if (known == accuracy) {
        return false;
      }
    }
    if (passesButForRounding(accuracy)) {
      return true;
    }
    missed.add(accuracy);
    return false;
  }

  private boolean passesButForRounding(Accuracy accuracy) {
    if (!(iterate.evidence instanceof Evidence.Newton newton && rows.holds(accuracy))) {
      return false;
    }
    if (!model.hasObjective()) {
      // Where the residual is only rounding error, so is the correction.
      return isSmall(newton.correction(), accuracy) || rows.holdRelatively(100 * Accuracy.ROUNDING);
    }
    if (presolve.restriction().variables.length == 0) {
      // The only point is the minimum, whatever its multipliers.
      return Double.isFinite(at.objective()) && minimum().meetsLimits(accuracy);
    }
    return Double.isFinite(at.objective())
        && minimum().leavesNoDecrease(accuracy, newton.predictedDecrease())
        && minimum().meetsLimits(accuracy)
        && minimum().hasCredibleDuals(accuracy);
  }

  private boolean isSmall(double[] correction, Accuracy accuracy) {
    double share = Math.max(SMALL_CORRECTION, accuracy.relative());
    for (int j = 0; j < correction.length; j++) {
      if (!(Math.abs(correction[j]) <= share * Math.abs(at.x[j]) + accuracy.absolute())) {
        return false;
      }
    }
    return true;
  }

  boolean isKink(Accuracy accuracy) {
    return iterate.evidence instanceof Evidence.Cuts cuts
        && !model.isSmooth()
        && rows.holds(accuracy)
        && KinkCheck.holds(cuts, accuracy)
        && surroundKink(cuts);
  }

  /**
   * Gradients of a smooth function cancel too, around a point whose multipliers would show more.
   */
  private boolean surroundKink(Evidence.Cuts cuts) {
    for (double[] point : cuts.points()) {
      if (model.hasKinkNear(at.x, presolve.restriction().expand(point))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the multipliers of a least violation, in the model's units; or nothing. */
  double[] certificate() {
    int[] kept = presolve.restriction().rows;
    if (!(iterate.evidence instanceof Evidence.LeastViolation least)
        || least.violation().excesses.length != kept.length) {
      return new double[0];
    }
    least.violation().value(least.x());
    double[] multipliers = new double[at.rows.length];
    for (int k = 0; k < kept.length; k++) {
      double scaled = least.violation().excesses[k];
      double excess = model.rowBounds().excess(kept[k], at.rows[kept[k]]);
      multipliers[kept[k]] = excess == 0 ? 0 : -scaled / excess * scaled;
    }
    return multipliers;
  }

  /** Returns whether the violation is least to one accuracy, and not small by another. */
  boolean isInfeasible(Accuracy stationary, Accuracy small) {
    return iterate.evidence instanceof Evidence.LeastViolation least
        && !rows.holds(small)
        && InfeasibilityCheck.holds(least, stationary);
  }
}
