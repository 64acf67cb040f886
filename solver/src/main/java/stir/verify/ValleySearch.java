package stir.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import stir.linear.matrix.Vectors;
import stir.problem.Optimality;

/**
 * Looks for a lower point along a valley so flat that a small slope leads far. It minimizes by
 * conjugate gradients, with the Hessian only as the preconditioner. Differences of the gradient
 * over long steps keep the curvature that the Hessian has lost.
 */
final class ValleySearch {
  private static final int MOST_CONJUGATE_STEPS = 12;

  /** How often the search begins again along the limits that have stopped it. */
  private static final int MOST_TURNS = 4;

  /** A rise of so many rounding errors has enough digits for a curvature. */
  private static final double MANY = 1e3;

  private final Vicinity vicinity;
  private final Limits limits;
  private final ReducedHessian hessian;
  private final Witness witness;

  ValleySearch(Vicinity vicinity, Limits limits, ReducedHessian hessian, Witness witness) {
    this.vicinity = vicinity;
    this.limits = limits;
    this.hessian = hessian;
    this.witness = witness;
  }

  /** Searches with these limits held, and then also those that get in the way. */
  void search(BitSet held) {
    BitSet face = (BitSet) held.clone();
    for (int turn = 0; turn <= MOST_TURNS && !witness.isFound(); turn++) {
      hessian.keepTo(face);
      double[] blocked = hessian.factorFrom(ReducedHessian.LOST) > 0 ? minimizeOn(face) : null;
      if (blocked == null) {
        return;
      }
      double room = limits.room(face, blocked);
      offer(vicinity.along(room, blocked));
      face.or(limits.blocking(face, Math.nextUp(2 * room), blocked));
    }
  }

  /** Returns the step that a limit has stopped, or null. */
  private double[] minimizeOn(BitSet face) {
    List<double[]> steps = new ArrayList<>();
    List<double[]> slopeChanges = new ArrayList<>();
    double[] slopes = vicinity.reduced.clone();
    double[] total = new double[slopes.length];
    while (steps.size() < Math.min(slopes.length, MOST_CONJUGATE_STEPS)) {
      zeroOn(face, slopes);
      double[] step = hessian.solve(slopes, new double[0]);
      zeroOn(face, step);
      // A second pass removes what rounding has left in the first.
      for (int k = 0; k < 2 * steps.size(); k++) {
        double[] earlier = steps.get(k % steps.size());
        double[] change = slopeChanges.get(k % steps.size());
        Vectors.add(-Vectors.dot(step, change) / Vectors.dot(earlier, change), earlier, step);
      }
      Vectors.scale(-Math.signum(Vectors.dot(step, slopes)), step, step);
      if (!(vicinity.length(step) > 0)) {
        return null;
      }
      double room = limits.room(face, step);
      double reach = follow(step, room);
      double[] far = vicinity.along(reach, step);
      if (reach == room && vicinity.rise(far) <= witness.noise) {
        return step;
      }
      step = vicinity.stepTo(far);
      double[] change = vicinity.slopeChanges(far);
      double curvature = Vectors.dot(step, change);
      if (!(curvature > 0)) {
        return null;
      }
      double length = -Vectors.dot(step, slopes) / curvature;
      Vectors.add(length, step, total);
      Vectors.add(length, change, slopes);
      if (limits.room(face, total) < 1) {
        return total;
      }
      steps.add(step);
      slopeChanges.add(change);
      offer(vicinity.along(1, total));
    }
    return null;
  }

  private static void zeroOn(BitSet face, double[] v) {
    for (int j = face.nextSetBit(0); j >= 0 && j < v.length; j = face.nextSetBit(j + 1)) {
      v[j] = 0;
    }
  }

  /** Goes along a step until the Lagrangian has risen by much, and returns how far. */
  private double follow(double[] step, double room) {
    double much = Math.max(MANY * witness.noise, Math.abs(vicinity.at.objective()) / 10);
    double longest = Math.min(room, Optimality.NO_BOUND / Vectors.largest(step));
    double reached = 0;
    double length = Math.max(1, DescentCheck.SHORTEST / vicinity.length(step));
    for (; reached < longest; length *= DescentCheck.STRIDE) {
      double[] point = vicinity.along(Math.min(length, longest), step);
      double rise = vicinity.rise(point);
      if (!Double.isFinite(rise)) {
        break;
      }
      reached = Math.min(length, longest);
      if (rise >= much || (witness.wants(point, rise) && !offer(point))) {
        break;
      }
    }
    return reached;
  }

  private boolean offer(double[] point) {
    double[] corrected = hessian.corrected(point, 0);
    double rise = vicinity.rise(corrected);
    return witness.wants(corrected, rise) && witness.offer(corrected, rise);
  }
}
