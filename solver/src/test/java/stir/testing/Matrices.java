package stir.testing;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import stir.linear.matrix.SparseMatrix;

/** Dense matrices, and the answers that Commons Math gives for them. */
public final class Matrices {
  private Matrices() {}

  public static double[] vector(Random random, int size) {
    return random.doubles(size, -1, 1).toArray();
  }

  public static double[][] random(Random random, int rows, int columns, double density) {
    double[][] a = new double[rows][columns];
    for (double[] row : a) {
      Arrays.setAll(row, j -> random.nextDouble() < density ? random.nextDouble(-1, 1) : 0);
    }
    return a;
  }

  /** Returns a random symmetric matrix, shifted to have the given lowest eigenvalue. */
  public static double[][] symmetric(Random random, int size, double density, double lowest) {
    RealMatrix half = MatrixUtils.createRealMatrix(random(random, size, size, density));
    double[][] a = half.add(half.transpose()).getData();
    double shift = lowest - lowestEigenvalue(a);
    for (int i = 0; i < size; i++) {
      a[i][i] += shift;
    }
    return a;
  }

  public static double lowestEigenvalue(double[][] a) {
    return Arrays.stream(
            new EigenDecomposition(MatrixUtils.createRealMatrix(a)).getRealEigenvalues())
        .min()
        .orElseThrow();
  }

  public static double dot(double[] a, double[] b) {
    return new ArrayRealVector(a).dotProduct(new ArrayRealVector(b));
  }

  public static double[] times(double[][] a, double[] x) {
    return Arrays.stream(a).mapToDouble(row -> dot(row, x)).toArray();
  }

  /** Returns x'Hx / 2 + c'x. */
  public static double quadratic(double[][] h, double[] c, double[] x) {
    return dot(x, times(h, x)) / 2 + dot(c, x);
  }

  public static double[] solve(double[][] a, double[] b) {
    return new LUDecomposition(MatrixUtils.createRealMatrix(a))
        .getSolver()
        .solve(new ArrayRealVector(b))
        .toArray();
  }

  /** Returns the entries that are not zero. */
  public static SparseMatrix sparse(double[][] a) {
    return compress(a, false);
  }

  /** Returns the lower triangle, with the whole diagonal. */
  public static SparseMatrix lower(double[][] a) {
    return compress(a, true);
  }

  private static SparseMatrix compress(double[][] a, boolean triangle) {
    int width = a[0].length;
    int[] rowStart = new int[a.length + 1];
    int[] columns = new int[a.length * width];
    double[] values = new double[columns.length];
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < (triangle ? i + 1 : width); j++) {
        if (a[i][j] != 0 || (triangle && i == j)) {
          columns[count] = j;
          values[count++] = a[i][j];
        }
      }
      rowStart[i + 1] = count;
    }
    SparseMatrix matrix = new SparseMatrix(width, rowStart, Arrays.copyOf(columns, count));
    System.arraycopy(values, 0, matrix.values, 0, count);
    return matrix;
  }
}
