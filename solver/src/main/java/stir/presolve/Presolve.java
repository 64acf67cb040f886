package stir.presolve;

import java.util.Optional;
import stir.box.Box;
import stir.box.Interior;
import stir.complementarity.Pairs;
import stir.linear.matrix.Indices;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Model;

/**
 * Turns linear rows of one variable into bounds, and leaves out fixed variables and rows that say
 * nothing. Afterwards it hands the multipliers of those bounds back to their rows.
 */
public final class Presolve {
  private final Model model;
  private final double tolerance;

  /** The variable that each row complements, or -1. */
  private final int[] complemented;

  private final boolean paired;
  private Restriction restriction;
  private Pairs pairs;
  private final boolean[] droppedRows;
  private Box box;

  /** The row that set each variable's bound, plus 1; empty while no row has. */
  private int[] lowerRows = new int[0];

  private int[] upperRows = new int[0];
  private String contradiction = "";
  private int contradictedRow;

  public Presolve(Model model, double tolerance) {
    this.model = model;
    this.tolerance = tolerance;
    box = model.box();
    droppedRows = new boolean[model.rowBounds().size()];
    complemented = new int[droppedRows.length];
    boolean any = false;
    for (int i = 0; i < complemented.length; i++) {
      int j = model.complementedVariable(i);
      // The row of a fixed variable keeps only its sign.
      complemented[i] = j >= 0 && Interior.exists(box.lower[j], box.upper[j]) ? j : -1;
      any |= complemented[i] >= 0;
    }
    paired = any;
    checkOrder();
    if (contradiction.isEmpty() && droppedRows.length > 0) {
      absorbRows();
    }
    if (contradiction.isEmpty()) {
      restriction = restrict();
      pairs = paired ? writtenPairs().select(restriction.rows, restriction.variables) : null;
    }
  }

  /** Returns which bounds contradict each other, if any do. */
  public Optional<String> contradiction() {
    return contradiction.isEmpty() ? Optional.empty() : Optional.of(contradiction);
  }

  /** Returns the row that contradicts the bounds of its variables, if one does. */
  public int contradictedRow() {
    return contradictedRow;
  }

  /** Returns the bounds, with those that rows imply. */
  public Box box() {
    return box;
  }

  /** Returns the complementarity pairs of the restriction, if it has any. */
  public Optional<Pairs> pairs() {
    return Optional.ofNullable(pairs);
  }

  /** Returns what is left to solve. */
  public Restriction restriction() {
    return restriction;
  }

  /** A bound belongs to a pair if the row may have the sign that goes with it. */
  private Pairs writtenPairs() {
    Box bounds = Box.free(complemented.length);
    for (int i = 0; i < complemented.length; i++) {
      int j = complemented[i];
      if (j >= 0 && model.rowBounds().upper[i] > 0) {
        bounds.lower[i] = box.lower[j];
      }
      if (j >= 0 && model.rowBounds().lower[i] < 0) {
        bounds.upper[i] = box.upper[j];
      }
    }
    return new Pairs(complemented, bounds);
  }

  private Restriction restrict() {
    boolean[] fixed = new boolean[box.size()];
    boolean any = false;
    for (int j = 0; j < fixed.length; j++) {
      fixed[j] = !Interior.exists(box.lower[j], box.upper[j]);
      any |= fixed[j];
    }
    return new Restriction(
        model,
        box,
        model.rowBounds(),
        Indices.except(fixed),
        Indices.except(droppedRows),
        any ? box.clamp(model.start()) : new double[0]);
  }

  private void checkOrder() {
    for (int j = 0; j < box.size() && contradiction.isEmpty(); j++) {
      if (isCrossed(box, j)) {
        contradiction = crossed("variable " + model.variableName(j), box, j);
      }
    }
    for (int i = 0; i < droppedRows.length && contradiction.isEmpty(); i++) {
      if (isCrossed(model.rowBounds(), i)) {
        contradiction = crossed("constraint " + model.rowName(i), model.rowBounds(), i);
      }
    }
  }

  private static boolean isCrossed(Box bounds, int k) {
    return !(bounds.lower[k] <= bounds.upper[k])
        || (bounds.isEquality(k) && Double.isInfinite(bounds.lower[k]));
  }

  private static String crossed(String what, Box bounds, int k) {
    return what
        + " has the lower bound "
        + bounds.lower[k]
        + " and the upper bound "
        + bounds.upper[k];
  }

  private void absorbRows() {
    boolean[] inPair = new boolean[paired ? box.size() : 0];
    for (int j : complemented) {
      if (j >= 0) {
        inPair[j] = true;
      }
    }
    SparseMatrix jacobian = model.jacobianPattern();
    RowsAtStart rows = null;
    for (int i = 0; i < droppedRows.length && contradiction.isEmpty(); i++) {
      if (complemented[i] >= 0 || model.rowBounds().isFree(i)) {
        droppedRows[i] = complemented[i] < 0;
        continue;
      }
      int entry = -1;
      int count = 0;
      for (int k = jacobian.rowStart[i]; k < jacobian.rowStart[i + 1] && count < 2; k++) {
        if (!model.box().isEquality(jacobian.columns[k])) {
          entry = k;
          count++;
        }
      }
      // A tighter bound on a complemented variable would change what its pair means.
      if (count == 0
          || (count == 1 && model.isLinearRow(i) && !(paired && inPair[jacobian.columns[entry]]))) {
        if (rows == null) {
          double[] start = model.start().clone();
          Vectors.dropUndefined(start);
          rows = new RowsAtStart(model, box.clamp(start), jacobian.blank());
          jacobian = rows.jacobian;
        }
        if (count == 0 || jacobian.values[entry] == 0) {
          absorbConstant(i, rows.values[i], rows.magnitudes[i]);
        } else {
          int j = jacobian.columns[entry];
          absorbBound(i, j, jacobian.values[entry], rows.without(i, j));
        }
      }
    }
  }

  private void absorbConstant(int i, double value, double magnitude) {
    droppedRows[i] = Double.isFinite(value);
    if (Math.abs(model.rowBounds().excess(i, value)) > tolerance * Math.max(1, magnitude)) {
      contradictedRow = i;
      contradiction =
          "constraint "
              + model.rowName(i)
              + " has the constant value "
              + value
              + ", which is outside its bounds";
    }
  }

  private void absorbBound(int i, int j, double slope, double constant) {
    if (!Double.isFinite(slope) || !Double.isFinite(constant)) {
      return;
    }
    if (lowerRows.length == 0) {
      box = box.copy();
      lowerRows = new int[box.size()];
      upperRows = new int[box.size()];
    }
    droppedRows[i] = true;
    double first = (model.rowBounds().lower[i] - constant) / slope;
    double second = (model.rowBounds().upper[i] - constant) / slope;
    double lower = Math.min(first, second);
    double upper = Math.max(first, second);
    double overlap = Math.min(upper, box.upper[j]) - Math.max(lower, box.lower[j]);
    double size = Math.abs(box.clamp(j, lower)) + Math.abs(constant / slope);
    if (-overlap > 4 * Vectors.EPSILON * size
        && -overlap * Math.max(1, Math.abs(slope))
            > tolerance * Math.max(1, Math.abs(slope * box.clamp(j, lower)))) {
      contradictedRow = i;
      contradiction =
          "constraint "
              + model.rowName(i)
              + " needs "
              + model.variableName(j)
              + " in ["
              + lower
              + ", "
              + upper
              + "], but other bounds hold it in ["
              + box.lower[j]
              + ", "
              + box.upper[j]
              + "]";
      return;
    }
    if (lower > Double.NEGATIVE_INFINITY && lower >= box.lower[j]) {
      box.lower[j] = box.clamp(j, lower);
      lowerRows[j] = i + 1;
    }
    if (upper < Double.POSITIVE_INFINITY && upper <= box.upper[j]) {
      box.upper[j] = box.clamp(j, upper);
      upperRows[j] = i + 1;
    }
  }

  /** Gives each row that became a bound the multiplier of that bound as its dual. */
  public void restoreDuals(Evaluation at, double[] duals) {
    if (lowerRows.length == 0) {
      return;
    }
    double[] reduced = new double[at.x.length];
    at.reducedGradient(duals, reduced);
    for (int j = 0; j < reduced.length; j++) {
      int i = (reduced[j] > 0 ? lowerRows[j] : upperRows[j]) - 1;
      if (i >= 0 && Double.isFinite(reduced[j])) {
        duals[i] = reduced[j] / at.jacobian.entry(i, j);
      }
    }
  }
}
