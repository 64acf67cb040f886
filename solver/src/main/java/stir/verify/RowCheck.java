package stir.verify;

import stir.box.Box;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.problem.Optimality;

/** Whether the rows and the complementarity pairs of a model hold at a point. */
final class RowCheck {
  /** A derivative is believed if the probe changes its row by this many violations. */
  private static final double BORNE_OUT = 10;

  /** A difference of data near 1 that should be zero, such as 0.3 - 0.1 - 0.2, is below this. */
  private static final double NOISY_DATA = 1e-13;

  /** Where nothing in a row can move, its data need agree only as far as an earlier solve's do. */
  private static final double SOLVED_DATA = 1e-8;

  /** The rows' bounds on the branch that the point is on: a pair's row has a sign, or is zero. */
  final Box bounds;

  private final Model model;
  private final Box implied;
  private final Evaluation at;
  private final Probe probe;
  private final double[] magnitudes;
  private double[] columnSizes;

  /** The size of the largest variable that is not fixed, up to 1. */
  private final double size;

  /** Prepares the checks, given the bounds with those that rows imply. */
  RowCheck(Model model, Box implied, Evaluation at, Probe probe) {
    this.implied = implied;
    this.model = model;
    this.at = at;
    this.probe = probe;
    magnitudes = new double[at.rows.length];
    model.rowMagnitudes(at.x, magnitudes);
    double largest = 0;
    for (int j = 0; j < at.x.length; j++) {
      largest = model.box().isEquality(j) ? largest : Math.max(largest, Math.abs(at.x[j]));
    }
    size = Math.min(1, largest);
    Box onBranch = model.rowBounds();
    for (int i = 0; i < magnitudes.length; i++) {
      int j = model.complementedVariable(i);
      if (j >= 0) {
        onBranch = onBranch == model.rowBounds() ? onBranch.copy() : onBranch;
        onBranch.lower[i] = isOn(model.box().upper[j], at.x[j]) ? onBranch.lower[i] : 0;
        onBranch.upper[i] = isOn(model.box().lower[j], at.x[j]) ? onBranch.upper[i] : 0;
      }
    }
    bounds = onBranch;
  }

  private static boolean isOn(double bound, double x) {
    return Math.abs(x - bound) <= Accuracy.ZERO + Accuracy.ROUNDING * Math.abs(x);
  }

  /** Returns the violation of a row as the user would compute it. */
  double violation(int i) {
    Box written = model.rowBounds();
    int j = model.complementedVariable(i);
    double excess = written.isFree(i) ? 0 : Math.abs(written.excess(i, at.rows[i]));
    if (j < 0) {
      return excess;
    }
    Box box = model.box();
    return Math.max(
        excess, Optimality.naturalResidual(box.lower[j], box.upper[j], at.x[j], at.rows[i]));
  }

  double largestViolation() {
    double worst = 0;
    for (int i = 0; i < magnitudes.length; i++) {
      worst = Math.max(worst, violation(i));
    }
    return worst;
  }

  boolean holds(Accuracy accuracy) {
    for (int i = 0; i < magnitudes.length; i++) {
      if (!holds(i, accuracy)) {
        return false;
      }
    }
    return true;
  }

  boolean holds(int i, Accuracy accuracy) {
    if (bounds.isFree(i)) {
      return true;
    }
    double excess = Math.abs(bounds.excess(i, at.rows[i]));
    if (hasUnderflowed(i)) {
      return false;
    }
    if (excess == 0) {
      return true;
    }
    return excess <= accuracy.violation()
        && (excess <= accuracy.absolute() || excess <= accuracy.absolute() + rounding(i))
        && (holdsRelatively(i, accuracy.relative())
            || (accuracy.lenient() && isWithinReach(i, accuracy.absolute()) && !isOnAsymptote(i)));
  }

  /**
   * Returns whether a move by a share of the model's size would remove a row's violation. The
   * variable with the largest coefficient may simply have a small unit, so the move is that of the
   * one with the smallest, or of one that its bound keeps from moving.
   */
  private boolean isWithinReach(int i, double share) {
    double reach = share * size;
    double least = Double.POSITIVE_INFINITY;
    double held = 0;
    for (int k = at.jacobian.rowStart[i]; k < at.jacobian.rowStart[i + 1]; k++) {
      int j = at.jacobian.columns[k];
      double slope = model.box().isEquality(j) ? 0 : Math.abs(at.jacobian.values[k]);
      least = slope > 0 ? Math.min(least, slope) : least;
      held = isBlocking(i, k) ? Math.max(held, slope) : held;
    }
    return isNoise(i) || (Double.isFinite(least) && violation(i) <= reach * Math.max(least, held));
  }

  /** Returns whether a row's violation is small only because a variable has gone far out. */
  private boolean isOnAsymptote(int i) {
    double excess = bounds.excess(i, at.rows[i]);
    for (int k = at.jacobian.rowStart[i]; k < at.jacobian.rowStart[i + 1]; k++) {
      double term = at.jacobian.values[k] * at.x[at.jacobian.columns[k]];
      if (Math.signum(term) * Math.signum(excess) < 0 && probe.fades(k)) {
        return true;
      }
    }
    return false;
  }

  private boolean isNoise(int i) {
    double largest = 0;
    for (int k = at.jacobian.rowStart[i]; k < at.jacobian.rowStart[i + 1]; k++) {
      largest = isExact(i, k) ? largest : Math.max(largest, Math.abs(at.jacobian.values[k]));
    }
    return violation(i) <= NOISY_DATA * largest;
  }

  /**
   * Returns whether a row's violation is as large as its terms, so that only leniency lets it hold.
   */
  boolean isTolerated(int i, Accuracy accuracy) {
    return !holdsRelatively(i, accuracy.relative());
  }

  /** Returns whether a violated row may be near a point where its gradient vanishes. */
  boolean mayBeDegenerate(int i, Accuracy accuracy) {
    double excess = Math.abs(bounds.excess(i, at.rows[i]));
    return excess > 0
        && !model.isLinearRow(i)
        && (excess > accuracy.relative() * magnitudes[i] || probe.steepens(i));
  }

  /** Returns the most violated such row that rounding in the data does not explain, or -1. */
  int worstTolerated(Accuracy accuracy) {
    int worst = -1;
    for (int i = 0; i < magnitudes.length; i++) {
      if (isTolerated(i, accuracy)
          && !isNoise(i)
          && (worst < 0 || violation(i) > violation(worst))) {
        worst = i;
      }
    }
    return worst;
  }

  /** Returns a variable whose bound keeps a row from holding, in the worst such row; or -1. */
  int blockingVariable(Accuracy accuracy) {
    int variable = -1;
    double worst = 0;
    for (int i = 0; i < magnitudes.length; i++) {
      for (int k = at.jacobian.rowStart[i]; k < at.jacobian.rowStart[i + 1]; k++) {
        if (isBlocking(i, k) && violation(i) > worst && !holds(i, accuracy)) {
          worst = violation(i);
          variable = at.jacobian.columns[k];
        }
      }
    }
    return variable;
  }

  /** Returns whether a bound keeps the variable of entry k from lowering the violation of row i. */
  private boolean isBlocking(int i, int k) {
    int j = at.jacobian.columns[k];
    double slope = bounds.excess(i, at.rows[i]) * at.jacobian.values[k];
    return slope != 0
        && !model.box().isEquality(j)
        && model.box().distanceDownhill(j, at.x[j], slope) <= Accuracy.ROUNDING * Math.abs(at.x[j]);
  }

  /** Returns whether each row's violation is a small share of its terms. */
  boolean holdRelatively(double share) {
    for (int i = 0; i < magnitudes.length; i++) {
      if (!holdsRelatively(i, share)) {
        return false;
      }
    }
    return true;
  }

  private boolean holdsRelatively(int i, double share) {
    double excess = bounds.isFree(i) ? 0 : Math.abs(bounds.excess(i, at.rows[i]));
    if (excess == 0 || excess <= allowance(i, share)) {
      return Double.isFinite(excess);
    }
    // The terms may cancel inside a product, where only the derivative shows their size.
    boolean small =
        excess <= share * terms(i, false) || (magnitudes[i] < share && excess <= vanishing(i));
    return small && BORNE_OUT * excess <= probe.rowChange(i);
  }

  /**
   * Returns a share of the size of a row. The terms of fixed variables are data: they may cancel
   * against the bound, as a big M does, and say nothing of the size of what is left.
   */
  private double allowance(int i, double share) {
    double fixed = terms(i, true);
    if (fixed == 0) {
      return share * magnitudes[i];
    }
    double free = Math.min(magnitudes[i], terms(i, false));
    double rest = model.isLinearRow(i) ? free : Math.max(free, magnitudes[i] - fixed);
    double ofData = free == 0 ? Math.min(share, SOLVED_DATA) : Accuracy.ROUNDING;
    return share * rest + ofData * magnitudes[i];
  }

  /** Returns what tiny variables can do to a row that holds once they are zero. */
  private double vanishing(int i) {
    boolean vanishes =
        model.complementedVariable(i) < 0 && bounds.excess(i, probe.rowAtZeros(i)) == 0;
    return vanishes ? Probe.LEAST_SIZE * at.jacobian.largestEntry(i) : 0;
  }

  /** Returns what rounding the variables, and the terms of the fixed ones, can do to a row. */
  double rounding(int i) {
    return Accuracy.ROUNDING * (terms(i, false) + Math.min(terms(i, true), magnitudes[i]));
  }

  /**
   * Returns the summed magnitudes of derivative times value, of the fixed variables or the rest.
   */
  private double terms(int i, boolean fixed) {
    double sum = 0;
    for (int k = at.jacobian.rowStart[i]; k < at.jacobian.rowStart[i + 1]; k++) {
      int j = at.jacobian.columns[k];
      sum += implied.isEquality(j) == fixed ? Math.abs(at.jacobian.values[k] * at.x[j]) : 0;
    }
    return sum;
  }

  /** Returns whether entry k of row i is a derivative by a fixed variable, and not a datum. */
  private boolean isExact(int i, int k) {
    return !model.isLinearRow(i) && implied.isEquality(at.jacobian.columns[k]);
  }

  /**
   * A smooth row that is zero all around a point, with no factor of zero, has lost its value.
   * Beside a slack that is harmless, unless the variables that went far out have no say in any
   * other row.
   */
  private boolean hasUnderflowed(int i) {
    if (magnitudes[i] > NOISY_DATA || bounds.distance(i, 0) > 0 || model.isLinearRow(i)) {
      return false;
    }
    boolean slack = at.jacobian.largestEntry(i) > 0;
    if (slack ? model.hasObjective() : magnitudes[i] > 0) {
      return false;
    }
    boolean lost = false;
    for (int k = at.jacobian.rowStart[i]; k < at.jacobian.rowStart[i + 1]; k++) {
      int j = at.jacobian.columns[k];
      if (at.jacobian.values[k] != 0 && model.isLinearVariable(j)) {
        continue;
      }
      if (Math.abs(at.x[j]) <= Accuracy.ZERO || (slack && hasSay(j)) || !probe.isFlat(k)) {
        return false;
      }
      lost = true;
    }
    return lost && model.isSmooth();
  }

  private boolean hasSay(int j) {
    if (columnSizes == null) {
      columnSizes = new double[at.x.length];
      for (int i = 0; i < magnitudes.length; i++) {
        at.jacobian.addAbsoluteRow(i, 1, columnSizes);
      }
    }
    return columnSizes[j] > 0 || model.box().isEquality(j);
  }
}
