package stir.verify;

import java.util.BitSet;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;

/**
 * The limits of a point, of which a face holds some and leaves the others free. The variables'
 * bounds are numbered first, and then the rows.
 */
final class Limits {
  /** A limit within this share of a size is reached. */
  static final double NEAR = 1e-3;

  /** A multiplier below this share of the Hessian's terms may stand for zero. */
  private static final double WEAK = 1e-3;

  final Box box;
  final Box rowBounds;

  /** The equalities and the limits that are reached. */
  final BitSet active = new BitSet();

  /** The equalities and the limits that a multiplier clearly holds the point to. */
  final BitSet firm = new BitSet();

  private final Vicinity vicinity;
  private final int n;

  /**
   * Takes bounds with an equality for each variable and row that must keep its value.
   *
   * @param terms the size of each variable's terms in the Hessian, over the variables' sizes
   */
  Limits(Vicinity vicinity, Box box, Box rowBounds, double[] terms) {
    this.vicinity = vicinity;
    this.box = box;
    this.rowBounds = rowBounds;
    n = terms.length;
    for (int j = 0; j < n; j++) {
      classify(j, box, j, vicinity.at.x[j], vicinity.sizes[j], vicinity.reduced[j], terms[j]);
    }
    SparseMatrix jacobian = vicinity.at.jacobian;
    for (int i = 0; i < rowBounds.size(); i++) {
      double size = jacobian.largestTerm(i, vicinity.sizes);
      double work = 0;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        work = Math.max(work, terms[jacobian.columns[k]] * vicinity.sizes[jacobian.columns[k]]);
      }
      classify(n + i, rowBounds, i, vicinity.at.rows[i], size, vicinity.duals[i], work / size);
    }
  }

  private void classify(
      int limit, Box bounds, int k, double value, double size, double multiplier, double terms) {
    boolean equality = bounds.isEquality(k);
    active.set(limit, equality || bounds.distance(k, value) <= NEAR * size);
    firm.set(
        limit,
        equality
            || (Math.abs(multiplier) > WEAK * terms
                && bounds.distanceDownhill(k, value, multiplier) <= NEAR * size));
  }

  int count() {
    return n + rowBounds.size();
  }

  boolean hasWeak() {
    return !firm.equals(active);
  }

  /** Returns the multiple of a step that reaches a limit, to first order. */
  double room(int limit, double[] step) {
    int i = limit - n;
    double rate = i < 0 ? step[limit] : vicinity.at.jacobian.dotRow(i, step);
    double distance =
        i < 0
            ? box.distanceDownhill(limit, vicinity.at.x[limit], -rate)
            : rowBounds.distanceDownhill(i, vicinity.at.rows[i], -rate);
    return Math.abs(rate) > 0 ? Math.max(0, distance) / Math.abs(rate) : Double.POSITIVE_INFINITY;
  }

  /** Returns the limits outside a face that less than a multiple of a step reaches. */
  BitSet blocking(BitSet face, double length, double[] step) {
    BitSet blocking = new BitSet();
    for (int k = face.nextClearBit(0); k < count(); k = face.nextClearBit(k + 1)) {
      blocking.set(k, room(k, step) < length);
    }
    return blocking;
  }

  /** Returns the multiple of a step that reaches the first limit outside a face. */
  double room(BitSet face, double[] step) {
    double room = Double.POSITIVE_INFINITY;
    for (int k = face.nextClearBit(0); k < count(); k = face.nextClearBit(k + 1)) {
      room = Math.min(room, room(k, step));
    }
    return room;
  }
}
