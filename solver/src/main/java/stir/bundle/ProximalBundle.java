package stir.bundle;

import java.util.List;
import stir.box.Box;
import stir.box.Interior;
import stir.box.Snap;
import stir.linear.matrix.Vectors;
import stir.problem.Ending;
import stir.problem.Evidence;
import stir.problem.FirstOrder;
import stir.problem.Goal;
import stir.problem.Iterate;
import stir.problem.IterativeMethod;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Progress;

/**
 * Finishes a minimization that stalled at a kink, by a proximal bundle method.
 *
 * <p>Newton steps see one side of a kink at a time. A bundle keeps gradients from all sides, each
 * with the error of its linearization at x, and steps along their best convex combination. When
 * that combination and its error both vanish, x is stationary. No unit says how small is small
 * enough, so such a point is only a candidate, until longer steps and descents from either side of
 * it have found nothing lower.
 */
public final class ProximalBundle extends IterativeMethod {
  private static final double ACCEPT = 0.1;
  private static final int PATIENCE = 200;

  /** The iterations that each attempt to undercut a candidate gets. */
  private static final int CHALLENGE = 40;

  /** The share of a variable's size by which the descents start beside a candidate. */
  private static final double ASIDE = 0.03;

  /** The share of the tolerance below which a decrease is not worth a step. */
  private static final double NEGLIGIBLE = 0.1;

  private final FirstOrder objective;
  private final Box box;
  private final Goal goal;
  private final double[] x;
  private final double tolerance;
  private Bundle bundle;
  private double value;

  /** The length of a step over that of the combined gradient. */
  private double reach;

  /** The longest move, as a share of a variable's size. It is finite while near cuts are sought. */
  private double radius;

  /** The decrease that was predicted for the last step that failed. */
  private double refused;

  private Iterate candidate;
  private boolean met;

  /** A value below this refutes the candidate. */
  private double undercut;

  /** Prepares to go on from x, which is taken over. */
  public ProximalBundle(FirstOrder objective, double[] x, Goal goal, Progress progress) {
    super(progress);
    this.objective = objective;
    this.x = x;
    this.goal = goal;
    box = objective.box();
    tolerance = progress.options().tolerance();
  }

  @Override
  protected Outcome iterate() {
    progress.note("Method: proximal bundle.");
    if (!startAt(x, sizes())) {
      return ended(Ending.STALLED);
    }
    do {
      candidate = null;
      met = false;
      descend();
    } while (!progress.isSpent() && !hasDiverged() && isUndercut());
    if (met) {
      return ended(Ending.CONVERGED);
    }
    return ended(
        progress.isSpent() ? Ending.STOPPED : hasDiverged() ? Ending.DIVERGED : Ending.STALLED);
  }

  @Override
  protected Iterate current() {
    return candidate != null ? candidate : new Iterate(x);
  }

  private boolean startAt(double[] point, double[] units) {
    Vectors.copy(point, x);
    value = objective.value(x);
    bundle = new Bundle(objective, x, units);
    if (!bundle.add(x, value)) {
      return false;
    }
    reach = bundle.naturalReach();
    radius = Double.POSITIVE_INFINITY;
    return true;
  }

  /** Steps until no progress is left, or a candidate has outlasted ever longer steps. */
  private void descend() {
    double marked = value;
    int left = PATIENCE;
    while (left-- > 0 && !hasDiverged()) {
      plan();
      if (!met && bundle.predicted <= tolerance * Math.max(Math.abs(value), variation())) {
        offer();
        left = met ? CHALLENGE : left;
      }
      if (progress.isSpent() || !advance()) {
        return;
      }
      if (candidate != null && value < undercut) {
        candidate = null;
        met = false;
      }
      if (!met && value < marked - negligible() / NEGLIGIBLE) {
        marked = value;
        left = PATIENCE;
      }
    }
  }

  private double[] sizes() {
    double[] units = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      units[j] = Bundle.sizeOf(x[j]);
    }
    return units;
  }

  /** Returns units in which the gradients are alike for all variables. */
  private double[] balancedUnits() {
    double largest = Vectors.largest(bundle.terms);
    double[] units = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      units[j] = bundle.terms[j] > Vectors.EPSILON * largest ? largest / bundle.terms[j] : 1;
    }
    return units;
  }

  /**
   * Descends from either side of where the steps have ended, which leaves a saddle or a ledge along
   * the kink. Each descent has its own units, since either may hide a slope. Without success x is
   * put back.
   */
  private boolean isUndercut() {
    double[] end = x.clone();
    double[] balanced = balancedUnits();
    if (candidate == null) {
      undercut = value - Math.sqrt(tolerance) * Math.abs(value) - negligible() / NEGLIGIBLE;
    }
    if (isUndercutFrom(box.displaced(end, ASIDE, 1, 1), sizes())
        || isUndercutFrom(box.displaced(end, ASIDE, 1, -1), balanced)) {
      return true;
    }
    Vectors.copy(end, x);
    return false;
  }

  private boolean isUndercutFrom(double[] start, double[] units) {
    if (!startAt(start, units)) {
      return false;
    }
    reach *= ASIDE;
    for (int k = 0; k < CHALLENGE && value >= undercut && !progress.isSpent(); k++) {
      plan();
      if (!advance()) {
        break;
      }
    }
    return value < undercut;
  }

  /** Finds the next step. If far cuts leave nothing to gain, near ones must show the same. */
  private void plan() {
    bundle.solve(value, reach);
    if (!met && bundle.predicted <= negligible() && bundle.dropFar()) {
      bundle.add(x, value);
      radius = Evidence.Cuts.NEAR / 4;
      bundle.solve(value, reach);
    }
  }

  private boolean hasDiverged() {
    return Vectors.largest(x) > 10 * Optimality.HUGE;
  }

  /** Returns what the gradients that are combined would change over the size of the variables. */
  private double variation() {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += bundle.terms[j] * (Math.abs(x[j]) + tolerance);
    }
    return sum;
  }

  private double negligible() {
    return NEGLIGIBLE * tolerance * Math.abs(value) + 2 * Vectors.EPSILON * variation();
  }

  /**
   * Offers the point, and then the same with the entries that the cuts surround zero in put there.
   */
  private void offer() {
    double[] spread = new double[x.length];
    for (double[] point : bundle.evidence(x).points()) {
      for (int j = 0; j < x.length; j++) {
        spread[j] = Math.max(spread[j], Math.abs(point[j] - x[j]));
      }
    }
    for (double[] centre : List.of(x.clone(), Snap.toLimits(box, x, spread))) {
      Iterate offered = new Iterate(centre, bundle.evidence(centre));
      met = goal.isMet(offered);
      if (met || goal.isNearlyMet(offered)) {
        candidate = offered;
        undercut = objective.value(centre) - (negligible() + bundle.error) / NEGLIGIBLE;
      }
      if (met) {
        return;
      }
    }
  }

  /** Tries the step, and returns false if no reach would make it one. */
  private boolean advance() {
    double share = 1;
    for (int j = 0; j < x.length; j++) {
      share = Math.min(share, radius * Bundle.sizeOf(x[j]) / Math.abs(bundle.step[j]));
    }
    double[] step = new double[x.length];
    double[] trial = new double[x.length];
    Interior.project(box, x, share, bundle.step, 1, step);
    Interior.move(box, x, step, trial);
    boolean idle = bundle.predicted <= negligible();
    double stationarity = bundle.stationarity(reach);
    if (!Vectors.isFinite(trial) || (met && stationarity <= Vectors.EPSILON * Vectors.EPSILON)) {
      return false;
    }
    double before = reach;
    boolean accepted = tryPoint(trial, share * bundle.predicted);
    // A short step gains little even on a slope.
    reach = idle ? 10 * before : reach;
    progress.iterate(
        value, Double.NaN, stationarity, Vectors.norm(step), accepted ? "bundle" : "cut");
    return stationarity > 0 || !idle;
  }

  private boolean tryPoint(double[] trial, double predicted) {
    double trialValue = objective.value(trial);
    double decrease = value - trialValue;
    if (!bundle.add(trial, trialValue)) {
      reach /= 4;
      return false;
    }
    if (decrease <= ACCEPT * predicted) {
      // The cut is too wrong at x, or rounding has kept the last one from changing the step.
      reach /= bundle.newestError(value) > predicted || predicted == refused ? 2 : 1;
      refused = predicted;
      return false;
    }
    if (decrease > predicted / 2) {
      double growth = decrease > (1 - ACCEPT) * predicted ? 8 : 2;
      reach *= growth;
      radius *= growth;
    }
    Vectors.copy(trial, x);
    value = trialValue;
    return true;
  }
}
