package stir.explain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Model;

/**
 * A model as inequalities, linearized at a point and scaled. An <i>item</i> is a variable or, after
 * those, a constraint. A <i>side</i> is an item's lower bound (twice its number) or its upper bound
 * (one more). A side holds after a step d if {@code excess + normal'd <= 0}.
 */
final class Sides {
  private static final int SCALING_SWEEPS = 4;

  final Model model;
  final int variables;
  final int items;
  final Evaluation at;

  /** What each item is divided by, so that every normal has a largest entry of 1. */
  final double[] units;

  Sides(Model model, double[] x) {
    this.model = model;
    variables = model.box().size();
    items = variables + model.rowBounds().size();
    at = new Evaluation(model);
    at.moveTo(x);
    units = new double[items];
    chooseUnits();
  }

  /** Geometric scaling: the mean logarithm of each row's and each column's entries becomes zero. */
  private void chooseUnits() {
    SparseMatrix jacobian = at.jacobian;
    double[] logs = new double[variables];
    for (int sweep = 0; sweep < SCALING_SWEEPS; sweep++) {
      double[] sums = new double[variables];
      int[] counts = new int[variables];
      for (int i = 0; i < jacobian.rowCount(); i++) {
        double mean = 0;
        int count = 0;
        for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
          double log = Math.log(Math.abs(jacobian.values[k]));
          mean += Double.isFinite(log) ? (log + logs[jacobian.columns[k]] - mean) / ++count : 0;
        }
        for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
          double log = Math.log(Math.abs(jacobian.values[k]));
          if (Double.isFinite(log)) {
            sums[jacobian.columns[k]] += mean - log;
            counts[jacobian.columns[k]]++;
          }
        }
      }
      Arrays.setAll(logs, j -> sums[j] / Math.max(1, counts[j]));
    }
    Arrays.setAll(units, a -> a < variables ? Math.exp(logs[a]) : 0);
    for (int i = 0; i < jacobian.rowCount(); i++) {
      double largest = jacobian.largestTerm(i, units);
      // A constraint that is violated where its gradient vanishes would dwarf all others.
      double violation = Math.abs(model.rowBounds().excess(i, at.rows[i]));
      largest = Math.max(largest, model.isLinearRow(i) ? 0 : 1e-3 * violation);
      units[variables + i] = largest > 0 ? largest : 1;
    }
  }

  static int item(int side) {
    return side / 2;
  }

  /** Returns 1 for an upper bound, and -1 for a lower one. */
  static int sign(int side) {
    return 2 * (side % 2) - 1;
  }

  int[] where(IntPredicate test) {
    return IntStream.range(0, 2 * items).filter(s -> isUsable(s) && test.test(s)).toArray();
  }

  /** Returns the finite sides of some variables. One side stands for a fixed value. */
  int[] boundsOf(IntStream someVariables) {
    return someVariables
        .flatMap(j -> IntStream.of(2 * j, 2 * j + 1))
        .filter(side -> Double.isFinite(bound(side)) && (sign(side) < 0 || !isEquality(side)))
        .toArray();
  }

  private boolean isUsable(int side) {
    return Double.isFinite(excess(side))
        && (isVariable(side) || Double.isFinite(at.jacobian.absoluteDotRow(row(side), units)));
  }

  boolean isVariable(int side) {
    return item(side) < variables;
  }

  int row(int side) {
    return item(side) - variables;
  }

  boolean isLinear(int side) {
    return isVariable(side) || model.isLinearRow(row(side));
  }

  /** Returns whether the item is an equation, or a fixed variable. */
  boolean isEquality(int side) {
    return bound(side) == bound(side ^ 1);
  }

  double bound(int side) {
    Box box = isVariable(side) ? model.box() : model.rowBounds();
    return (sign(side) > 0 ? box.upper : box.lower)[isVariable(side) ? item(side) : row(side)];
  }

  double value(int side) {
    return isVariable(side) ? at.x[item(side)] : at.rows[row(side)];
  }

  /** Returns the scaled violation, which is negative where the side holds. */
  double excess(int side) {
    return sign(side) * (value(side) - bound(side)) / units[item(side)];
  }

  /** Returns the size of the terms whose rounding errors are in the excess. */
  double terms(int side) {
    double terms = isVariable(side) ? 0 : at.jacobian.absoluteDotRow(row(side), at.x);
    return (terms + Math.abs(value(side)) + Math.abs(bound(side))) / units[item(side)];
  }

  /** Returns how many variables that are not fixed an item has. */
  int freeVariables(int side) {
    SparseMatrix jacobian = at.jacobian;
    int from = isVariable(side) ? 0 : jacobian.rowStart[row(side)];
    int to = isVariable(side) ? 0 : jacobian.rowStart[row(side) + 1];
    int count = isVariable(side) && !isEquality(side) ? 1 : 0;
    for (int k = from; k < to; k++) {
      count += model.box().isEquality(jacobian.columns[k]) ? 0 : 1;
    }
    return count;
  }

  /** Returns whether a side states a wish, as an inequality or a fixed value does. */
  boolean isSpecification(int side) {
    return isVariable(side) ? isEquality(side) : !isEquality(side) || freeVariables(side) <= 1;
  }

  String name(int side) {
    return isVariable(side) ? model.variableName(item(side)) : model.rowName(row(side));
  }

  /** Returns the normals of some sides as the columns of a matrix, with a row for each variable. */
  SparseMatrix normals(int[] sides) {
    int[] rowStart = new int[variables + 1];
    forEntries(sides, (column, j, entry) -> rowStart[j + 1]++);
    for (int j = 0; j < variables; j++) {
      rowStart[j + 1] += rowStart[j];
    }
    SparseMatrix matrix = new SparseMatrix(sides.length, rowStart, new int[rowStart[variables]]);
    int[] next = rowStart.clone();
    forEntries(
        sides,
        (column, j, entry) -> {
          matrix.columns[next[j]] = column;
          matrix.values[next[j]++] = entry;
        });
    return matrix;
  }

  private interface Entries {
    void take(int column, int variable, double entry);
  }

  private void forEntries(int[] sides, Entries taker) {
    SparseMatrix jacobian = at.jacobian;
    for (int c = 0; c < sides.length; c++) {
      int side = sides[c];
      if (isVariable(side)) {
        taker.take(c, item(side), sign(side));
        continue;
      }
      for (int k = jacobian.rowStart[row(side)]; k < jacobian.rowStart[row(side) + 1]; k++) {
        int j = jacobian.columns[k];
        if (jacobian.values[k] != 0) {
          taker.take(c, j, sign(side) * jacobian.values[k] * units[j] / units[item(side)]);
        }
      }
    }
  }

  double[] excesses(int[] sides) {
    return Arrays.stream(sides).mapToDouble(this::excess).toArray();
  }

  /** Returns the largest scaled violation. */
  double worst() {
    return Vectors.largest(excesses(where(side -> excess(side) > 0)));
  }
}
