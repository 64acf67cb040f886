package stir.box;

import stir.linear.matrix.Vectors;
import stir.parallel.Loop;

/**
 * The finite bounds of a box, each with its distance s from a point and a multiplier z > 0: what
 * every primal-dual method keeps. Newton's step for s z = t moves z by (t - z ds) / s - z.
 */
public final class Barrier {
  /** The variable of each bound. */
  public final int[] owners;

  /** +1 for a lower bound, -1 for an upper one. */
  public final double[] sides;

  public final double[] distances;
  public final double[] multipliers;

  private final double[] bounds;

  public Barrier(Box box) {
    int count = 0;
    for (int j = 0; j < box.size(); j++) {
      count += (Double.isFinite(box.lower[j]) ? 1 : 0) + (Double.isFinite(box.upper[j]) ? 1 : 0);
    }
    owners = new int[count];
    sides = new double[count];
    bounds = new double[count];
    distances = new double[count];
    multipliers = new double[count];
    for (int j = 0, k = 0; j < box.size(); j++) {
      for (int side = 1; side >= -1; side -= 2) {
        double bound = side > 0 ? box.lower[j] : box.upper[j];
        if (Double.isFinite(bound)) {
          owners[k] = j;
          sides[k] = side;
          bounds[k++] = bound;
        }
      }
    }
  }

  /** A loop over the bounds, in which both bounds of a variable fall to one thread. */
  public abstract class Pass extends Loop {
    @Override
    protected final int cut(int k) {
      return owners[k] == owners[k - 1] ? k + 1 : k;
    }
  }

  public int size() {
    return owners.length;
  }

  public double bound(int k) {
    return bounds[k];
  }

  /** Takes the distances of a strictly interior point. */
  public void moveTo(double[] x) {
    new Pass() {
      @Override
      protected double run(int from, int to) {
        moveTo(x, from, to);
        return 0;
      }
    }.over(size());
  }

  private void moveTo(double[] x, int from, int to) {

    for (int k = from; k < to; k++) {
      distances[k] = sides[k] * (x[owners[k]] - bounds[k]);
    }
  }

  /** Returns the sum of the logarithms of the factors by which the distances differ at x. */
  public double logGrowth(double[] x) {
    return new Pass() {
      @Override
      protected double run(int from, int to) {
        return logGrowth(x, from, to);
      }
    }.over(size());
  }

  private double logGrowth(double[] x, int from, int to) {
    // One logarithm serves many factors.
    double sum = 0;
    double product = 1;
    for (int k = from; k < to; k++) {
      product *= sides[k] * (x[owners[k]] - bounds[k]) / distances[k];
      if (product > 1e100 || product < 1e-100) {
        sum += Math.log(product);
        product = 1;
      }
    }
    return sum + Math.log(product);
  }

  /** Returns the mean of s z; 0 without bounds. */
  public double meanProduct() {
    return Vectors.dot(distances, multipliers) / Math.max(1, size());
  }

  /** Returns the mean of s z after a step of this length in both. */
  public double meanProduct(double length, double[] step, double[] changes) {
    double sum = 0;
    for (int k = 0; k < owners.length; k++) {
      sum +=
          (distances[k] + length * sides[k] * step[owners[k]])
              * (multipliers[k] + length * changes[k]);
    }
    return sum / Math.max(1, size());
  }

  /** Returns the change that a step makes in a distance. */
  public double move(int k, double[] step) {
    return sides[k] * step[owners[k]];
  }

  /** Takes a step in the multipliers, of which each keeps at least a share of itself. */
  public void advanceMultipliers(double length, double[] changes, double kept) {
    new Pass() {
      @Override
      protected double run(int from, int to) {
        advanceMultipliers(length, changes, kept, from, to);
        return 0;
      }
    }.over(size());
  }

  private void advanceMultipliers(double length, double[] changes, double kept, int from, int to) {

    for (int k = from; k < to; k++) {
      double least = kept * multipliers[k];
      double moved = multipliers[k] + length * changes[k];
      multipliers[k] = moved < least ? least : moved;
    }
  }

  /** Changes each multiplier as little as brings s z into a range. */
  public void limitProducts(double least, double most) {
    for (int k = 0; k < owners.length; k++) {
      double product = distances[k] * multipliers[k];
      if (product < least || product > most) {
        multipliers[k] = (product < least ? least : most) / distances[k];
      }
    }
  }

  /** Adds z / s to each variable's entry. */
  public void addCurvature(double[] diagonal) {
    new Pass() {
      @Override
      protected double run(int from, int to) {
        addCurvature(diagonal, from, to);
        return 0;
      }
    }.over(size());
  }

  private void addCurvature(double[] diagonal, int from, int to) {

    for (int k = from; k < to; k++) {
      diagonal[owners[k]] += multipliers[k] / distances[k];
    }
  }

  /** Adds the term t / s of each bound to a right-hand side. */
  public void addBarrierTerms(double[] targets, double[] dualRhs) {
    new Pass() {
      @Override
      protected double run(int from, int to) {
        addBarrierTerms(targets, dualRhs, from, to);
        return 0;
      }
    }.over(size());
  }

  private void addBarrierTerms(double[] targets, double[] dualRhs, int from, int to) {

    for (int k = from; k < to; k++) {
      dualRhs[owners[k]] += sides[k] * targets[k] / distances[k];
    }
  }

  /** Sets the changes in the multipliers that go with a step. */
  public void multiplierChanges(double[] targets, double[] step, double[] changes) {
    for (int k = 0; k < owners.length; k++) {
      changes[k] =
          (targets[k] - multipliers[k] * sides[k] * step[owners[k]]) / distances[k]
              - multipliers[k];
    }
  }

  /** Sets Mehrotra's targets: mu, less the second-order term of a predicted step. */
  public void correctedTargets(
      double mu, double[] step, double[] changes, double weight, double[] targets) {
    new Pass() {
      @Override
      protected double run(int from, int to) {
        correctedTargets(mu, step, changes, weight, targets, from, to);
        return 0;
      }
    }.over(size());
  }

  private void correctedTargets(
      double mu,
      double[] step,
      double[] changes,
      double weight,
      double[] targets,
      int from,
      int to) {

    for (int k = from; k < to; k++) {
      targets[k] = mu - weight * sides[k] * step[owners[k]] * changes[k];
    }
  }

  /** Returns the longest share of a step, up to 1, that goes at most a fraction to the boundary. */
  public double stepLength(double[] step, double fraction) {
    double length = 1;
    for (int k = 0; k < owners.length; k++) {
      double move = sides[k] * step[owners[k]];
      if (length * move < -fraction * distances[k]) {
        length = -fraction * distances[k] / move;
      }
    }
    return length;
  }

  /** Returns the same for changes in the multipliers. */
  public double dualLength(double[] changes, double fraction) {
    double length = 1;
    for (int k = 0; k < owners.length; k++) {
      if (length * changes[k] < -fraction * multipliers[k]) {
        length = -fraction * multipliers[k] / changes[k];
      }
    }
    return length;
  }
}
