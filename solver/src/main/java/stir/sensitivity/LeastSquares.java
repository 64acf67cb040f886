package stir.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.verify.Numbers;

/** The residuals of a fit at a point, and their Jacobian R. */
final class LeastSquares {
  /** The objective's gradient has to match that of the squares to this share of its terms. */
  private static final double MATCH = 1e-6;

  /** A residual is known to this share of its terms. */
  private static final double ROUNDING = 1e-12;

  final double sumOfSquares;

  /** The objective is this multiple of the sum of squares; NaN if the fit is perfect. */
  final double weight;

  /** The expansion whose Hessian is R'R, and so half that of the squares in Gauss-Newton form. */
  final Expansion gaussNewton;

  LeastSquares(Expansion at, int[] residuals) {
    SparseMatrix jacobian = jacobianOf(at, residuals);
    double[] values = Vectors.gather(at.point.values, residuals);
    double[] errors = Vectors.gather(at.sizes().values, residuals);
    Vectors.scale(ROUNDING, errors, errors);
    sumOfSquares = Vectors.dot(values, values);
    boolean perfect = sumOfSquares * MATCH * MATCH <= Vectors.dot(errors, errors);
    weight = perfect ? Double.NaN : at.first.objective() / sumOfSquares;
    if (!perfect) {
      checkGradient(at, jacobian, values, errors);
    }
    OuterProducts squares = new OuterProducts(jacobian);
    Arrays.fill(squares.weights, 1);
    gaussNewton =
        new Expansion(
            at, new SymmetricMatrix(SparseMatrix.diagonal(at.items.variables), List.of(squares)));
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

  private void checkGradient(Expansion at, SparseMatrix jacobian, double[] r, double[] errors) {
    String rule = "the objective must be a positive multiple of the residuals' squares, but ";
    if (!(weight > 0)) {
      throw new IllegalArgumentException(
          rule + "it is " + Numbers.general(weight, 6) + " times their sum");
    }
    double[] misses = at.first.gradient.clone();
    double[] allowed = new double[misses.length];
    jacobian.addTransposed(-2 * weight, r, misses);
    for (int i = 0; i < r.length; i++) {
      jacobian.addAbsoluteRow(i, 2 * weight * (MATCH * Math.abs(r[i]) + errors[i]), allowed);
    }
    for (int j = 0; j < misses.length; j++) {
      if (Math.abs(misses[j]) > allowed[j] && !at.items.bounds.isEquality(j)) {
        throw new IllegalArgumentException(
            rule + "their derivatives by " + at.items.name(j) + " differ");
      }
    }
  }

  /** Names the independent combinations of some items that change no residual. */
  static List<String> describeNullSpace(ActiveSystem system, Degeneracy degeneracy, int[] of) {
    List<double[]> combinations = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    double[] units = Vectors.gather(system.units.values, of);
    for (int seed = 1; degeneracy.isSingular() && seed <= of.length; seed++) {
      PrimalDualVector direction = degeneracy.nullVector(seed);
      double[] next = new double[of.length];
      for (int k = 0; direction != null && k < of.length; k++) {
        next[k] = degeneracy.undetermined.get(of[k]) ? direction.values[of[k]] / units[k] : 0;
      }
      if (!eliminate(next, combinations, pivots)) {
        break;
      }
    }
    List<String> remarks = new ArrayList<>();
    for (double[] combination : combinations) {
      List<String> names = new ArrayList<>();
      List<String> ratios = new ArrayList<>();
      double first = 0;
      for (int k = 0; k < of.length; k++) {
        if (Math.abs(combination[k]) > Degeneracy.SIGNIFICANT) {
          first = names.isEmpty() ? combination[k] * units[k] : first;
          names.add(system.at.items.name(of[k]));
          ratios.add(Numbers.general(combination[k] * units[k] / first, 4));
        }
      }
      remarks.add(
          names.size() == 1
              ? "the data do not determine " + names.get(0)
              : "the data cannot tell apart "
                  + String.join(", ", names)
                  + ": changing them in the ratio "
                  + String.join(" : ", ratios)
                  + " changes no residual");
    }
    return remarks;
  }

  /** A step of Gauss-Jordan, which keeps unrelated combinations apart. False if it adds none. */
  private static boolean eliminate(double[] next, List<double[]> earlier, List<Integer> pivots) {
    double size = Vectors.largest(next);
    for (int c = 0; c < earlier.size(); c++) {
      Vectors.add(-next[pivots.get(c)], earlier.get(c), next);
    }
    double left = Vectors.largest(next);
    if (left <= Degeneracy.SIGNIFICANT * size) {
      return false;
    }
    int pivot = 0;
    while (Math.abs(next[pivot]) != left) {
      pivot++;
    }
    Vectors.scale(1 / next[pivot], next, next);
    for (double[] other : earlier) {
      Vectors.add(-other[pivot], next, other);
    }
    earlier.add(next);
    pivots.add(pivot);
    return true;
  }
}
