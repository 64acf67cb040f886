package stir.dag;

import static stir.dag.Curvatures.CONCAVE;
import static stir.dag.Curvatures.CONVEX;

import java.util.BitSet;
import stir.dag.Vertex.Kind;

/** Whether a model is proved convex within a box, and if not, where the proof fails. */
public final class Convexity {
  public final boolean ofObjective;

  /** The first row that is not proved to leave a convex set, or -1. */
  public final int failingRow;

  /** The rows that are convex functions, and those that are concave ones. */
  private final BitSet convex = new BitSet();

  private final BitSet concave = new BitSet();
  private final Dag dag;
  private final BitSet discrete;
  private final double[] lower;
  private final double[] upper;

  /** Takes the variables that may be branched on, and the bounds of all variables and rows. */
  public Convexity(
      Dag dag,
      BitSet discrete,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      QuadraticForm.Test test) {
    this.dag = dag;
    this.discrete = discrete;
    this.lower = lower;
    this.upper = upper;
    Curvatures curvatures = new Curvatures(dag, lower, upper, test);
    ofObjective = (curvatures.curvature(dag.objective) & CONVEX) != 0;
    int[] uses = new int[dag.vertices.length];
    for (Vertex row : dag.rows) {
      uses[row.id]++;
    }
    boolean opaque = dag.hasOthers();
    int failing = -1;
    for (int i = 0; i < rowLower.length; i++) {
      Vertex row = dag.rows[i];
      int curvature = curvatures.curvature(row);
      convex.set(i, (curvature & CONVEX) != 0);
      concave.set(i, (curvature & CONCAVE) != 0);
      int needed =
          (Double.isFinite(rowUpper[i]) ? CONVEX : 0)
              | (Double.isFinite(rowLower[i]) ? CONCAVE : 0);
      if ((curvature & needed) != needed && failing < 0) {
        boolean excused =
            !opaque
                && needed == (CONVEX | CONCAVE)
                && uses[row.id] == 1
                && (curvature & neededOfDefinition(row, uses)) != 0;
        failing = excused ? -1 : i;
      }
    }
    failingRow = failing;
  }

  /** Returns whether a row times a number is convex. */
  public boolean ofRow(int i, double factor) {
    return (factor > 0 ? convex : concave).get(i);
  }

  /**
   * An equation that defines a variable of the objective acts as an inequality, since the objective
   * pushes it to one side. Returns the curvature which that side needs, or 0.
   */
  private int neededOfDefinition(Vertex row, int[] uses) {
    Vertex objective = dag.objective;
    for (int k = 0; row.kind == Kind.SUM && k < row.operands.length; k++) {
      Vertex variable = row.operands[k];
      int j = variable.id;
      double cost = dag.readers[j].length == (j == objective.id ? 1 : 2) ? cost(j) : 0;
      if (variable.kind == Kind.VARIABLE
          && cost != 0
          && !discrete.get(j)
          && uses[j] + uses[objective.id] == 0
          && dag.readers[row.id].length == 0
          && (j == objective.id || dag.readers[objective.id].length == 0)
          && Double.isInfinite(cost > 0 ? lower[j] : upper[j])) {
        return cost * row.numbers[k] < 0 ? CONVEX : CONCAVE;
      }
    }
    return 0;
  }

  private double cost(int j) {
    for (int k = 0; dag.objective.kind == Kind.SUM && k < dag.readers[j].length; k++) {
      if (dag.readers[j][k] == dag.objective.id) {
        return dag.objective.numbers[dag.places[j][k]];
      }
    }
    return j == dag.objective.id ? 1 : 0;
  }
}
