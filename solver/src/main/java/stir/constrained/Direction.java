package stir.constrained;

import stir.box.Barrier;
import stir.linear.matrix.Vectors;
import stir.parallel.Loop;

/**
 * A step in z, in the rows' multipliers and in the bounds', and the products s z that it aims at.
 */
final class Direction {
  final double[] z;
  final double[] y;
  final double[] multipliers;
  final double[] targets;

  /** The sum of the changes in the distances, each relative to its distance. */
  double growth;

  /** The largest share of a distance, and of a bound's multiplier, that the full step takes. */
  private double primalLoss;

  private double dualLoss;

  Direction(PrimalDual point) {
    z = new double[point.z.length];
    y = new double[point.y.length];
    multipliers = new double[point.barrier.size()];
    targets = new double[point.barrier.size()];
  }

  /** Derives the rest from z and the targets. */
  void complete(Barrier barrier) {
    primalLoss = 0;
    dualLoss = 0;
    growth =
        new Loop() {
          @Override
          protected double run(int from, int to) {
            return complete(barrier, from, to);
          }
        }.over(barrier.size());
  }

  private double complete(Barrier barrier, int from, int to) {
    int[] owners = barrier.owners;
    double[] sides = barrier.sides;
    double[] distances = barrier.distances;
    double[] present = barrier.multipliers;
    double[] step = z;
    double[] aims = targets;
    double[] changes = multipliers;
    double sum = 0;
    double primal = 0;
    double dual = 0;
    for (int k = from; k < to; k++) {
      double inverse = 1 / distances[k];
      double move = sides[k] * step[owners[k]];
      double own = present[k];
      double change = (aims[k] - own * move) * inverse - own;
      double share = move * inverse;
      changes[k] = change;
      sum += share;
      if (share < primal) {
        primal = share;
      }
      if (change < dual * own) {
        dual = change / own;
      }
    }
    noteLosses(-primal, -dual);
    return sum;
  }

  private synchronized void noteLosses(double primal, double dual) {
    primalLoss = Math.max(primalLoss, primal);
    dualLoss = Math.max(dualLoss, dual);
  }

  /** Returns the longest share, up to 1, that goes at most a fraction to the boundary. */
  double length(double fraction) {
    return primalLoss > fraction ? fraction / primalLoss : 1;
  }

  /** Returns the same for the bounds' multipliers. */
  double dualLength(double fraction) {
    return dualLoss > fraction ? fraction / dualLoss : 1;
  }

  void copyFrom(Direction other) {
    Vectors.copy(other.z, z);
    Vectors.copy(other.y, y);
    Vectors.copy(other.multipliers, multipliers);
    Vectors.copy(other.targets, targets);
    growth = other.growth;
    primalLoss = other.primalLoss;
    dualLoss = other.dualLoss;
  }
}
