package stir.search;

import java.util.BitSet;
import java.util.List;
import stir.api.LinearSolver;
import stir.api.Options;
import stir.box.Box;
import stir.dag.Convexity;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.dag.QuadraticForm;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.StopRequest;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.SymmetricSolver;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.problem.Progress;
import stir.verify.Verdict;

/** The jobs of branch and bound: solving a node, and completing a point to a solution. */
final class Relaxations {
  /** A semidefinite matrix with a unit diagonal is definite with this added, rounding and all. */
  private static final double SEMIDEFINITE = 1e-10;

  private static final int LARGEST_DENSE = 300;

  final Domains domains;
  final Discreteness discreteness;
  final double sense;
  final boolean optimizes;

  /** Why the model is not proved convex; empty if it is. */
  final String obstacle;

  final boolean convexRows;

  Relaxations(Model model, Dag dag, Discreteness discreteness) {
    this.discreteness = discreteness;
    sense = model.sense();
    optimizes = model.hasObjective();
    domains = new Domains(model, dag, discreteness);
    Propagator root = domains.of(new TreeNode(null, new Changes()), Double.POSITIVE_INFINITY);
    Box box = withBoundsFromRows(root == null ? model.box() : domains.toBox(root), dag, model);
    BitSet branched = discreteness.variables();
    Box rows = model.rowBounds();
    Convexity proof =
        new Convexity(dag, branched, box.lower, box.upper, rows.lower, rows.upper, new Factoring());
    int row = proof.failingRow;
    for (int i = 0; i < rows.size() && row < 0; i++) {
      row = model.complementedVariable(i) >= 0 ? i : -1;
    }
    convexRows = row < 0 && proof.ofEveryRow;
    obstacle =
        row >= 0
            ? "constraint " + model.rowName(row) + " is not proved convex"
            : proof.ofObjective
                ? ""
                : "the objective is not proved " + (sense > 0 ? "convex" : "concave");
  }

  /** The solver takes linear rows of one variable as bounds too. */
  private static Box withBoundsFromRows(Box given, Dag dag, Model model) {
    Box box = given.copy();
    for (int i = 0; i < model.rowBounds().size(); i++) {
      if (model.complementedVariable(i) < 0) {
        dag.takeAsBound(
            i, model.rowBounds().lower[i], model.rowBounds().upper[i], box.lower, box.upper);
      }
    }
    return box;
  }

  private static final class Factoring implements QuadraticForm.Test {
    @Override
    public boolean isSemidefinite(int[] rowStart, int[] columns, double[] values) {
      int n = rowStart.length - 1;
      SparseMatrix lower = new SparseMatrix(n, rowStart, columns);
      System.arraycopy(values, 0, lower.values, 0, values.length);
      LinearSolver kind = n <= LARGEST_DENSE ? LinearSolver.DENSE : LinearSolver.AUTO;
      LinearAlgebra algebra =
          new LinearAlgebra(kind, 1, new Progress(Options.defaults()), new Analyses());
      try (SymmetricSolver solver = algebra.symmetric(new SymmetricMatrix(lower, List.of()))) {
        return solver.factor(Vectors.filled(n, SEMIDEFINITE)) && solver.isDirect();
      } catch (StopRequest e) {
        return false;
      }
    }
  }

  boolean isConvex() {
    return obstacle.isEmpty();
  }

  private Relaxed relax(Subsolver solver, Box box, Guess start, double cutoff) {
    Demand demand = new Demand(cutoff, isConvex(), convexRows, discreteness);
    return solver.relax(box, domains.rowsWithin(box), start, demand);
  }

  /** Solves the relaxation of a node. */
  final class Visit implements Crew.Job {
    final TreeNode node;
    private final Guess start;
    private final double cutoff;

    Visit(TreeNode node, Guess start, double cutoff) {
      this.node = node;
      this.start = start;
      this.cutoff = cutoff;
    }

    @Override
    public void run(Subsolver solver) {
      Propagator bounds = domains.of(node, cutoff);
      node.take(
          bounds == null ? Relaxed.EXCLUDED : relax(solver, domains.toBox(bounds), start, cutoff));
    }
  }

  /** Rounds the point of a node, and solves for the continuous variables. */
  final class Completion implements Crew.Job {
    /** A feasible point, or null. */
    Verdict found;

    private final TreeNode node;
    private final Guess point;
    private final double cutoff;

    Completion(TreeNode node, Guess point, double cutoff) {
      this.node = node;
      this.point = point;
      this.cutoff = cutoff;
    }

    @Override
    public void run(Subsolver solver) {
      Box box = domains.rounded(node, point.x(), cutoff);
      if (box == null) {
        return;
      }
      Relaxed rough = relax(solver, box, point, cutoff);
      if (!rough.isClosed() && rough.objective() < cutoff) {
        Verdict verdict = solver.solve(box, rough.point(), Subsolver.Effort.BRIEF);
        if (!verdict.isSolution() && !verdict.isUnbounded()) {
          Verdict again = solver.solve(box, new Guess(rough.point().x()), Subsolver.Effort.BRIEF);
          verdict = again.feasible ? again : verdict;
        }
        found = verdict.feasible ? verdict : null;
      }
    }
  }
}
