package stir.search;

import java.util.List;
import stir.api.LinearSolver;
import stir.box.Box;
import stir.dag.Convexity;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.dag.QuadraticForm;
import stir.linear.FactorizationFailure;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.Observer;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.problem.Model;
import stir.problem.Progress;

/** What is proved convex of a model, within the bounds of its root. */
final class ConvexParts {
  private static final int LARGEST_DENSE = 300;

  /** Where the proofs hold. It has every feasible point, and every iterate of a solver. */
  final Box box;

  final boolean objective;

  /** Whether the rows leave a convex set, as far as a minimum can tell. */
  private final boolean rows;

  /** Why the model is not proved convex; empty if it is. */
  final String obstacle;

  private final Convexity proof;

  ConvexParts(Model model, Dag dag, Domains domains, Progress progress) {
    Propagator root = domains.of(new TreeNode(new Changes()), Double.POSITIVE_INFINITY);
    box = root == null ? model.box().copy() : domains.toBox(root);
    Box bounds = model.rowBounds();
    int pair = -1;
    for (int i = bounds.size() - 1; i >= 0; i--) {
      if (model.complementedVariable(i) >= 0) {
        pair = i;
      } else {
        // The solver takes linear rows of one variable as bounds too.
        dag.takeAsBound(i, bounds.lower[i], bounds.upper[i], box.lower, box.upper);
      }
    }
    proof =
        new Convexity(
            dag,
            domains.discreteness.variables(),
            box.lower,
            box.upper,
            bounds.lower,
            bounds.upper,
            new Factoring(progress));
    int row = proof.failingRow >= 0 ? proof.failingRow : pair;
    objective = proof.ofObjective;
    rows = row < 0;
    if (row >= 0) {
      obstacle = "constraint " + model.rowName(row) + " is not proved convex";
    } else {
      String shape = model.sense() > 0 ? "convex" : "concave";
      obstacle = objective ? "" : "the objective is not proved " + shape;
    }
  }

  boolean all() {
    return objective && rows;
  }

  /** Returns whether a row times a number is convex. */
  boolean row(int i, double factor) {
    return proof.ofRow(i, factor);
  }

  private record Factoring(Progress progress) implements QuadraticForm.Test, Observer {
    @Override
    public void note(String text) {}

    @Override
    public void checkStop() {
      progress.checkStop();
    }

    @Override
    public boolean isDefinite(int[] rowStart, int[] columns, double[] values) {
      int n = rowStart.length - 1;
      SparseMatrix lower = new SparseMatrix(n, rowStart, columns);
      System.arraycopy(values, 0, lower.values, 0, values.length);
      LinearSolver kind = n <= LARGEST_DENSE ? LinearSolver.DENSE : LinearSolver.AUTO;
      LinearAlgebra algebra = new LinearAlgebra(kind, 1, this, new Analyses());
      try (SymmetricSolver solver = algebra.symmetric(new SymmetricMatrix(lower, List.of()))) {
        return solver.factor(new double[n]) && solver.isDirect();
      } catch (FactorizationFailure e) {
        return false;
      }
    }
  }
}
