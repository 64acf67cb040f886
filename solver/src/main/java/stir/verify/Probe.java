package stir.verify;

import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/**
 * What really changes when every variable moves by a small share of its size. A derivative may be a
 * unit only as far as this bears it out: beside a pole it is huge and says nothing.
 */
final class Probe {
  static final double SHARE = 1e-3;

  /**
   * The size of a variable at zero; the default relative tolerance makes it {@link Accuracy#ZERO}.
   */
  static final double LEAST_SIZE = 1e6 * Accuracy.ZERO;

  private final Evaluation at;
  private final Box box;
  private final boolean kinked;
  private Evaluation near;
  private Evaluation outward;
  private double[] rowsAtZeros;

  /** Prepares to probe within a box. Nothing is evaluated until it is needed. */
  Probe(Evaluation at, Box box, boolean kinked) {
    this.kinked = kinked;
    this.at = at;
    this.box = box;
  }

  /** Returns x with each entry moved by about the share, in a fixed direction or its opposite. */
  static double[] displaced(Box box, double[] x, double direction) {
    return box.displaced(x, SHARE, LEAST_SIZE, direction);
  }

  private Evaluation near() {
    if (near == null) {
      near = new Evaluation(at.program);
      near.moveTo(displaced(box, at.x, 1));
      if (!Double.isFinite(near.objective()) || !Vectors.isFinite(near.rows)) {
        near.moveTo(displaced(box, at.x, -1));
      }
    }
    return near;
  }

  /** Returns a row's value with the variables below the least size set to zero. */
  double rowAtZeros(int i) {
    if (rowsAtZeros == null) {
      double[] point = new double[at.x.length];
      for (int j = 0; j < point.length; j++) {
        point[j] = Math.abs(at.x[j]) <= LEAST_SIZE ? box.clamp(j, 0) : at.x[j];
      }
      rowsAtZeros = new double[at.rows.length];
      at.program.rows(point, rowsAtZeros);
    }
    return rowsAtZeros[i];
  }

  /** Returns whether entry k of the Jacobian, times its variable, fades on the way to infinity. */
  boolean fades(int k) {
    int column = at.jacobian.columns[k];
    if (!mayEscape(column)) {
      return false;
    }
    if (outward == null) {
      double[] point = at.x.clone();
      for (int j = 0; j < point.length; j++) {
        point[j] *= mayEscape(j) ? 1 + SHARE : 1;
      }
      outward = at.withPoint(point);
    }
    return (1 + SHARE) * Math.abs(outward.jacobian.values[k]) < Math.abs(at.jacobian.values[k]);
  }

  private boolean mayEscape(int j) {
    return Math.abs(at.x[j]) > 1 && Double.isInfinite(at.x[j] > 0 ? box.upper[j] : box.lower[j]);
  }

  /** Returns whether entry k of the Jacobian is zero here and nearby. */
  boolean isFlat(int k) {
    return at.jacobian.values[k] == 0 && near().jacobian.values[k] == 0;
  }

  /** Returns whether a row's gradient is twice as large nearby. */
  boolean steepens(int i) {
    return near().jacobian.largestEntry(i) > 2 * at.jacobian.largestEntry(i);
  }

  /** Returns the objective's magnitude, or its change over the size of the variables if more. */
  double objectiveVariation(double magnitude) {
    return Math.max(magnitude, objectiveChange() / SHARE);
  }

  private double objectiveChange() {
    return change(at.objective(), near().objective());
  }

  double rowChange(int i) {
    return change(at.rows[i], near().rows[i]);
  }

  /** Returns the summed changes of the objective and of the rows times their duals. */
  double lagrangianChange(double[] duals) {
    double sum = objectiveChange();
    for (int i = 0; i < duals.length; i++) {
      sum += Math.abs(duals[i]) * rowChange(i);
    }
    return sum;
  }

  /** Returns the change in each entry of the reduced gradient, without its jumps at kinks. */
  double[] slopeChanges(double[] duals, double[] reduced) {
    double[] nearby = new double[reduced.length];
    near().reducedGradient(duals, nearby);
    double[] beyond = reduced;
    if (kinked) {
      double[] point = new double[reduced.length];
      Vectors.combine(near().x, -1, at.x, point);
      Vectors.add(1, near().x, point);
      beyond = new double[reduced.length];
      at.withPoint(box.clamp(point)).reducedGradient(duals, beyond);
    }
    return steadyChanges(reduced, nearby, beyond);
  }

  /** Returns the lesser changes on two stretches of a ray, since a kink may cross one of them. */
  static double[] steadyChanges(double[] first, double[] second, double[] third) {
    double[] changes = new double[first.length];
    for (int j = 0; j < changes.length; j++) {
      changes[j] = Math.min(change(first[j], second[j]), change(second[j], third[j]));
    }
    return changes;
  }

  static double change(double from, double to) {
    return Double.isFinite(to - from) ? Math.abs(to - from) : 0;
  }
}
