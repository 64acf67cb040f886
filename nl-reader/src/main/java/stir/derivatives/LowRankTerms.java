package stir.derivatives;

import java.util.Arrays;
import stir.expression.IntList;
import stir.expression.SparseRows;

/**
 * The couplings that are not assembled, as weighted squares. For unit vectors, ab' + ba' is half of
 * (a + b)(a + b)' - (a - b)(a - b)'; scaling a and b alike keeps that difference accurate.
 */
final class LowRankTerms {
  final int[] start;
  final int[] columns;
  private final Couplings couplings;
  private final SparseRows vectors;

  LowRankTerms(Couplings couplings) {
    this.couplings = couplings;
    vectors = couplings.vectors;
    IntList rows = new IntList();
    for (int c = 0; c < couplings.count; c++) {
      if (couplings.isLowRank(c)) {
        int b = couplings.second(c);
        rows.add(b == Couplings.NONE ? c : b);
        if (b != Couplings.NONE) {
          rows.add(b);
        }
      }
    }
    start = new int[rows.size() + 1];
    for (int r = 0; r < rows.size(); r++) {
      start[r + 1] = Evaluator.arrayLength((long) start[r] + length(rows.get(r)));
    }
    columns = new int[start[rows.size()]];
    for (int r = 0; r < rows.size(); r++) {
      int row = rows.get(r);
      System.arraycopy(vectors.columns, vectors.start[row], columns, start[r], length(row));
    }
  }

  void evaluate(double[] localValues, double[] values, double[] weights) {
    int r = 0;
    for (int c = 0; c < couplings.count; c++) {
      if (!couplings.isLowRank(c)) {
        continue;
      }
      int b = couplings.second(c);
      if (b == Couplings.NONE) {
        weights[r] = couplings.curvature(c, localValues);
        System.arraycopy(vectors.values, vectors.start[c], values, start[r], length(c));
      } else {
        double sizeOfA = size(c);
        double sizeOfB = size(b);
        weights[r] = sizeOfA == 0 || sizeOfB == 0 ? 0 : sizeOfA * sizeOfB / 2;
        weights[r + 1] = -weights[r];
        setSumAndDifference(c, sizeOfA, b, sizeOfB, start[r], values);
      }
      int next = r + (b == Couplings.NONE ? 1 : 2);
      if (weights[r] == 0) {
        Arrays.fill(values, start[r], start[next], 0); // They may be undefined.
      }
      r = next;
    }
  }

  private void setSumAndDifference(
      int a, double sizeOfA, int b, double sizeOfB, int at, double[] values) {
    int length = length(b);
    int inA = vectors.start[a];
    for (int k = 0; k < length; k++) {
      int inB = vectors.start[b] + k;
      boolean both = inA < vectors.start[a + 1] && vectors.columns[inA] == vectors.columns[inB];
      double fromA = both ? vectors.values[inA++] / sizeOfA : 0;
      double fromB = vectors.values[inB] / sizeOfB;
      values[at + k] = fromA + fromB;
      values[at + length + k] = fromA - fromB;
    }
  }

  /** The largest entry, which unlike the Euclidean norm cannot overflow. */
  private double size(int row) {
    double largest = 0;
    for (int k = vectors.start[row]; k < vectors.start[row + 1]; k++) {
      largest = Math.max(largest, Math.abs(vectors.values[k]));
    }
    return largest;
  }

  private int length(int row) {
    return vectors.start[row + 1] - vectors.start[row];
  }
}
