package stir.problem;

import java.util.Arrays;
import stir.linear.matrix.Vectors;

/** The factors by which a user asks for the objective, rows and variables to be multiplied. */
public final class ScalingFactors {
  /** No factor is given. */
  public static final ScalingFactors NONE = new ScalingFactors(0, new double[0], new double[0]);

  /** Every factor is 1, for the whole solve. */
  public static final ScalingFactors ONES =
      new ScalingFactors(0, new double[0], new double[0], 1, true);

  private final double objective;
  private final double[] rows;
  private final double[] variables;

  /** Applies to the objective on top of its factor, whether that is given or chosen. */
  private final double emphasis;

  private final boolean ones;

  /** A factor that is missing, zero or not finite is not given. Signs do not count. */
  public ScalingFactors(double objective, double[] rows, double[] variables) {
    this(objective, rows, variables, 1, false);
  }

  private ScalingFactors(
      double objective, double[] rows, double[] variables, double emphasis, boolean ones) {
    this.objective = objective;
    this.rows = rows;
    this.variables = variables;
    this.emphasis = emphasis;
    this.ones = ones;
  }

  /** Returns the same factors, and a further one for the objective. */
  public ScalingFactors timesObjective(double factor) {
    return new ScalingFactors(objective, rows, variables, Math.abs(factor), ones);
  }

  /** Returns the same, with these units for some of so many variables. */
  public ScalingFactors withVariableUnits(int count, int[] some, double[] units) {
    double[] factors = Arrays.copyOf(variables, count);
    for (int k = 0; k < some.length; k++) {
      factors[some[k]] = 1 / units[k];
    }
    return new ScalingFactors(objective, rows, factors, emphasis, ones);
  }

  /** Returns the factors of some of the rows and variables. */
  public ScalingFactors select(int[] keptRows, int[] keptVariables) {
    return new ScalingFactors(
        objective,
        rows.length == 0 ? rows : Vectors.gather(rows, keptRows),
        variables.length == 0 ? variables : Vectors.gather(variables, keptVariables),
        emphasis,
        ones);
  }

  /** Returns whether the user wants no scaling at all. */
  public boolean areOnes() {
    return ones;
  }

  /** Returns whether each of so many variables has a factor. */
  boolean coverVariables(int count) {
    for (int j = 0; j < count; j++) {
      if (variableUnit(j, 0) == 0) {
        return false;
      }
    }
    return true;
  }

  public double objectiveUnit(double otherwise) {
    return given(objective, otherwise) / emphasis;
  }

  public double rowUnit(int i, double otherwise) {
    return given(i < rows.length ? rows[i] : 0, otherwise);
  }

  public double variableUnit(int j, double otherwise) {
    return given(j < variables.length ? variables[j] : 0, otherwise);
  }

  private double given(double factor, double otherwise) {
    return ones ? 1 : factor != 0 && Double.isFinite(factor) ? 1 / Math.abs(factor) : otherwise;
  }
}
