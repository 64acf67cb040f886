package stir.complementarity;

import java.util.Arrays;
import stir.equations.RowSystem;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.Optimality;
import stir.problem.Program;

/**
 * Which rows of a program complement which variables. With F = factor (row - offset), a pair holds
 * if F is zero, or positive with the variable at its lower bound, or negative at its upper bound.
 */
public final class Pairs {
  /** The variable of each row, or -1 for an ordinary row. */
  public final int[] variables;

  public final double[] factors;
  public final double[] offsets;

  /** Makes pairs whose F is the row itself. */
  public Pairs(int[] variables) {
    this(variables, Vectors.filled(variables.length, 1), new double[variables.length]);
  }

  public Pairs(int[] variables, double[] factors, double[] offsets) {
    this.variables = variables;
    this.factors = factors;
    this.offsets = offsets;
  }

  /** Returns the rows that are in a pair. */
  public int[] rows() {
    boolean[] ordinary = new boolean[variables.length];
    for (int i = 0; i < variables.length; i++) {
      ordinary[i] = variables[i] < 0;
    }
    return Indices.except(ordinary);
  }

  /** Returns a program's rows as equations, with F = 0, up to its factor, for the rows of pairs. */
  RowSystem asEquations(Program program) {
    Box bounds = program.rowBounds().copy();
    for (int i : rows()) {
      bounds.lower[i] = bounds.upper[i] = offsets[i];
    }
    return new RowSystem(program, bounds);
  }

  /** Returns the largest violation of a row or a pair, given those equations linearized at x. */
  double error(RowSystem equations, double[] x) {
    double worst = 0;
    for (int i = 0; i < variables.length; i++) {
      int j = variables[i];
      double excess = factors[i] * equations.excess(i);
      worst =
          Math.max(
              worst,
              j < 0 ? Math.abs(excess) : Optimality.violation(equations.box(), j, x[j], excess));
    }
    return worst;
  }

  /** Returns the pairs among some rows, for a program of only those rows and some variables. */
  public Pairs select(int[] rows, int[] keptVariables) {
    int[] renumbered = new int[rows.length];
    for (int r = 0; r < rows.length; r++) {
      int j = variables[rows[r]];
      renumbered[r] = j < 0 ? -1 : Arrays.binarySearch(keptVariables, j);
    }
    return new Pairs(renumbered, Vectors.gather(factors, rows), Vectors.gather(offsets, rows));
  }
}
