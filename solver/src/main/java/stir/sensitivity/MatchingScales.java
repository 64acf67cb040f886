package stir.sensitivity;

import java.util.Arrays;
import java.util.PriorityQueue;
import stir.linear.kkt.KktMatrix;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/**
 * Duff and Pralet's symmetric scaling, from the prices of a matching of rows to columns with the
 * largest product. It makes a whole transversal large, which the largest entries of the rows alone
 * do not. The matching is found by shortest augmenting paths.
 */
final class MatchingScales {
  /** An entry this large costs nothing; otherwise mild ratios would multiply up along a chain. */
  private static final double LARGE_ENOUGH = 0.01;

  /** The searches may read the matrix this often. Prices that are unfinished still help. */
  private static final int MOST_PASSES = 20;

  private static final long FREE_WORK = 2_000_000;

  /** The logarithm of a factor beyond which a product of two might overflow. */
  private static final double LARGEST_PRICE = 200;

  private record Candidate(double distance, int column) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return Double.compare(distance, other.distance);
    }
  }

  private final int[] start;
  private final int[] columns;
  private final double[] costs;
  private final double[] rowPrices;
  private final double[] columnPrices;
  private final int[] rowOfColumn;
  private final int[] columnOfRow;
  private final int[] reachedFrom;
  private final int[] reached;

  /** Infinite outside a search, and negative for a column from which no free one can be reached. */
  private final double[] distances;

  private long work;

  private MatchingScales(KktMatrix matrix) {
    int size = matrix.size();
    start = new int[size + 2];
    columns = new int[2 * (matrix.hessian.lower.values.length + matrix.jacobian.values.length)];
    costs = new double[columns.length];
    double[] diagonal = matrix.hessian.diagonal();
    for (boolean counting : new boolean[] {true, false}) {
      enter(matrix.hessian.lower, 0, diagonal, counting);
      enter(matrix.jacobian, diagonal.length, diagonal, counting);
      for (int a = 1; counting && a < start.length; a++) {
        start[a] += start[a - 1];
      }
    }
    rowPrices = new double[size];
    columnPrices = new double[size];
    rowOfColumn = new int[size];
    Arrays.fill(rowOfColumn, -1);
    columnOfRow = rowOfColumn.clone();
    reachedFrom = new int[size];
    reached = new int[size];
    distances = Vectors.filled(size, Double.POSITIVE_INFINITY);
  }

  /** Returns the factors for a matrix whose entries are at most about 1. */
  static double[] of(KktMatrix matrix) {
    MatchingScales matching = new MatchingScales(matrix);
    double[] factors = new double[matrix.size()];
    // The rows of the Jacobian have the least choice.
    for (int a = factors.length - 1; a >= 0; a--) {
      if (matching.work <= FREE_WORK + (long) MOST_PASSES * matching.columns.length) {
        matching.augment(a);
      }
    }
    for (int a = 0; a < factors.length; a++) {
      double price = (matching.rowPrices[a] + matching.columnPrices[a]) / 2;
      if (Math.abs(price) > LARGEST_PRICE) {
        return Vectors.filled(factors.length, 1);
      }
      factors[a] = Math.exp(price);
    }
    return factors;
  }

  private void enter(SparseMatrix block, int first, double[] diagonal, boolean counting) {
    for (int i = 0; i < block.rowCount(); i++) {
      for (int k = block.rowStart[i]; k < block.rowStart[i + 1]; k++) {
        int j = block.columns[k];
        double size = Math.abs(j == first + i ? diagonal[j] : block.values[k]);
        if (size > 0) {
          enter(first + i, j, size, counting);
          enter(j, first + i, size, counting);
        }
      }
    }
  }

  private void enter(int row, int column, double size, boolean counting) {
    int slot = start[row + (counting ? 2 : 1)]++;
    if (!counting) {
      columns[slot] = column;
      costs[slot] = size >= LARGE_ENOUGH ? 0 : Math.log(LARGE_ENOUGH) - Math.log(size);
    }
  }

  /** Dijkstra's search from a row to the nearest free column, in costs less prices. */
  private void augment(int root) {
    PriorityQueue<Candidate> queue = new PriorityQueue<>();
    int count = 0;
    int free = -1;
    double shortest = Double.POSITIVE_INFINITY;
    double distance = 0;
    for (int row = root; distance < shortest; ) {
      for (int k = start[row]; k < start[row + 1]; k++) {
        int j = columns[k];
        double through = distance + Math.max(0, costs[k] - rowPrices[row] - columnPrices[j]);
        if (through < distances[j] && through < shortest) {
          if (distances[j] == Double.POSITIVE_INFINITY) {
            reached[count++] = j;
          }
          distances[j] = through;
          reachedFrom[j] = row;
          if (rowOfColumn[j] < 0) {
            shortest = through;
            free = j;
          } else {
            queue.add(new Candidate(through, j));
          }
        }
      }
      work += start[row + 1] - start[row];
      Candidate next = queue.poll();
      while (next != null && next.distance > distances[next.column]) {
        next = queue.poll();
      }
      if (next == null) {
        break;
      }
      distance = next.distance;
      row = rowOfColumn[next.column];
    }
    for (int k = 0; k < count; k++) {
      int j = reached[k];
      if (free >= 0 && distances[j] < shortest) {
        columnPrices[j] -= shortest - distances[j];
        rowPrices[rowOfColumn[j]] += shortest - distances[j];
      }
      distances[j] = free < 0 ? -1 : Double.POSITIVE_INFINITY;
    }
    rowPrices[root] += free < 0 ? 0 : shortest;
    for (int j = free; j >= 0; ) {
      int row = reachedFrom[j];
      int displaced = columnOfRow[row];
      rowOfColumn[j] = row;
      columnOfRow[row] = j;
      j = displaced;
    }
  }
}
