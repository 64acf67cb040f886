package stir.dag;

import static stir.dag.Curvatures.AFFINE;
import static stir.dag.Curvatures.CONCAVE;
import static stir.dag.Curvatures.CONVEX;
import static stir.dag.Curvatures.UNKNOWN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stir.dag.Vertex.Kind;

/** A sum of products of affine expressions, as a symmetric matrix. */
public final class QuadraticForm {
  /** Tells whether a symmetric matrix is positive definite. */
  public interface Test {
    /** Takes the lower triangle by rows, each with increasing columns. */
    boolean isDefinite(int[] rowStart, int[] columns, double[] values);
  }

  /** The error of an entry and of its share in a factorization, if the diagonal is 1. */
  private static final double ROUNDING = 4 * Vertex.EPSILON;

  /** In place of a vertex: the constant 1. */
  private static final int ONE = -1;

  /** A multiple of a product; a factor of null is the constant 1. */
  private record Product(double weight, Vertex first, Vertex second) {}

  /** A factor's coefficients, and their places in the matrix. */
  private static final class Factor {
    int[] places;
    double[] coefficients;
  }

  /** A multiple of a factor that belongs to a row of the matrix. */
  private record Share(double weight, Factor factor) {}

  private final boolean withConstants;
  private final List<Product> products = new ArrayList<>();
  private final Map<Integer, Integer> places = new HashMap<>();
  private final List<List<Share>> rows = new ArrayList<>();
  private long multiplications;
  private long length;

  /** With constants, the form is semidefinite if the sum is nowhere negative. */
  QuadraticForm(boolean withConstants) {
    this.withConstants = withConstants;
  }

  /** Returns whether a vertex is the square of an affine one, or the product of two. */
  static boolean takes(Vertex term) {
    if (term.kind != Kind.PRODUCT || term.operands.length > 2) {
      return false;
    }
    int last = term.operands.length - 1;
    return term.operands[0].affine
        && term.operands[last].affine
        && term.numbers[0] == 2 - last
        && term.numbers[last] == 2 - last;
  }

  void addConstant(double value) {
    products.add(new Product(value, null, null));
  }

  /** Adds a multiple of a variable, or of a term that it {@link #takes}. */
  void add(double weight, Vertex term) {
    if (term.kind == Kind.VARIABLE) {
      products.add(new Product(weight, term, null));
      return;
    }
    Vertex a = term.operands[0];
    Vertex b = term.operands[term.operands.length - 1];
    products.add(new Product(weight, a, b));
    multiplications += (a.operands.length + 1L) * (b.operands.length + 1);
    length += a.operands.length + b.operands.length + 2;
  }

  /** Returns the work of multiplying it out, beyond so much for each coefficient. */
  long workBeyond(int each) {
    return Math.max(0, multiplications - each * length);
  }

  /**
   * Returns the curvature that the matrix has but for rounding.
   *
   * @param expands whether to multiply out; if not, each factor counts as a variable of its own
   */
  int curvature(boolean expands, Test test) {
    for (Product product : products) {
      Factor first = factor(product.first, expands);
      Factor second = factor(product.second, expands);
      share(product.weight / 2, first, second);
      share(product.weight / 2, second, first);
    }
    return curvatureOfRows(test);
  }

  private Factor factor(Vertex affine, boolean expands) {
    Factor factor = new Factor();
    if (affine == null || affine.kind == Kind.VARIABLE || !expands) {
      factor.places = new int[] {place(affine == null ? ONE : affine.id)};
      factor.coefficients = new double[] {1};
      return factor;
    }
    int count = affine.operands.length;
    factor.places = new int[withConstants ? count + 1 : count];
    factor.coefficients = Arrays.copyOf(affine.numbers, factor.places.length);
    for (int k = 0; k < count; k++) {
      factor.places[k] = place(affine.operands[k].id);
    }
    if (withConstants) {
      factor.places[count] = place(ONE);
      factor.coefficients[count] = affine.constant;
    }
    return factor;
  }

  private int place(int id) {
    if (places.putIfAbsent(id, rows.size()) == null) {
      rows.add(new ArrayList<>(2));
    }
    return places.get(id);
  }

  private void share(double weight, Factor byRow, Factor byColumn) {
    for (int k = 0; k < byRow.places.length; k++) {
      rows.get(byRow.places[k]).add(new Share(weight * byRow.coefficients[k], byColumn));
    }
  }

  /** Adds the rows up one by one, scaled to a unit diagonal, and stops at the first misfit. */
  private int curvatureOfRows(Test test) {
    int n = rows.size();
    double[] roots = new double[n];
    double[] sums = new double[n];
    int[] seen = new int[n];
    int[] rowStart = new int[n + 1];
    int[] columns = new int[n];
    double[] values = new double[n];
    double sign = 0;
    int longest = 0;
    for (int i = 0, end = 0; i < n; i++) {
      if (columns.length <= end + i) {
        columns = Arrays.copyOf(columns, 2 * (end + i));
        values = Arrays.copyOf(values, columns.length);
      }
      columns[end++] = i;
      seen[i] = i + 1;
      int terms = 0;
      for (Share share : rows.get(i)) {
        terms += share.factor.places.length;
        for (int k = 0; k < share.factor.places.length; k++) {
          int j = share.factor.places[k];
          if (j <= i) {
            sums[j] += share.weight * share.factor.coefficients[k];
            if (seen[j] <= i) {
              seen[j] = i + 1;
              columns[end++] = j;
            }
          }
        }
      }
      longest = Math.max(longest, Math.min(terms, n + rows.get(i).size()));
      sign = sign == 0 ? Math.signum(sums[i]) : sign;
      roots[i] = Math.sqrt(sign * sums[i]);
      Arrays.sort(columns, rowStart[i], end);
      for (int k = rowStart[i]; k < end; k++) {
        int j = columns[k];
        values[k] = sums[j] == 0 ? 0 : sums[j] / roots[i] / roots[j] * sign;
        sums[j] = 0;
        if (!(Math.abs(values[k]) <= 1 + ROUNDING * longest)) {
          return UNKNOWN;
        }
      }
      rowStart[i + 1] = end;
    }
    for (int i = 0; i < n; i++) {
      values[rowStart[i + 1] - 1] = 1 + ROUNDING * longest;
    }
    int count = rowStart[n];
    if (count > n
        && !test.isDefinite(
            rowStart, Arrays.copyOf(columns, count), Arrays.copyOf(values, count))) {
      return UNKNOWN;
    }
    return sign > 0 ? CONVEX : sign < 0 ? CONCAVE : AFFINE;
  }
}
