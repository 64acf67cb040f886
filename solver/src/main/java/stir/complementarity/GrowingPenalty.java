package stir.complementarity;

import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;

/** The weight of the products of pairs, after Leyffer, López-Calva and Nocedal. */
final class GrowingPenalty {
  private static final double GROWTH = 10;

  /** The weight grows when a pair's smaller side exceeds the error to this power. */
  private static final double POWER = 0.4;

  /** Relative to the first weight. Beyond this the objective is lost beside the products. */
  private static final double LARGEST = 1e10;

  double weight;
  private final double first;
  private double lastProducts;

  /** Begins at the size of the objective's gradient. */
  GrowingPenalty(Evaluation start) {
    weight = first = Math.max(1, Vectors.largest(start.gradient));
  }

  /**
   * Raises the weight if the products have stopped falling, and returns whether it did.
   *
   * @param worst the largest of the pairs' smaller sides
   * @param error how far the iterate is from solving the penalized program
   */
  boolean adjust(double worst, double products, double error) {
    boolean stuck = products > 0.9 * lastProducts;
    lastProducts = products;
    if (stuck && worst > Math.pow(error, POWER) && weight < LARGEST * first) {
      weight *= GROWTH;
      return true;
    }
    return false;
  }
}
