package stir.strategy;

import java.util.Arrays;
import stir.box.Interior;
import stir.box.Samples;
import stir.complementarity.CentralPath;
import stir.complementarity.ComplementaritySystem;
import stir.complementarity.Pairs;
import stir.equations.RootFinder;
import stir.equations.RowSystem;
import stir.linear.matrix.Indices;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.presolve.PairReduction;
import stir.problem.Ending;
import stir.problem.EquationSystem;
import stir.problem.Evaluation;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.Outcome;
import stir.problem.ProblemScaling;
import stir.problem.ScaledProgram;
import stir.problem.ScalingFactors;
import stir.problem.Task;

/**
 * Runs the methods for equations and complementarity problems, on the program with its pairs
 * reduced and its variables in units of their own size.
 */
final class SystemStages {

  /** A row with this share of the largest residual is one of the worst. */
  private static final double BAD_SHARE = 0.03;

  private final PairReduction reduction;
  private final ScaledProgram scaled;
  private final Task task;
  private final Pairs pairs;
  private final EquationSystem system;

  /** Takes the reduction for a program with pairs, and otherwise null. */
  SystemStages(Task outer, PairReduction reduction, ScalingFactors factors, double[] start) {
    this.reduction = reduction;
    Task reduced = reduction == null ? outer : outer.through(reduction);
    ProblemScaling scaling =
        ProblemScaling.ofSystem(
            reduced.program(),
            reduction == null ? start : reduction.reduce(start),
            reduction == null ? factors : factors.select(reduction.rows, reduction.variables),
            reduction != null);
    scaled = new ScaledProgram(reduced.program(), scaling);
    task = reduced.through(scaled);
    pairs = reduction == null ? null : reduction.pairs.scaled(scaling);
    system =
        pairs == null
            ? new RowSystem(scaled, scaled.rowBounds())
            : new ComplementaritySystem(scaled, pairs);
  }

  private double[] reduce(double[] x) {
    return DefinedStart.interior(
        scaled.box(), scaled.toScaled(reduction == null ? x : reduction.reduce(x)));
  }

  private Outcome restore(Outcome outcome) {
    Outcome unscaled = scaled.restore(outcome);
    return reduction == null ? unscaled : reduction.restore(unscaled);
  }

  Outcome findRoot(double[] x, RootFinder.Tactic tactic) {
    return restore(new RootFinder(system, task, reduce(x), tactic).run());
  }

  /**
   * Runs Newton's method from well inside the bounds, where products of variables do not vanish.
   */
  Outcome findRootFromInside(double[] x) {
    double[] start = reduce(x);
    Evaluation at = new Evaluation(scaled);
    at.moveInside(start, Evaluation.MARGIN, 0);
    return restore(
        Arrays.equals(at.x, start)
            ? new Outcome(Ending.STALLED, new Iterate(start))
            : new RootFinder(system, task, at.x, RootFinder.Tactic.NEWTON).run());
  }

  Outcome followCentralPath(double[] x) {
    return restore(new CentralPath(task, pairs, reduce(x)).run());
  }

  /**
   * Starts again from scattered points. Two in three are scattered only around the worst rows of
   * the most promising point: in a large system a few places are stuck and the rest is solved, and
   * a fresh start would only get others stuck.
   */
  Outcome restart(double[] start, double[] best) {
    double[] centre = reduce(start);
    Outcome promising = new Outcome(Ending.STALLED, new Iterate(reduce(best)));
    double[] residual = new double[system.jacobian().rowCount()];
    system.linearize(promising.iterate().x, EquationSystem.Rescale.ALWAYS, residual);
    double leastSpread = spread(residual);
    DefinedStart starts = new DefinedStart(scaled);

    for (int k = 0; k < Stages.MAX_RESTARTS && !task.progress().isSpent(); k++) {
      double[] point = Samples.scattered(system.box(), centre, k);
      if (k > 1 && k % 3 != 0) {
        keepWhatHolds(promising.iterate().x, point, residual);
      }
      if (starts.isDefined(point)) {
        task.progress().note("No root yet; restart " + (k + 1) + ".");
        RootFinder.Tactic tactic =
            k < 2 || k % 2 == 1 ? RootFinder.Tactic.CHEAPER : RootFinder.Tactic.REGULARIZED;
        Outcome outcome = new RootFinder(system, task, point, tactic).run();
        if (outcome.iterate().evidence instanceof Evidence.Newton) {
          return restore(outcome);
        }
        system.residual(outcome.iterate().x, residual);
        if (outcome.ending() == Ending.STALLED && spread(residual) < leastSpread) {

          promising = outcome;
          leastSpread = spread(residual);
        }
      }
    }
    return restore(promising);
  }

  /** The sum of the residuals' roots favours a point with few bad rows. */
  private static double spread(double[] residual) {
    double sum = 0;
    for (double entry : residual) {
      sum += Math.sqrt(Math.abs(entry));
    }
    return sum;
  }

  private void keepWhatHolds(double[] promising, double[] point, double[] residual) {
    system.linearize(promising, EquationSystem.Rescale.ALWAYS, residual);
    SparseMatrix jacobian = system.jacobian();
    double bad = BAD_SHARE * Vectors.largest(residual);
    boolean[] stuck = new boolean[point.length];
    for (int i = 0; i < residual.length; i++) {
      for (int k = jacobian.rowStart[i];
          k < jacobian.rowStart[i + 1] && Math.abs(residual[i]) >= bad;
          k++) {
        stuck[jacobian.columns[k]] = true;
      }
    }
    for (int j : Indices.except(stuck)) {
      point[j] = Interior.inside(system.box(), j, promising[j]);
    }
  }
}
