package stir.presolve;

import stir.box.Box;
import stir.complementarity.Pairs;
import stir.linear.matrix.SparseMatrix;
import stir.problem.Model;

/** A complementarity problem while {@link PairReduction} rewrites it. */
final class PairDraft {
  final Restriction program;
  final Pairs pairs;
  final Box box;
  final SparseMatrix jacobian;
  final boolean[] droppedRows;
  final boolean[] droppedVariables;

  /** Holds the values of the variables that are dropped. */
  final double[] point;

  private final Model model;

  private final RowsAtStart atStart;

  PairDraft(Model model, Restriction program, Pairs written, double[] start) {
    this.model = model;
    this.program = program;
    pairs = new Pairs(written.variables.clone(), written.bounds.copy());
    box = program.box().copy();
    point = start.clone();
    droppedRows = new boolean[written.variables.length];
    droppedVariables = new boolean[start.length];
    jacobian = program.newJacobian();
    atStart = new RowsAtStart(program, start, jacobian);
  }

  boolean isLinearRow(int i) {
    return model.isLinearRow(program.rows[i]);
  }

  boolean isLinearVariable(int j) {
    return model.isLinearVariable(program.variables[j]);
  }

  /** Returns the constant of a linear row. */
  double constant(int i) {
    return atStart.constant(i);
  }

  void drop(int row, int variable, double value) {
    droppedRows[row] = true;
    droppedVariables[variable] = true;
    point[variable] = value;
  }
}
