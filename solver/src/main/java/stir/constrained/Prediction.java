package stir.constrained;

import stir.box.Barrier;
import stir.linear.matrix.Vectors;
import stir.parallel.Loop;

/**
 * The quality of a step: the mean squared errors that it would leave if the model were linear. The
 * step for mu = sigma times the mean product is the affine one plus sigma times the centring one. A
 * dozen of those are compared in each iteration, each in one pass: where a distance changes by the
 * share u, its multiplier changes by the share mu / (s z) - 1 - u.
 */
final class Prediction {
  private final PrimalDual point;
  private final Barrier barrier;
  private final double[] affineShares;
  private final double[] centringShares;

  /** The shares that a step takes of the distances and of the multipliers, by piece of a loop. */
  private final Envelope[] primalLosses = new Envelope[Loop.MOST_PIECES];

  private final Envelope[] dualLosses = new Envelope[Loop.MOST_PIECES];
  private double mean;
  private double fraction;
  private double primalSquares;

  Prediction(PrimalDual point) {
    this.point = point;
    barrier = point.barrier;
    affineShares = new double[barrier.size()];
    centringShares = new double[barrier.size()];
  }

  /**
   * Takes the two steps of the present point with its mean product, the range of the sigmas, and
   * the fraction to the boundary.
   */
  void begin(
      double[] affine,
      double[] centring,
      double newMean,
      double lowest,
      double highest,
      double newFraction) {
    mean = newMean;
    fraction = newFraction;
    primalSquares = Vectors.dot(point.residual, point.residual) / Math.max(1, point.y.length);
    new Loop() {
      @Override
      protected double run(int from, int to) {
        int piece = piece(from);
        if (primalLosses[piece] == null) {
          primalLosses[piece] = new Envelope();
          dualLosses[piece] = new Envelope();
        }
        primalLosses[piece].reset(lowest, highest, fraction);
        dualLosses[piece].reset(lowest, highest, fraction);
        takeShares(affine, centring, piece, from, to);
        return 0;
      }
    }.over(barrier.size());
  }

  private void takeShares(double[] affine, double[] centring, int piece, int from, int to) {
    int[] owners = barrier.owners;
    double[] sides = barrier.sides;
    double[] distances = barrier.distances;
    double[] multipliers = barrier.multipliers;
    Envelope primalLoss = primalLosses[piece];
    Envelope dualLoss = dualLosses[piece];
    for (int k = from; k < to; k++) {
      double inverse = sides[k] / distances[k];
      double near = affine[owners[k]] * inverse;
      double far = centring[owners[k]] * inverse;
      affineShares[k] = near;
      centringShares[k] = far;
      primalLoss.add(-near, -far);
      dualLoss.add(1 + near, far - mean / (distances[k] * multipliers[k]));
    }
  }

  double quality(double sigma) {
    double length = fraction / largest(primalLosses, sigma);
    double dualLength = fraction / largest(dualLosses, sigma);
    double squares =
        new Loop() {
          @Override
          protected double run(int from, int to) {
            return squaredProducts(sigma, length, dualLength, from, to);
          }
        }.over(barrier.size());
    return quality(length, dualLength, squares);
  }

  private double largest(Envelope[] losses, double sigma) {
    return new Loop() {
      @Override
      protected double run(int from, int to) {
        return losses[piece(from)].at(sigma);
      }
    }.largestOver(barrier.size());
  }

  private double squaredProducts(double sigma, double length, double dualLength, int from, int to) {
    double[] distances = barrier.distances;
    double[] multipliers = barrier.multipliers;
    double[] near = affineShares;
    double[] far = centringShares;
    double kept = 1 - dualLength;
    double gained = dualLength * sigma * mean;
    double squares = 0;
    for (int k = from; k < to; k++) {
      double share = near[k] + sigma * far[k];
      double product =
          (1 + length * share)
              * (distances[k] * multipliers[k] * (kept - dualLength * share) + gained);
      squares += product * product;
    }
    return squares;
  }

  /** Judges any other step. */
  double quality(Direction direction) {
    double squares =
        new Loop() {
          @Override
          protected double run(int from, int to) {
            return squaredProducts(direction, from, to);
          }
        }.over(barrier.size());
    return quality(direction.length(fraction), direction.dualLength(fraction), squares);
  }

  private double squaredProducts(Direction direction, int from, int to) {
    int[] owners = barrier.owners;
    double[] sides = barrier.sides;
    double[] distances = barrier.distances;
    double[] multipliers = barrier.multipliers;
    double[] step = direction.z;
    double[] changes = direction.multipliers;
    double length = direction.length(fraction);
    double dualLength = direction.dualLength(fraction);
    double squares = 0;
    for (int k = from; k < to; k++) {
      double product =
          (distances[k] + length * sides[k] * step[owners[k]])
              * (multipliers[k] + dualLength * changes[k]);
      squares += product * product;
    }
    return squares;
  }

  private double quality(double length, double dualLength, double squaredProducts) {
    return (1 - length) * (1 - length) * primalSquares
        + (1 - dualLength) * (1 - dualLength) * point.dualSquares / point.z.length
        + squaredProducts / barrier.size();
  }
}
