package stir.complementarity;

import java.util.Arrays;
import stir.box.Barrier;
import stir.box.Box;
import stir.box.Interior;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.ExtendedProgram;
import stir.problem.Program;

/**
 * A program with pairs as an ordinary one, after Leyffer, López-Calva and Nocedal. Each bound of a
 * pair gets a variable s >= 0, with F = s_lower - s_upper, and the objective gains a penalty times
 * the sum of each s times the distance to its bound. For a large enough penalty the products vanish
 * at a minimum, while the rows keep an interior.
 */
public final class ProductPenalty extends ExtendedProgram {
  /** The finite bounds of the pairs, by row; each has an s. */
  private final Barrier bounds;

  private final Pairs pairs;
  private final Box box;
  private final Box rowBounds;
  private GrowingPenalty penalty;

  /** Takes pairs whose F are the rows themselves. */
  public ProductPenalty(Program base, Pairs pairs) {
    this(base, pairs, new Barrier(pairs.bounds));
  }

  private ProductPenalty(Program base, Pairs pairs, Barrier bounds) {
    super(base, 1, bounds.owners, negated(bounds.sides), partners(pairs, bounds));
    this.pairs = pairs;
    this.bounds = bounds;
    box = base.box().extended(bounds.size(), 0);
    rowBounds = base.rowBounds().copy();
    for (int i : pairs.rows()) {
      rowBounds.lower[i] = rowBounds.upper[i] = 0;
    }
  }

  private static double[] negated(double[] sides) {
    double[] negated = new double[sides.length];
    Vectors.scale(-1, sides, negated);
    return negated;
  }

  private static int[] partners(Pairs pairs, Barrier bounds) {
    int[] partners = new int[bounds.size()];
    for (int k = 0; k < partners.length; k++) {
      partners[k] = pairs.variables[bounds.owners[k]];
    }
    return partners;
  }

  /** Returns a start of this program for one of the base, and sets the first penalty. */
  public double[] extendStart(double[] start) {
    double[] point = Arrays.copyOf(start, box.size());
    Evaluation at = new Evaluation(base);
    at.moveTo(start);
    for (int k = 0; k < bounds.size(); k++) {
      point[size + k] = Interior.inside(box, size + k, bounds.sides[k] * at.rows[bounds.owners[k]]);
    }
    penalty = new GrowingPenalty(at);
    return point;
  }

  private int variable(int k) {
    return pairs.variables[bounds.owners[k]];
  }

  private double distance(int k, double[] point) {
    return bounds.sides[k] * (point[variable(k)] - bounds.bound(k));
  }

  @Override
  public boolean adjust(double[] point, double error) {
    double worst = 0;
    double products = 0;
    for (int k = 0; k < bounds.size(); k++) {
      worst = Math.max(worst, Math.min(distance(k, point), point[size + k]));
      products += distance(k, point) * point[size + k];
    }
    return penalty.adjust(worst, products, error);
  }

  @Override
  protected double penalty(int k, double[] point) {
    return penalty.weight * distance(k, point) * point[size + k];
  }

  @Override
  protected void addPenaltyGradient(int k, double[] point, double[] gradient) {
    gradient[variable(k)] += penaltyCurvature(k) * point[size + k];
    gradient[size + k] += penalty.weight * distance(k, point);
  }

  @Override
  protected double penaltyCurvature(int k) {
    return penalty.weight * bounds.sides[k];
  }

  @Override
  public Box box() {
    return box;
  }

  @Override
  public Box rowBounds() {
    return rowBounds;
  }
}
