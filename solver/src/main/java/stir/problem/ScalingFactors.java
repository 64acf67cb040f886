package stir.problem;

import stir.linear.matrix.Vectors;

/** The factors by which a user asks for the objective, rows and variables to be multiplied. */
public final class ScalingFactors {
  /** No factor is given. */
  public static final ScalingFactors NONE = new ScalingFactors(0, new double[0], new double[0]);

  private final double objective;
  private final double[] rows;
  private final double[] variables;

  /** A factor that is missing, zero or not finite is not given. Signs do not count. */
  public ScalingFactors(double objective, double[] rows, double[] variables) {
    this.objective = objective;
    this.rows = rows;
    this.variables = variables;
  }

  /** Returns the factors of some of the rows and variables. */
  public ScalingFactors select(int[] keptRows, int[] keptVariables) {
    return new ScalingFactors(
        objective,
        rows.length == 0 ? rows : Vectors.gather(rows, keptRows),
        variables.length == 0 ? variables : Vectors.gather(variables, keptVariables));
  }

  public double objectiveUnit(double otherwise) {
    return given(objective, otherwise);
  }

  public double rowUnit(int i, double otherwise) {
    return i < rows.length ? given(rows[i], otherwise) : otherwise;
  }

  public double variableUnit(int j, double otherwise) {
    return j < variables.length ? given(variables[j], otherwise) : otherwise;
  }

  private static double given(double factor, double otherwise) {
    return factor != 0 && Double.isFinite(factor) ? 1 / Math.abs(factor) : otherwise;
  }
}
