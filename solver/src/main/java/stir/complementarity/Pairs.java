package stir.complementarity;

import java.util.Arrays;
import stir.box.Box;
import stir.equations.RowSystem;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.problem.Optimality;
import stir.problem.ProblemScaling;
import stir.problem.Program;

/**
 * Which rows of a program complement which variables. With F = factor (row - offset), a pair holds
 * if F is zero, or positive with the variable at the pair's lower bound, or negative at its upper
 * one. A variable may have a further bound that is not the pair's.
 */
public final class Pairs {
  /** The variable of each row, or -1 for an ordinary row. */
  public final int[] variables;

  /** The bounds of each row's pair. */
  public final Box bounds;

  public final double[] factors;
  public final double[] offsets;

  /** Makes pairs whose F is the row itself. */
  public Pairs(int[] variables, Box bounds) {
    this(variables, bounds, Vectors.filled(variables.length, 1), new double[variables.length]);
  }

  private Pairs(int[] variables, Box bounds, double[] factors, double[] offsets) {
    this.variables = variables;
    this.bounds = bounds;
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

  /** Returns F for a value of row i. */
  public double value(int i, double row) {
    return factors[i] * (row - offsets[i]);
  }

  /** Returns whether the variable of row i is on the bound against which this F pushes it. */
  public boolean isHeld(int i, double[] x, double f) {
    double own = x[variables[i]];
    return bounds.distanceDownhill(i, own, f) <= Math.max(1e-20, 4 * Math.ulp(own));
  }

  /** Returns a program's rows as equations, with F = 0, up to its factor, for the rows of pairs. */
  RowSystem asEquations(Program program) {
    Box rowBounds = program.rowBounds().copy();
    for (int i : rows()) {
      rowBounds.lower[i] = rowBounds.upper[i] = offsets[i];
    }
    return new RowSystem(program, rowBounds);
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
              j < 0
                  ? Math.abs(excess)
                  : Optimality.naturalResidual(bounds.lower[i], bounds.upper[i], x[j], excess));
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
    return new Pairs(
        renumbered,
        bounds.select(rows),
        Vectors.gather(factors, rows),
        Vectors.gather(offsets, rows));
  }

  /** Returns the pairs of a program whose variables are scaled. */
  public Pairs scaled(ProblemScaling scaling) {
    Box scaled = bounds.copy();
    for (int i : rows()) {
      scaled.lower[i] /= scaling.variables[variables[i]];
      scaled.upper[i] /= scaling.variables[variables[i]];
    }
    return new Pairs(variables, scaled, factors, offsets);
  }
}
