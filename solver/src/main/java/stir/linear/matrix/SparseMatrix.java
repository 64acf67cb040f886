package stir.linear.matrix;

import java.util.Arrays;

/** A sparse matrix by rows, with sorted columns. The pattern is shared; the values change. */
public final class SparseMatrix {
  public final int[] rowStart;
  public final int[] columns;
  public final double[] values;
  private final int columnCount;

  public SparseMatrix(int columnCount, int[] rowStart, int[] columns) {
    this.columnCount = columnCount;
    this.rowStart = rowStart;
    this.columns = columns;
    this.values = new double[rowStart[rowStart.length - 1]];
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

  public void multiply(double[] v, double[] product) {
    for (int i = 0; i < rowCount(); i++) {
      product[i] = dotRow(i, v);
    }
  }

  public void multiplyTransposed(double[] v, double[] product) {
    Arrays.fill(product, 0);
    for (int i = 0; i < rowCount(); i++) {
      addRow(i, v[i], product);
    }
  }
}
