package stir.linear.kkt;

import java.util.List;
import stir.linear.matrix.ColumnIndex;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * Eliminates the variables where D = H + diag(d) is diagonal and not negative, as in a linear
 * program. That is a {@link CondensedKkt} with the roles exchanged, since
 *
 * <pre>
 *   [ D   J' ] [ x ]   [ a ]        [ E    J ] [  y ]   [ -b ]
 *   [ J  -E  ] [ y ] = [ b ]   is   [ J'  -D ] [ -x ] = [  a ].
 * </pre>
 */
public final class TransposedKkt implements KktFactor {
  private final KktMatrix source;
  private final KktMatrix exchanged;
  private final int[] positions;
  private final CondensedKkt condensed;
  private final int n;
  private final int m;
  private final double[][] given;
  private final double[][] found;

  private TransposedKkt(KktMatrix source, KktMatrix exchanged, int[] positions, Analyses analyses) {
    this.source = source;
    this.exchanged = exchanged;
    this.positions = positions;
    n = source.diagonal.length;
    m = source.rowDiagonal.length;
    condensed = new CondensedKkt(exchanged, analyses);
    given = new double[2][n + m];
    found = new double[2][n + m];
  }

  /** Analyses a matrix, or returns null if its pattern does not allow this form. */
  public static TransposedKkt analyze(KktMatrix source, Analyses analyses) {
    if (source.hessian.entries() > source.diagonal.length) {
      return null;
    }
    int m = source.rowDiagonal.length;
    ColumnIndex index = new ColumnIndex(source.jacobian, Integer.MAX_VALUE);
    KktMatrix exchanged =
        new KktMatrix(
            new SymmetricMatrix(SparseMatrix.diagonal(m), List.of()),
            new SparseMatrix(m, index.start, index.rows));
    return CondensedKkt.suits(exchanged)
        ? new TransposedKkt(source, exchanged, index.positions, analyses)
        : null;
  }

  /** This form can only prove the inertia correct; otherwise it is unknown. */
  @Override
  public Inertia factor() {
    Vectors.combine(source.diagonal, 1, source.hessian.lower.values, exchanged.rowDiagonal);
    for (double curvature : exchanged.rowDiagonal) {
      if (curvature < 0) {
        return Inertia.UNKNOWN;
      }
    }
    Vectors.copy(source.rowDiagonal, exchanged.diagonal);
    Vectors.gather(source.jacobian.values, positions, exchanged.jacobian.values);
    return condensed.factor() == Inertia.CORRECT ? Inertia.CORRECT : Inertia.UNKNOWN;
  }

  @Override
  public void solve(double[] rhs, double[] x) {
    condensed.solve(exchangeSides(rhs, given[0]), found[0]);
    restoreSolution(found[0], x);
  }

  @Override
  public void solve(double[] rhs, double[] x, double[] otherRhs, double[] otherX) {
    condensed.solve(
        exchangeSides(rhs, given[0]), found[0], exchangeSides(otherRhs, given[1]), found[1]);
    restoreSolution(found[0], x);
    restoreSolution(found[1], otherX);
  }

  private double[] exchangeSides(double[] rhs, double[] result) {
    Vectors.negate(rhs, n, result, 0, m);
    System.arraycopy(rhs, 0, result, m, n);
    return result;
  }

  private void restoreSolution(double[] solution, double[] x) {
    Vectors.negate(solution, m, x, 0, n);
    System.arraycopy(solution, 0, x, n, m);
  }

  @Override
  public void multiply(double[] v, double[] product, double[] sizes) {
    source.multiply(v, product, sizes);
  }

  @Override
  public void learn(double imbalance) {
    condensed.learn(1 / imbalance);
  }

  /** Returns the predicted time of one factorization. */
  public double seconds() {
    return condensed.seconds();
  }

  /** Returns how many numbers its factor holds. */
  public long entries() {
    return condensed.entries();
  }

  @Override
  public String describe() {
    return condensed.describe();
  }

  @Override
  public void close() {
    condensed.close();
  }
}
