package stir.strategy;

import java.util.Arrays;
import java.util.stream.IntStream;
import stir.box.Interior;
import stir.equations.RootFinder;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.BlockOrder;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Matching;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.presolve.Restriction;
import stir.problem.Ending;
import stir.problem.Goal;
import stir.problem.Iterate;
import stir.problem.Outcome;
import stir.problem.Program;
import stir.problem.Progress;
import stir.problem.ScalingFactors;
import stir.problem.Task;

/**
 * Solves a square system along its block triangular form. Each block starts from the roots of those
 * before it, and one that is stuck can be restarted without disturbing the rest.
 *
 * <p>An evaluation costs as much for one block as for all, so the blocks of a level are solved
 * together, and in a large model several levels. As many steps on variables as the system has
 * variables count as one iteration.
 */
final class BlockSolve {
  /** The number of groups times the size of the Jacobian stays below this, or else the next. */
  private static final double WORK = 3e6;

  private static final int FEWEST_GROUPS = 20;

  /** The blocks of a group that get a second try on their own. */
  private static final int MOST_STUCK = 30;

  /** The iterations for a group. */
  private static final int BUDGET = 300;

  /** The rows of the first block that has no root; empty if there is none. */
  int[] failedRows = new int[0];

  private final Task task;
  private final Program program;
  private final ScalingFactors factors;
  private final Progress silent;
  private final LinearAlgebra algebra;
  private final double[] x;
  private int[] rowOf;
  private long steps;

  BlockSolve(Task task, ScalingFactors factors, double[] start) {
    this.task = task;
    this.factors = factors;
    program = task.program();
    silent = task.progress().silent();
    algebra =
        new LinearAlgebra(silent.options().linearSolver(), 1, silent, task.algebra().analyses);
    x = start.clone();
  }

  /** Returns the point with as many blocks solved as can be. */
  Outcome run() {
    SparseMatrix pattern = program.newJacobian();
    Matching matching = new Matching(pattern, task.progress());
    if (matching.isPerfect()) {
      BlockOrder order = new BlockOrder(pattern, matching.rowsByColumn());
      if (order.blockCount() > 1) {
        task.progress().note("Method: Newton on " + order.blockCount() + " blocks in turn.");
        rowOf = matching.rowsByColumn();
        sweep(order, (int) Math.max(FEWEST_GROUPS, WORK / pattern.values.length));
      }
    }
    return new Outcome(Ending.STALLED, new Iterate(x));
  }

  private void sweep(BlockOrder order, int mostGroups) {
    int depth = Arrays.stream(order.levels).max().orElse(0) + 1;
    int stride = (depth + mostGroups - 1) / mostGroups;
    for (int first = 0; first < depth && !task.progress().isSpent(); first += stride) {
      int level = first;
      int[] variables =
          IntStream.range(0, x.length)
              .filter(j -> order.levels[j] >= level && order.levels[j] < level + stride)
              .toArray();
      int[] stuck = solve(variables, false);
      for (int k = 0; stuck.length > 0 && k < MOST_STUCK && !task.progress().isSpent(); k++) {
        int block = IntStream.of(stuck).map(j -> order.blocks[j]).min().orElseThrow();
        int[] members = IntStream.of(variables).filter(j -> order.blocks[j] == block).toArray();
        if (solve(members, true).length > 0) {
          failedRows = task.progress().limit().isEmpty() ? rowsOf(members) : failedRows;
          return;
        }
        stuck = stuckAmong(variables);
      }
    }
  }

  /** Returns those of some variables whose rows are not near a root. */
  private int[] stuckAmong(int[] variables) {
    boolean[] violated = violatedRows(program, x);
    return IntStream.of(variables).filter(j -> violated[rowOf[j]]).toArray();
  }

  /** A rough test is enough, since Newton's method on the whole system follows. */
  private boolean[] violatedRows(Program rows, double[] point) {
    double[] values = new double[point.length];
    double[] magnitudes = new double[point.length];
    rows.rows(point, values);
    rows.rowMagnitudes(point, magnitudes);
    double share = Math.sqrt(silent.options().tolerance());
    boolean[] violated = new boolean[point.length];
    for (int i = 0; i < violated.length; i++) {
      violated[i] =
          !(Math.abs(rows.rowBounds().excess(i, values[i])) <= share * Math.max(1, magnitudes[i]));
    }
    return violated;
  }

  private int[] rowsOf(int[] variables) {
    return IntStream.of(variables).map(j -> rowOf[j]).sorted().toArray();
  }

  /** Solves for some variables, and returns those whose rows are still violated. */
  private int[] solve(int[] variables, boolean restarts) {
    Restriction group =
        new Restriction(
            program, program.box(), program.rowBounds(), variables, rowsOf(variables), x.clone());
    double[] start = Vectors.gather(x, variables);
    Goal goal = new Roots(group);
    SystemStages stages =
        new SystemStages(
            new Task(group, goal, algebra, silent),
            null,
            factors.select(group.rows, variables),
            start);
    int before = silent.iterations();
    silent.allow(BUDGET);
    Iterate part = stages.findRoot(start, RootFinder.Tactic.NEWTON).iterate();
    if (!goal.isMet(part)) {
      part = stages.findRoot(start, RootFinder.Tactic.CHEAPER).iterate();
    }
    if (restarts && !goal.isMet(part)) {
      part = stages.restart(start, part.x).iterate();
    }
    Vectors.scatter(Interior.inside(group.box(), part.x), variables, x);
    steps += (long) (silent.iterations() - before) * variables.length;
    for (; steps >= x.length && !task.progress().isSpent(); steps -= x.length) {
      task.progress().iterate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, "blocks");
    }
    return stuckAmong(variables);
  }

  private final class Roots implements Goal {
    private final Program group;

    Roots(Program group) {
      this.group = group;
    }

    @Override
    public boolean isMet(Iterate iterate) {
      return Indices.except(violatedRows(group, iterate.x)).length == iterate.x.length;
    }

    @Override
    public boolean isNearlyMet(Iterate iterate) {
      return false;
    }
  }
}
