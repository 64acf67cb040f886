package stir.dag;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import stir.dag.Vertex.Kind;

/** A sum of products of affine expressions, as a symmetric matrix. */
public final class QuadraticForm {
  /** Tells whether a matrix with a unit diagonal is positive semidefinite, but for rounding. */
  public interface Test {
    /** Takes the lower triangle by rows, each with increasing columns. */
    boolean isSemidefinite(int[] rowStart, int[] columns, double[] values);
  }

  /** More products than this are not multiplied out. */
  private static final long MOST_PRODUCTS = 5_000_000;

  /** In place of a variable: the constant 1. */
  private static final int ONE = -1;

  private final boolean withConstants;
  private final Map<Integer, Integer> places = new HashMap<>();

  /** The lower triangle, by its row in the high half of a key and its column in the low one. */
  private final TreeMap<Long, Double> entries = new TreeMap<>();

  private long products;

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
    add(ONE, ONE, value);
  }

  /** Adds a multiple of a variable, or of a term that it {@link #takes}. */
  void add(double weight, Vertex term) {
    if (term.kind == Kind.VARIABLE) {
      add(term.id, ONE, weight);
      return;
    }
    Vertex a = term.operands[0];
    Vertex b = term.operands[term.operands.length - 1];
    products += (long) length(a) * length(b);
    for (int p = 0; p < length(a) && products <= MOST_PRODUCTS; p++) {
      for (int q = 0; q < length(b); q++) {
        add(variable(a, p), variable(b, q), weight * coefficient(a, p) * coefficient(b, q));
      }
    }
  }

  private static int length(Vertex affine) {
    return affine.operands.length + 1;
  }

  private static int variable(Vertex affine, int k) {
    return affine.kind == Kind.VARIABLE
        ? affine.id
        : k < affine.operands.length ? affine.operands[k].id : ONE;
  }

  private static double coefficient(Vertex affine, int k) {
    return affine.kind == Kind.VARIABLE
        ? 1
        : k < affine.operands.length ? affine.numbers[k] : affine.constant;
  }

  private void add(int first, int second, double value) {
    if (value != 0 && (withConstants || (first != ONE && second != ONE))) {
      int a = place(first);
      int b = place(second);
      long key = key(Math.max(a, b), Math.min(a, b));
      entries.put(key, entries.getOrDefault(key, 0.0) + (a == b ? value : value / 2));
    }
  }

  private int place(int variable) {
    if (places.putIfAbsent(variable, places.size()) == null) {
      entries.put(key(places.size() - 1, places.size() - 1), 0.0);
    }
    return places.get(variable);
  }

  private static long key(int row, int column) {
    return (long) row << Integer.SIZE | column;
  }

  /** Returns whether the matrix times a sign is positive semidefinite. */
  boolean isSemidefinite(int sign, Test test) {
    double[] roots = new double[places.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(sign * entries.get(key(i, i)));
    }
    int[] rowStart = new int[roots.length + 1];
    int[] columns = new int[entries.size()];
    double[] values = new double[columns.length];
    int count = 0;
    for (Map.Entry<Long, Double> entry : entries.entrySet()) {
      int row = (int) (entry.getKey() >> Integer.SIZE);
      int column = entry.getKey().intValue();
      double value =
          entry.getValue() == 0 ? 0 : sign * entry.getValue() / roots[row] / roots[column];
      if (!Double.isFinite(value)) {
        return false;
      }
      columns[count] = column;
      values[count++] = row == column ? 1 : value;
      rowStart[row + 1] = count;
    }
    return products <= MOST_PRODUCTS
        && (count == roots.length || test.isSemidefinite(rowStart, columns, values));
  }
}
