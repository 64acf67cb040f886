package stir.verify;

import java.util.ArrayList;
import java.util.List;
import stir.api.Status;
import stir.linear.matrix.Vectors;
import stir.problem.Model;

/** A point of the model as the user wrote it, with its measures and the claim that they support. */
public final class Verdict {
  private static final int ROWS_NAMED = 5;

  public final Status status;

  /** Whether the rows hold to the acceptable tolerance. */
  public final boolean feasible;

  /** Whether the point is feasible only because a tiny violation is tolerated. */
  public final boolean tolerated;

  /** Whether it is feasible with no leniency; a solution may still have noise in its data. */
  public final boolean sound;

  public final double[] x;
  public final double[] duals;

  /** The multipliers of the bounds: the gradient is J' duals plus these. */
  public final double[] reducedCosts;

  /** The objective in the user's own sense. */
  public final double objective;

  public final double infeasibility;

  /** NaN for a model without an objective. */
  public final double stationarity;

  /** The largest product of a multiplier and its distance; NaN without an objective. */
  public final double complementarity;

  /** What a search has proved no solution to better, in the user's own sense; otherwise NaN. */
  public final double bound;

  /** At a least violation, the rows' multipliers for which J'y vanishes; otherwise empty. */
  public final double[] certificate;

  /** Lines that explain the status. */
  public final List<String> remarks;

  Verdict(Status status, Examination point, Accuracy acceptable) {
    Model model = point.model;
    this.status = status;
    x = point.at.x;
    feasible = point.rows.holds(acceptable);
    tolerated = feasible && point.rows.worstTolerated(acceptable) >= 0;
    sound =
        feasible && (isSolution() ? !tolerated : point.rows.holdRelatively(acceptable.absolute()));
    objective = model.sense() * point.at.objective();
    infeasibility = point.rows.largestViolation();
    boolean optimizes = model.hasObjective();
    duals = optimizes ? point.minimum().duals.clone() : new double[point.at.rows.length];
    reducedCosts = optimizes ? point.minimum().reducedCosts() : new double[0];
    stationarity = optimizes ? point.minimum().stationarity() : Double.NaN;
    complementarity = optimizes ? point.minimum().complementarity() : Double.NaN;
    Vectors.scale(model.sense(), duals, duals);
    Vectors.scale(model.sense(), reducedCosts, reducedCosts);
    certificate = status == Status.INFEASIBLE ? point.certificate() : new double[0];
    bound = Double.NaN;
    remarks = feasible ? List.of() : List.of(worstRows(point, acceptable));
  }

  private Verdict(Status status, Verdict point, List<String> remarks, double bound) {
    this.bound = bound;
    this.status = status;
    this.remarks = remarks;
    feasible = point.feasible;
    tolerated = point.tolerated;
    sound = point.sound;
    x = point.x;
    duals = point.duals;
    certificate = point.certificate;
    reducedCosts = point.reducedCosts;
    objective = point.objective;
    infeasibility = point.infeasibility;
    stationarity = point.stationarity;
    complementarity = point.complementarity;
  }

  private Verdict(Status status, double[] x, int rowCount) {
    this.status = status;
    this.x = x;
    feasible = false;
    tolerated = sound = false;
    duals = new double[rowCount];
    reducedCosts = certificate = new double[0];
    objective = infeasibility = stationarity = complementarity = bound = Double.NaN;
    remarks = List.of();
  }

  /** Returns the verdict on a solve that could not begin; nothing is evaluated. */
  static Verdict unexamined(Status status, double[] x, int rowCount) {
    return new Verdict(status, x, rowCount);
  }

  /** Returns the same point with another status. */
  Verdict as(Status other) {
    return new Verdict(other, this, remarks, bound);
  }

  Verdict withBound(double proved) {
    return new Verdict(status, this, remarks, proved);
  }

  /** Returns the same verdict with a further remark. */
  public Verdict with(String remark) {
    List<String> more = new ArrayList<>(remarks);
    more.add(remark);
    return new Verdict(status, this, more, bound);
  }

  /** Returns whether the point is a minimum or a root, by any of the codes below 200. */
  public boolean isSolution() {
    return status.code() < Status.INFEASIBLE.code();
  }

  /** Returns whether its gradients show the point to be a minimum, with no allowance beyond tol. */
  public boolean isStrictMinimum() {
    return sound && (status == Status.SOLVED || status == Status.MISSING_MULTIPLIERS);
  }

  /** Returns whether the point is so much larger than another that this has no digits left. */
  public boolean isFarBeyond(Verdict other) {
    return RayCheck.isFar(x, other.x);
  }

  /** Returns whether the point is a local minimum of a violation that is not small. */
  public boolean isInfeasible() {
    return status == Status.INFEASIBLE;
  }

  /** Returns whether the point is a minimum but for a gradient that rounding may explain. */
  public boolean isRounded() {
    return status == Status.ROUNDING;
  }

  /** Returns whether the point is a solution that a further attempt may well improve on. */
  public boolean isProvisional() {
    return isRounded() || (tolerated && isSolution());
  }

  /** Returns whether the model could not be evaluated, or is refused. */
  public boolean isUnsolvable() {
    return status == Status.UNDEFINED || status == Status.UNSUPPORTED;
  }

  public boolean isUnbounded() {
    return status == Status.UNBOUNDED;
  }

  private static String worstRows(Examination point, Accuracy acceptable) {
    RowCheck rows = point.rows;
    List<Integer> worst = new ArrayList<>();
    for (int i = 0; i < point.at.rows.length; i++) {
      if (!rows.holds(i, acceptable)) {
        int place = worst.size();
        while (place > 0 && rows.violation(worst.get(place - 1)) < rows.violation(i)) {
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
      parts.add(point.model.rowName(i) + " by " + Numbers.general(rows.violation(i), 3));
    }
    return "most violated constraints are " + String.join(", ", parts);
  }
}
