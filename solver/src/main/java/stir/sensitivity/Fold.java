package stir.sensitivity;

import java.util.BitSet;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;

/**
 * A minimum at which the residuals' Jacobian R loses rank, as where b enters as b^2 and is zero.
 * R'R then depends on how near the solve has come, and a Gauss-Newton step is without bound. The
 * sign of it is a direction in which the objective curves far more than R'R explains.
 */
final class Fold {
  /** Large residuals make the exact curvature some hundred times that of R'R, but not this. */
  private static final double RATIO = 1e4;

  /** Steps of the power method. At a fold, one eigenvalue dwarfs the others. */
  private static final int STEPS = 3;

  /** A variable is named if it has this share of the largest term of the curvature. */
  private static final double NAMED = 0.01;

  private Fold() {}

  /** Returns the variables in which a fit folds, given its Gauss-Newton system; usually none. */
  static BitSet variables(
      ActiveSystem system, Degeneracy degeneracy, Basis exact, LeastSquares squares) {
    BitSet found = dormant(system, degeneracy.undetermined, squares);
    if (!found.isEmpty() || exact == null || Double.isNaN(squares.weight)) {
      return found;
    }
    PrimalDualVector direction = system.randomChange(0);
    for (int step = 0; step < STEPS; step++) {
      double[] force = force(exact, direction);
      double norm = system.norm(direction);
      Response next = system.newResponse();
      for (int j = 0; j < force.length && norm > 0; j++) {
        next.inputs[j] = system.active.isHeld(j) ? 0 : force[j] / (norm * squares.weight);
      }
      direction = system.respond(next);
    }
    addCurved(direction, exact, squares, found);
    if (degeneracy.nullVector != null) {
      addCurved(degeneracy.nullVector, exact, squares, found);
    }
    // Along a valley of minima, both curvatures are rounding errors.
    BitSet flat = (BitSet) degeneracy.undetermined.clone();
    flat.and(exact.degeneracy.undetermined);
    found.andNot(flat);
    return found;
  }

  /** Right on a fold, a variable has no slope, and yet its move reaches the residuals. */
  private static BitSet dormant(ActiveSystem system, BitSet undetermined, LeastSquares squares) {
    BitSet awakened = squares.neighbours.awakened;
    BitSet found = new BitSet();
    if (awakened.isEmpty()) {
      return found;
    }
    BitSet counted = new BitSet();
    for (int residual : squares.residuals) {
      counted.set(residual);
    }
    // The change of a held row may go into a variable that is not measured.
    Response change = system.newResponse();
    for (int a = awakened.nextSetBit(0); a >= 0; a = awakened.nextSetBit(a + 1)) {
      change.inputs[a] = system.active.isHeld(a) ? system.units.values[a] * Vectors.noise(a) : 0;
    }
    system.respond(change);
    boolean felt =
        squares.effectOf(change)
            > Degeneracy.SIGNIFICANT * change.norm * squares.termsOf(system.units);
    SparseMatrix jacobian = system.at.first.jacobian;
    for (int a = awakened.nextSetBit(0); a >= 0; a = awakened.nextSetBit(a + 1)) {
      int i = a - system.at.items.variables;
      boolean counts = counted.get(a) || (felt && system.active.isHeld(a));
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1] && counts; k++) {
        found.set(jacobian.columns[k]);
      }
    }
    found.and(squares.neighbours.dormant);
    found.and(undetermined);
    return found;
  }

  private static double[] force(Basis exact, PrimalDualVector direction) {
    double[] force = new double[exact.items.variables];
    exact.solution.hessian.multiply(direction.values, force);
    return force;
  }

  private static void addCurved(
      PrimalDualVector direction, Basis exact, LeastSquares squares, BitSet found) {
    double[] parts = force(exact, direction);
    double[] sizes = new double[parts.length];
    exact.solution.hessian.termSizes(direction.values, sizes);
    double curvature = 0;
    double terms = 0;
    for (int j = 0; j < parts.length; j++) {
      parts[j] *= direction.values[j];
      curvature += parts[j];
      terms += Math.abs(sizes[j] * direction.values[j]);
    }
    double effect = squares.effectOf(direction);
    double explained = 2 * squares.weight * effect * effect;
    if (Math.abs(curvature) > RATIO * explained + Degeneracy.SIGNIFICANT * terms) {
      double least = NAMED * Vectors.largest(parts);
      for (int j = 0; j < parts.length; j++) {
        found.set(j, found.get(j) || Math.abs(parts[j]) >= least);
      }
    }
  }
}
