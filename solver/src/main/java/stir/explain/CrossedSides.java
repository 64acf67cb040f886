package stir.explain;

import java.util.BitSet;
import stir.linear.matrix.SparseMatrix;
import stir.presolve.Presolve;

/** The candidates for a conflict that presolve has found without solving. */
final class CrossedSides {
  private CrossedSides() {}

  /**
   * Returns the sides of the constraint at fault, of its variables, and of all that bounds those.
   */
  static int[] of(Sides sides, double tolerance) {
    int item = new Presolve(sides.model, tolerance).contradictedRow() + sides.variables;
    SparseMatrix jacobian = sides.at.jacobian;
    BitSet items = new BitSet();
    items.set(item);
    BitSet free = new BitSet();
    addVariables(jacobian, item - sides.variables, items);
    items.stream().filter(a -> a < sides.variables && !sides.isEquality(2 * a)).forEach(free::set);
    for (int i = 0; i < jacobian.rowCount(); i++) {
      int side = 2 * (sides.variables + i);
      if (sides.isLinear(side) && sides.freeVariables(side) == 1) {
        for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
          if (free.get(jacobian.columns[k])) {
            items.set(Sides.item(side));
            addVariables(jacobian, i, items);
          }
        }
      }
    }
    return sides.where(side -> items.get(Sides.item(side)));
  }

  private static void addVariables(SparseMatrix jacobian, int row, BitSet items) {
    for (int k = jacobian.rowStart[row]; k < jacobian.rowStart[row + 1]; k++) {
      items.set(jacobian.columns[k]);
    }
  }
}
