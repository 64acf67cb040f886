package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.verify.Numbers;

/** The residuals of a fit at a point, and their Jacobian R. */
final class LeastSquares {
  /** The objective has to match the squares to this share of its terms. */
  private static final double MATCH = 1e-6;

  /** A value is known to this share of its terms. */
  private static final double ROUNDING = 1e-12;

  /** What rounding usually leaves of a value's terms. No step could gain as much. */
  private static final double RESOLUTION = 4 * Vectors.EPSILON;

  private static final String RULE =
      "the objective must be a positive multiple of the residuals' squares, but ";

  final double sumOfSquares;

  /** The residuals that are zero whatever the variables: masked, or exact by construction. */
  final int zeros;

  /** Whether the residuals vanish beside their terms, and with them their curvature. */
  final boolean perfect;

  /** The norm of the residuals' rounding errors. */
  final double resolution;

  /** The expansion whose Hessian is R'R, and so half that of the squares in Gauss-Newton form. */
  final Expansion gaussNewton;

  /** The objective is a constant and this multiple of the sum of squares; NaN if nothing shows. */
  double weight = Double.NaN;

  /** The size of each item. */
  final double[] sizes;

  final int[] residuals;
  final Neighbours neighbours;

  private final SparseMatrix jacobian;
  private final double[] values;
  private final double[] errors;

  LeastSquares(Expansion at, int[] residuals, Neighbours neighbours) {
    this.residuals = residuals;
    this.neighbours = neighbours;
    jacobian = jacobianOf(at, residuals);
    values = Vectors.gather(at.point.values, residuals);
    sizes = neighbours.sizes;
    errors = Vectors.gather(sizes, residuals);
    resolution = RESOLUTION * Vectors.norm(errors);
    Vectors.scale(ROUNDING, errors, errors);
    sumOfSquares = Vectors.dot(values, values);
    perfect = sumOfSquares * MATCH * MATCH <= Vectors.dot(errors, errors);
    OuterProducts squares = new OuterProducts(jacobian);
    Arrays.fill(squares.weights, 1);
    gaussNewton = new Expansion(at, Expansion.flat(at.items.variables).plus(squares));
    zeros = countZeros(neighbours.constants);
    findWeight(at);
  }

  private static SparseMatrix jacobianOf(Expansion at, int[] residuals) {
    int n = at.items.variables;
    SparseMatrix rows = at.first.jacobian;
    int[] rowStart = new int[residuals.length + 1];
    for (int r = 0; r < residuals.length; r++) {
      rowStart[r + 1] = rowStart[r] + (residuals[r] < n ? 1 : rows.rowLength(residuals[r] - n));
    }
    SparseMatrix jacobian = new SparseMatrix(n, rowStart, new int[rowStart[residuals.length]]);
    for (int r = 0; r < residuals.length; r++) {
      if (residuals[r] < n) {
        jacobian.columns[rowStart[r]] = residuals[r];
        jacobian.values[rowStart[r]] = 1;
      } else {
        int from = rows.rowStart[residuals[r] - n];
        System.arraycopy(rows.columns, from, jacobian.columns, rowStart[r], jacobian.rowLength(r));
        System.arraycopy(rows.values, from, jacobian.values, rowStart[r], jacobian.rowLength(r));
      }
    }
    return jacobian;
  }

  private int countZeros(BitSet constants) {
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      boolean varies = Math.abs(values[i]) > ROUNDING * Math.sqrt(sumOfSquares);
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1] && !varies; k++) {
        varies = jacobian.values[k] != 0 && !constants.get(jacobian.columns[k]);
      }
      count += varies ? 0 : 1;
    }
    return count;
  }

  /** The weight is the rise of the objective over that of the squares, at each neighbour alike. */
  private void findWeight(Expansion at) {
    for (Neighbours.Neighbour neighbour : neighbours.list) {
      double there = sumAt(neighbour.values);
      double rise = there - sumOfSquares;
      double ratio = (neighbour.objective - at.first.objective()) / rise;
      double noise = 2 * Vectors.norm(errors) * (Math.sqrt(there) + Math.sqrt(sumOfSquares));
      double doubt = (noise + ROUNDING * Math.abs(neighbour.objective / ratio)) / Math.abs(rise);
      // The errors are bounded generously, so such a ratio is good to the share that must match.
      if (!(doubt * RESOLUTION <= MATCH * ROUNDING)) {
        continue;
      }
      if (perfect) {
        weight = ratio > 0 ? ratio : Double.NaN;
        return;
      }
      if (Double.isNaN(weight)) {
        weight = ratio;
        checkGradient(at, neighbours.constants);
      } else if (Math.abs(ratio - weight) > 10 * MATCH * Math.abs(weight)) {
        throw new IllegalArgumentException(RULE + "the two differ beside the solution");
      }
      if (!(ratio > 0)) {
        throw new IllegalArgumentException(
            RULE + "it changes by " + Numbers.general(ratio, 6) + " times their sum");
      }
    }
  }

  private void checkGradient(Expansion at, BitSet constants) {
    double[] misses = at.first.gradient.clone();
    double[] allowed = new double[misses.length];
    jacobian.addTransposed(-2 * weight, values, misses);
    for (int i = 0; i < values.length; i++) {
      jacobian.addAbsoluteRow(i, 2 * weight * (MATCH * Math.abs(values[i]) + errors[i]), allowed);
    }
    for (int j = 0; j < misses.length; j++) {
      if (Math.abs(misses[j]) > allowed[j] && !constants.get(j)) {
        throw new IllegalArgumentException(
            RULE + "their derivatives by " + at.items.name(j) + " differ");
      }
    }
  }

  /** Returns the sum of the squares at other values of the items. */
  double sumAt(double[] others) {
    double[] there = Vectors.gather(others, residuals);
    return Vectors.dot(there, there);
  }

  /** Returns the norm of what a change does to the residuals. */
  double effectOf(PrimalDualVector change) {
    double[] effect = new double[values.length];
    jacobian.apply(change.values, effect);
    return Vectors.norm(effect);
  }

  /** The same if no term cancelled another. */
  double termsOf(PrimalDualVector change) {
    double[] terms = new double[values.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = jacobian.absoluteDotRow(i, change.values);
    }
    return Vectors.norm(terms);
  }

  /** Returns the Gauss-Newton step, which puts the held items on their bounds. */
  Response step(ActiveSystem system) {
    Response step = system.newResponse();
    for (int i = 0; i < values.length; i++) {
      step.inputs[residuals[i]] -= values[i];
    }
    for (int a = 0; a < step.inputs.length; a++) {
      if (system.active.isHeld(a)) {
        step.inputs[a] = system.active.bound(a) - gaussNewton.point.values[a];
      }
    }
    return system.respond(step);
  }
}
