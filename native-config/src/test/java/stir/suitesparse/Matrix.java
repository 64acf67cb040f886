package stir.suitesparse;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;

/** A sparse test matrix by rows. A symmetric one holds its lower triangle. */
final class Matrix {
  final int n;
  final int[] start;
  int[] columns = new int[16];
  double[] values = new double[16];
  private final boolean symmetric;
  private int count;

  Matrix(int n, boolean symmetric) {
    this.n = n;
    this.symmetric = symmetric;
    start = new int[n + 1];
  }

  /** Leaves out zeros, except on the diagonal. */
  static Matrix of(boolean symmetric, double[]... rows) {
    Matrix a = new Matrix(rows.length, symmetric);
    for (int i = 0; i < a.n; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        if (rows[i][j] != 0 || i == j) {
          a.add(i, j, rows[i][j]);
        }
      }
    }
    return a;
  }

  /** The Laplacian with this diagonal; if not symmetric, with convection too. */
  static Matrix grid(int side, int dimensions, double diagonal, boolean symmetric) {
    Matrix a = new Matrix((int) Math.pow(side, dimensions), symmetric);
    for (int i = 0; i < a.n; i++) {
      for (int stride = a.n / side; stride > 0; stride /= side) {
        if (i / stride % side > 0) {
          a.add(i, i - stride, -1);
        }
      }
      a.add(i, i, diagonal);
      for (int stride = 1; !symmetric && stride < a.n; stride *= side) {
        if (i / stride % side < side - 1) {
          a.add(i, i + stride, -0.5);
        }
      }
    }
    return a;
  }

  /** A full first column, which fills the whole factor in the natural order. */
  static Matrix arrow(int n) {
    Matrix a = new Matrix(n, true);
    a.add(0, 0, n);
    for (int i = 1; i < n; i++) {
      a.add(i, 0, 1);
      a.add(i, i, 2);
    }
    return a;
  }

  /** Diagonally dominant, so well conditioned. */
  static Matrix random(int n, boolean symmetric, Random random) {
    Matrix a = new Matrix(n, symmetric);
    double density = random.nextDouble();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < (symmetric ? i + 1 : n); j++) {
        if (i == j || random.nextDouble() < density) {
          a.add(i, j, i == j ? n : random.nextDouble(-1, 1));
        }
      }
    }
    return a;
  }

  void add(int row, int column, double value) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    columns[count] = column;
    values[count++] = value;
    start[row + 1] = count;
  }

  Cholmod cholmod(Cholmod.Ordering ordering, boolean indefinite) {
    return Cholmod.analyze(n, start, columns, ordering, indefinite);
  }

  SparseLu lu(String library) {
    return library.equals("KLU")
        ? Klu.analyze(n, start, columns)
        : Umfpack.analyze(n, start, columns);
  }

  /** The largest error in the solver's answer to a system whose solution is known. */
  double errorOf(Consumer<double[]> solver) {
    double[] x = new double[n];
    for (int i = 0; i < n; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        x[i] += values[k] * Math.cos(columns[k]);
        if (symmetric && columns[k] != i) {
          x[columns[k]] += values[k] * Math.cos(i);
        }
      }
    }
    solver.accept(x);
    double error = 0;
    for (int i = 0; i < n; i++) {
      error = Math.max(error, Math.abs(x[i] - Math.cos(i)));
    }
    return error;
  }
}
