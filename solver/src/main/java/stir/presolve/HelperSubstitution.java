package stir.presolve;

import java.util.Arrays;
import stir.complementarity.Pairs;
import stir.linear.matrix.Indices;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Iterate;
import stir.problem.Model;
import stir.problem.Program;

/**
 * Undoes Pyomo's way of writing a pair: a free variable v complements x, and an equality says that
 * v is the user's expression. The equality takes the pair's place, which halves the system and
 * gives it back its structure.
 */
public final class HelperSubstitution extends Restriction {
  /** The pairs of this program. */
  public final Pairs pairs;

  private final Program full;
  private final Plan plan;

  /** For each equality that defines a helper: that variable, and its coefficient; else 0. */
  private static final class Plan {
    int[] helpers;
    double[] coefficients;
    boolean[] droppedRows;
    boolean[] droppedVariables;
    double[] point;
    Pairs moved;
  }

  /** Substitutes in what presolve leaves of a model, which is defined at the start. */
  public HelperSubstitution(Model model, Presolve presolve, double[] start) {
    this(
        presolve.restriction(),
        find(model, presolve.restriction(), presolve.pairs().orElseThrow(), start));
  }

  private HelperSubstitution(Program full, Plan plan) {
    super(
        full,
        full.box(),
        full.rowBounds(),
        Indices.except(plan.droppedVariables),
        Indices.except(plan.droppedRows),
        plan.point);
    this.full = full;
    this.plan = plan;
    pairs = plan.moved.select(rows, variables);
  }

  private static Plan find(Model model, Restriction full, Pairs written, double[] start) {
    int m = written.variables.length;
    Plan plan = new Plan();
    plan.point = start.clone();
    plan.moved = new Pairs(written.variables.clone(), written.bounds.copy());
    plan.droppedRows = new boolean[m];
    plan.droppedVariables = new boolean[start.length];
    plan.helpers = new int[m];
    plan.coefficients = new double[m];
    double[] rows = new double[m];
    SparseMatrix jacobian = full.newJacobian();
    full.rows(start, rows);
    full.jacobian(start, jacobian);
    int[] definitions = findDefinitions(full, jacobian, written);
    for (int i : written.rows()) {
      int v = jacobian.rowLength(i) == 1 ? jacobian.columns[jacobian.rowStart[i]] : -1;
      int e = v < 0 ? -1 : definitions[v];
      if (e < 0
          || plan.coefficients[e] != 0
          || !model.isLinearRow(full.rows[i])
          || !model.isLinearVariable(full.variables[v])) {
        continue;
      }
      double inPair = jacobian.entry(i, v);
      double inEquality = jacobian.entry(e, v);
      if (inPair != 0 && inEquality != 0) {
        double constant = rows[i] - inPair * start[v];
        plan.moved.variables[e] = written.variables[i];
        plan.moved.bounds.lower[e] = written.bounds.lower[i];
        plan.moved.bounds.upper[e] = written.bounds.upper[i];
        plan.moved.factors[e] = -inPair / inEquality;
        plan.moved.offsets[e] = full.rowBounds().lower[e] + constant * inEquality / inPair;
        plan.helpers[e] = v;
        plan.coefficients[e] = inEquality;
        plan.droppedRows[i] = true;
        plan.droppedVariables[v] = true;
        plan.point[v] = 0;
      }
    }
    return plan;
  }

  /**
   * For each free variable that is in one pair row, one equality and nothing else: that equality.
   */
  private static int[] findDefinitions(Program full, SparseMatrix jacobian, Pairs written) {
    int[] definitions = new int[jacobian.columnCount()];
    int[] uses = new int[definitions.length];
    Arrays.fill(definitions, -1);
    for (int i = 0; i < jacobian.rowCount(); i++) {
      boolean ordinary = written.variables[i] < 0;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1]; k++) {
        uses[jacobian.columns[k]]++;
        if (ordinary && full.rowBounds().isEquality(i)) {
          definitions[jacobian.columns[k]] = i;
        }
      }
      if (!ordinary) {
        uses[written.variables[i]] += 2;
      }
    }
    for (int j = 0; j < definitions.length; j++) {
      if (uses[j] != 2 || !full.box().isFree(j)) {
        definitions[j] = -1;
      }
    }
    return definitions;
  }

  /** Returns a point without its helpers. */
  public double[] reduce(double[] x) {
    return Vectors.gather(x, variables);
  }

  /** Gives each helper its value; unless a bound holds its pair, the one that the pair asks for. */
  @Override
  public Iterate restore(Iterate iterate) {
    Iterate restored = super.restore(iterate);
    if (variables.length == full.box().size()) {
      return restored;
    }
    double[] bodies = new double[full.rowBounds().size()];
    full.rows(restored.x, bodies);
    for (int e = 0; e < bodies.length; e++) {
      double value = (full.rowBounds().lower[e] - bodies[e]) / plan.coefficients[e];
      if (plan.coefficients[e] != 0) {
        int j = plan.moved.variables[e];
        double f = plan.moved.factors[e] * (bodies[e] - plan.moved.offsets[e]);
        boolean held =
            plan.moved.bounds.distanceDownhill(e, restored.x[j], f)
                <= Math.max(1e-20, 4 * Math.ulp(restored.x[j]));
        restored.x[plan.helpers[e]] =
            held
                ? value
                : (full.rowBounds().lower[e] - plan.moved.offsets[e]) / plan.coefficients[e];
      }
    }
    return restored;
  }
}
