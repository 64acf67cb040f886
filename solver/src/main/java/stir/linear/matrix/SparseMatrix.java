package stir.linear.matrix;

import java.util.Arrays;

/** A sparse matrix by rows, with sorted columns. The pattern is shared; the values change. */
public final class SparseMatrix implements LinearMap {
  public final int[] rowStart;
  public final int[] columns;
  public final double[] values;
  private final int columnCount;

  public SparseMatrix(int columnCount, int[] rowStart, int[] columns) {
    this(columnCount, rowStart, columns, new double[rowStart[rowStart.length - 1]]);
  }

  private SparseMatrix(int columnCount, int[] rowStart, int[] columns, double[] values) {
    this.columnCount = columnCount;
    this.rowStart = rowStart;
    this.columns = columns;
    this.values = values;
  }

  /** Returns a matrix without values, which serves only to tell where its entries are. */
  public static SparseMatrix pattern(int columnCount, int[] rowStart, int[] columns) {
    return new SparseMatrix(columnCount, rowStart, columns, new double[0]);
  }

  /** Returns a matrix without rows. */
  public static SparseMatrix empty(int columnCount) {
    return new SparseMatrix(columnCount, new int[1], new int[0]);
  }

  /** Returns a square matrix with the pattern of the identity. */
  public static SparseMatrix diagonal(int size) {
    int[] counting = new int[size + 1];
    for (int i = 0; i <= size; i++) {
      counting[i] = i;
    }
    return new SparseMatrix(size, counting, Arrays.copyOf(counting, size));
  }

  /** Returns a square matrix with every entry on and below the diagonal. */
  public static SparseMatrix lowerTriangle(int size) {
    int[] rowStart = new int[size + 1];
    int[] columns = new int[size * (size + 1) / 2];
    for (int i = 0; i < size; i++) {
      rowStart[i + 1] = rowStart[i] + i + 1;
      System.arraycopy(Indices.all(i + 1), 0, columns, rowStart[i], i + 1);
    }
    return new SparseMatrix(size, rowStart, columns);
  }

  /** Returns a matrix with the same pattern and values of its own, all zero. */
  public SparseMatrix blank() {
    return new SparseMatrix(columnCount, rowStart, columns);
  }

  public int rowCount() {
    return rowStart.length - 1;
  }

  public int columnCount() {
    return columnCount;
  }

  public int rowLength(int i) {
    return rowStart[i + 1] - rowStart[i];
  }

  /** Returns where entry (i, j) is in the values, or a negative number if it is not there. */
  public int find(int i, int j) {
    return Arrays.binarySearch(columns, rowStart[i], rowStart[i + 1], j);
  }

  public double entry(int i, int j) {
    int k = find(i, j);
    return k < 0 ? 0 : values[k];
  }

  /** Returns row i times v. */
  public double dotRow(int i, double[] v) {
    double sum = 0;
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      sum += values[k] * v[columns[k]];
    }
    return sum;
  }

  /** Adds {@code factor} times row i to y. */
  public void addRow(int i, double factor, double[] y) {
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      y[columns[k]] += factor * values[k];
    }
  }

  /** Returns the summed magnitudes of the terms of row i times v. */
  public double absoluteDotRow(int i, double[] v) {
    double sum = 0;
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      sum += Math.abs(values[k] * v[columns[k]]);
    }
    return sum;
  }

  /** Adds the magnitudes of {@code factor} times row i to y. */
  public void addAbsoluteRow(int i, double factor, double[] y) {
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      y[columns[k]] += Math.abs(factor * values[k]);
    }
  }

  /** Sets row i to {@code factor} times that of a matrix with the same pattern. */
  public void setRow(int i, double factor, SparseMatrix source) {
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      values[k] = factor * source.values[k];
    }
  }

  /** Returns the largest magnitude in row i. */
  public double largestEntry(int i) {
    double largest = 0;
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      double size = Math.abs(values[k]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  /** Returns the largest finite magnitude among the terms of row i times x. */
  public double largestTerm(int i, double[] x) {
    double largest = 0;
    for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
      double size = Math.abs(values[k] * x[columns[k]]);
      largest = size > largest && size <= Double.MAX_VALUE ? size : largest;
    }
    return largest;
  }

  @Override
  public void apply(double[] v, double[] product) {
    int[] starts = rowStart;
    int[] indices = columns;
    double[] entries = values;
    for (int i = 0, k = 0; i < starts.length - 1; i++) {
      double sum = 0;
      for (int end = starts[i + 1]; k < end; k++) {
        sum += entries[k] * v[indices[k]];
      }
      product[i] = sum;
    }
  }

  public void multiplyTransposed(double[] v, double[] product) {
    Arrays.fill(product, 0);
    addTransposed(1, v, product);
  }

  /** Adds {@code factor} times the transpose times v to y. */
  public void addTransposed(double factor, double[] v, double[] y) {
    int[] starts = rowStart;
    int[] indices = columns;
    double[] entries = values;
    for (int i = 0, k = 0; i < starts.length - 1; i++) {
      double own = factor * v[i];
      for (int end = starts[i + 1]; k < end; k++) {
        y[indices[k]] += own * entries[k];
      }
    }
  }
}
