package stir.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.box.Box;
import stir.input.AdjustableModel;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * The linear program for the multipliers m of Farkas's lemma:
 *
 * <pre>
 *   minimize w'm   subject to   sum of m normal = 0,   sum of m excess >= 1,   m >= 0.
 * </pre>
 *
 * The sides with m above zero cannot all hold, and at a vertex they are irreducible (Gleeson and
 * Ryan). Random weights w make the solution unique, and so a vertex.
 *
 * <p>The gradients of nonlinear constraints cancel only as exactly as the point minimizes the
 * violation. So their variables get two further multipliers, at a high price, for what is left.
 */
final class FarkasProgram extends AdjustableModel {
  private static final double PRICE_OF_A_REST = 1e3;

  private final SparseMatrix matrix;
  private final double[] weights;
  private double objective;

  FarkasProgram(Sides sides, int[] candidates) {
    SparseMatrix normals = sides.normals(candidates);
    BitSet curved = curvedVariables(sides, candidates, normals);
    int count = candidates.length + 2 * curved.cardinality();
    int[] rowStart = new int[sides.variables + 2];
    int[] columns = new int[normals.values.length + count];
    double[] values = new double[columns.length];
    int rows = 0;
    int end = 0;
    for (int j = 0, rest = candidates.length; j < sides.variables; j++) {
      int length = normals.rowLength(j);
      System.arraycopy(normals.columns, normals.rowStart[j], columns, end, length);
      System.arraycopy(normals.values, normals.rowStart[j], values, end, length);
      end += length;
      for (int sign = -1; sign <= 1 && curved.get(j); sign += 2) {
        columns[end] = rest++;
        values[end++] = sign;
      }
      rowStart[rows + 1] = end;
      rows += length > 0 ? 1 : 0;
    }
    double worst = Arrays.stream(sides.excesses(candidates)).max().orElseThrow();
    for (int c = 0; c < candidates.length; c++) {
      columns[end] = c;
      values[end] = sides.excess(candidates[c]) / worst;
      end += Math.abs(values[end]) > Vectors.EPSILON ? 1 : 0;
    }
    rowStart[++rows] = end;
    matrix =
        new SparseMatrix(count, Arrays.copyOf(rowStart, rows + 1), Arrays.copyOf(columns, end));
    System.arraycopy(values, 0, matrix.values, 0, end);
    weights = new double[count];
    Arrays.setAll(
        weights, c -> (c < candidates.length ? 1 : PRICE_OF_A_REST) * (1 + Vectors.noise(c) / 3));
    Box rowBounds = new Box(new double[rows], new double[rows]);
    rowBounds.lower[rows - 1] = 1;
    rowBounds.upper[rows - 1] = Double.POSITIVE_INFINITY;
    initialize(Box.free(0).extended(count, 0), rowBounds, Vectors.filled(count, 1));
  }

  private static BitSet curvedVariables(Sides sides, int[] candidates, SparseMatrix normals) {
    BitSet curved = new BitSet();
    for (int j = 0; j < sides.variables; j++) {
      for (int k = normals.rowStart[j]; k < normals.rowStart[j + 1]; k++) {
        if (!sides.isLinear(candidates[normals.columns[k]]) && !sides.model.isLinearVariable(j)) {
          curved.set(j);
        }
      }
    }
    return curved;
  }

  long size() {
    return (long) weights.length + matrix.values.length;
  }

  @Override
  public double objective(double[] x) {
    objective = Vectors.dot(weights, x);
    return objective;
  }

  @Override
  public double objectiveMagnitude() {
    return objective;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    Vectors.copy(weights, gradient);
  }

  @Override
  public void rows(double[] x, double[] rows) {
    matrix.apply(x, rows);
  }

  @Override
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    Arrays.setAll(magnitudes, i -> matrix.absoluteDotRow(i, x));
  }

  @Override
  public SparseMatrix newJacobian() {
    return matrix.blank();
  }

  @Override
  public void jacobian(double[] x, SparseMatrix jacobian) {
    Vectors.copy(matrix.values, jacobian.values);
  }

  @Override
  public boolean hasCurvature() {
    return true;
  }

  @Override
  public SymmetricMatrix newHessian() {
    return new SymmetricMatrix(SparseMatrix.diagonal(weights.length), List.of());
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    hessian.clear();
  }

  @Override
  public void hessianProduct(double[] x, double[] v, double[] product) {
    Arrays.fill(product, 0);
  }

  @Override
  public boolean hasObjective() {
    return true;
  }

  @Override
  public boolean isSmooth() {
    return true;
  }

  @Override
  public boolean isLinearRow(int i) {
    return true;
  }

  @Override
  public boolean isLinearVariable(int j) {
    return true;
  }

  @Override
  public String variableName(int j) {
    return "";
  }

  @Override
  public String rowName(int i) {
    return "";
  }

  @Override
  public String explainUndefined(double[] x) {
    return "";
  }
}
