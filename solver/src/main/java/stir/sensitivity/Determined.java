package stir.sensitivity;

import java.util.BitSet;
import stir.box.Box;
import stir.linear.matrix.ColumnIndex;
import stir.linear.matrix.SparseMatrix;

/**
 * The variables that equalities determine one after another, as an initial condition does. Such a
 * row wins over a bound at the same value: holding both would make the two dependent.
 */
final class Determined {
  private Determined() {}

  /**
   * Returns those variables.
   *
   * @param box bounds whose leading entries are the variables'
   * @param fixedAreKnown whether a variable with equal bounds counts as a constant
   */
  static BitSet variables(SparseMatrix jacobian, Box rowBounds, Box box, boolean fixedAreKnown) {
    BitSet determined = new BitSet();
    int[] unknowns = new int[jacobian.rowCount()];
    // Once a row has one unknown left, the sum of their numbers names it.
    long[] sums = new long[unknowns.length];
    int[] queue = new int[unknowns.length];
    int end = 0;
    for (int i = 0; i < unknowns.length; i++) {
      if (rowBounds.isEquality(i)) {
        for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
          int j = jacobian.columns[k];
          if (jacobian.values[k] != 0 && !(fixedAreKnown && box.isEquality(j))) {
            unknowns[i]++;
            sums[i] += j;
          }
        }
      }
      if (unknowns[i] == 1) {
        queue[end++] = i;
      }
    }
    ColumnIndex columns = end == 0 ? null : new ColumnIndex(jacobian, Integer.MAX_VALUE);
    for (int head = 0; head < end; head++) {
      if (unknowns[queue[head]] != 1) {
        continue;
      }
      int j = (int) sums[queue[head]];
      determined.set(j);
      for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
        int i = columns.rows[p];
        if (rowBounds.isEquality(i) && jacobian.values[columns.positions[p]] != 0) {
          sums[i] -= j;
          if (--unknowns[i] == 1) {
            queue[end++] = i;
          }
        }
      }
    }
    return determined;
  }
}
