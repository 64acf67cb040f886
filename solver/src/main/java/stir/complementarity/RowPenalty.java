package stir.complementarity;

import java.util.Arrays;
import stir.box.Box;
import stir.box.Interior;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.ExtendedProgram;
import stir.problem.Program;

/**
 * What {@link ProductPenalty} is for pairs that are spelled out as rows. A further variable takes
 * up each such row's product, and the objective pays for it. The weight is then the row's
 * multiplier, so the answer has the multipliers of the model as it was written.
 */
public final class RowPenalty extends ExtendedProgram {
  private final int[] rows;
  private final double[] coefficients;
  private final Box box;
  private final Box rowBounds;
  private GrowingPenalty penalty;

  /**
   * Describes the rows.
   *
   * @param coefficients for each row, the factor of its product, with the sign of a violation; or 0
   * @param signed for each row, whether the other constraints keep its product from being negative
   */
  public RowPenalty(Program base, double[] coefficients, boolean[] signed) {
    this(base, withProducts(coefficients), coefficients, signed);
  }

  private RowPenalty(Program base, int[] rows, double[] coefficients, boolean[] signed) {
    super(base, 1, rows, negated(coefficients, rows), own(base, rows.length));
    this.rows = rows;
    this.coefficients = coefficients;
    box = base.box().extended(rows.length, 0);
    rowBounds = base.rowBounds().copy();
    for (int k = 0; k < rows.length; k++) {
      if (signed[rows[k]]) {
        box.lower[size + k] = Double.NEGATIVE_INFINITY;
        rowBounds.lower[rows[k]] = rowBounds.upper[rows[k]] = limit(rows[k]);
      }
    }
  }

  private static int[] withProducts(double[] coefficients) {
    boolean[] ordinary = new boolean[coefficients.length];
    for (int i = 0; i < ordinary.length; i++) {
      ordinary[i] = coefficients[i] == 0;
    }
    return Indices.except(ordinary);
  }

  private static double[] negated(double[] coefficients, int[] rows) {
    double[] negated = Vectors.gather(coefficients, rows);
    Vectors.scale(-1, negated, negated);
    return negated;
  }

  private double limit(int i) {
    return coefficients[i] > 0 ? base.rowBounds().upper[i] : base.rowBounds().lower[i];
  }

  /** Returns a start of this program for one of the base, and sets the first penalty. */
  public double[] extendStart(double[] start) {
    double[] point = Arrays.copyOf(start, box.size());
    Evaluation at = new Evaluation(base);
    at.moveTo(start);
    for (int k = 0; k < rows.length; k++) {
      double product = (at.rows[rows[k]] - limit(rows[k])) / coefficients[rows[k]];
      point[size + k] = Interior.inside(box, size + k, product);
    }
    penalty = new GrowingPenalty(at);
    return point;
  }

  @Override
  public boolean adjust(double[] point, double error) {
    double products = 0;
    for (int k = size; k < point.length; k++) {
      products += Math.abs(point[k]);
    }
    return penalty.adjust(Math.sqrt(Vectors.largest(point, size, point.length)), products, error);
  }

  @Override
  protected double penalty(int k, double[] point) {
    return penalty.weight * point[size + k];
  }

  @Override
  protected void addPenaltyGradient(int k, double[] point, double[] gradient) {
    gradient[size + k] += penalty.weight;
  }

  @Override
  protected double penaltyCurvature(int k) {
    return 0;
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
