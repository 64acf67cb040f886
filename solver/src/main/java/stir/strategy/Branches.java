package stir.strategy;

import java.util.Arrays;
import stir.box.Box;
import stir.complementarity.Pairs;
import stir.constrained.InteriorPoint;
import stir.constrained.Start;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.presolve.Restriction;
import stir.problem.Ending;
import stir.problem.Evaluation;
import stir.problem.Evidence;
import stir.problem.Goal;
import stir.problem.Iterate;
import stir.problem.Outcome;
import stir.problem.Program;
import stir.problem.ScalingFactors;
import stir.problem.Task;

/**
 * Solves a program with pairs branch by branch: with one side of each pair fixed at zero. Where
 * both sides are zero and a multiplier says that the fixed one should move, the other branch is
 * tried.
 */
final class Branches implements Goal {
  /** The size below which the free side of a pair counts as zero. */
  private static final double ZERO = 1e-6;

  private final Task task;
  private final Program program;
  private final Pairs pairs;
  private final ScalingFactors factors;

  /** For each row: 0 if it is fixed, +1 or -1 if its variable is, at its lower or upper bound. */
  private int[] sides;

  private Outcome best;

  Branches(Task task, Pairs pairs, ScalingFactors factors) {
    this.task = task;
    this.pairs = pairs;
    this.factors = factors;
    program = task.program();
  }

  /** Searches from the branch that a point is nearest to. */
  Outcome search(double[] x) {
    double[] rows = new double[pairs.variables.length];
    program.rows(x, rows);
    sides = new int[rows.length];
    for (int i : pairs.rows()) {
      boolean held =
          pairs.bounds.distanceDownhill(i, x[pairs.variables[i]], rows[i]) < Math.abs(rows[i]);
      sides[i] = held ? (int) Math.signum(rows[i]) : 0;
    }
    best = solve(sides, x);
    while (isMinimum(best) && !task.progress().isSpent()) {
      if (!cross() && !task.progress().isSpent()) {
        return new Outcome(best.ending(), crossed(best.iterate()));
      }
    }
    return new Outcome(
        Ending.STALLED, new Iterate(best.iterate().x, best.iterate().duals, Evidence.NONE));
  }

  private boolean isMinimum(Outcome outcome) {
    return outcome.iterate().evidence instanceof Evidence.Newton && isNearlyMet(outcome.iterate());
  }

  /** Tries all promising pairs at once, then one at a time; returns whether that has descended. */
  private boolean cross() {
    int[] wanted = wantedSides();
    if (!Arrays.equals(wanted, sides) && descends(wanted)) {
      return true;
    }
    for (int i = 0; i < sides.length && !task.progress().isSpent(); i++) {
      if (wanted[i] != sides[i]) {
        int[] single = sides.clone();
        single[i] = wanted[i];
        if (!Arrays.equals(single, wanted) && descends(single)) {
          return true;
        }
      }
    }
    return false;
  }

  private int[] wantedSides() {
    double[] x = best.iterate().x;
    double[] duals = Arrays.copyOf(best.iterate().duals, sides.length);
    Evaluation at = new Evaluation(program);
    at.moveTo(x);
    double[] reduced = new double[x.length];
    at.reducedGradient(duals, reduced);
    double least = task.progress().options().tolerance() * Vectors.largest(at.gradient);
    int[] wanted = sides.clone();
    for (int i : pairs.rows()) {
      int j = pairs.variables[i];
      if (sides[i] != 0) {
        wanted[i] = Math.abs(at.rows[i]) <= ZERO && sides[i] * reduced[j] < -least ? 0 : sides[i];
      } else if (Math.abs(duals[i]) > least
          && pairs.bounds.distanceDownhill(i, x[j], -duals[i]) <= ZERO) {
        wanted[i] = duals[i] < 0 ? 1 : -1;
      }
    }
    return wanted;
  }

  private boolean descends(int[] other) {
    double before = program.objective(best.iterate().x);
    double negligible = task.progress().options().tolerance() * Math.max(1, Math.abs(before));
    Outcome outcome = solve(other, best.iterate().x);
    if (!isMinimum(outcome)
        || !(program.objective(outcome.iterate().x) < before - 100 * negligible)) {
      return false;
    }
    best = outcome;
    sides = other;
    return true;
  }

  private Outcome solve(int[] branch, double[] x) {
    Box rowBounds = program.rowBounds().copy();
    double[] point = x.clone();
    boolean[] fixed = new boolean[x.length];
    for (int i : pairs.rows()) {
      int j = pairs.variables[i];
      rowBounds.lower[i] = branch[i] < 0 ? Double.NEGATIVE_INFINITY : 0;
      rowBounds.upper[i] = branch[i] > 0 ? Double.POSITIVE_INFINITY : 0;
      fixed[j] = branch[i] != 0;
      point[j] =
          branch[i] > 0 ? program.box().lower[j] : branch[i] < 0 ? program.box().upper[j] : x[j];
    }
    Restriction part =
        new Restriction(
            program,
            program.box(),
            rowBounds,
            Indices.except(fixed),
            Indices.all(branch.length),
            point);
    double[] start = DefinedStart.interior(part.box(), Vectors.gather(x, part.variables));
    if (start.length == 0 || !new DefinedStart(part).isDefined(start)) {
      Evidence evidence = start.length == 0 ? new Evidence.Newton(start, 0) : Evidence.NONE;
      return new Outcome(Ending.STALLED, part.restore(new Iterate(start, evidence)));
    }
    Task onBranch = new Task(program, this, task.algebra(), task.progress()).through(part);
    return part.restore(
        InteriorPoint.solve(onBranch, new Start(start), factors.select(part.rows, part.variables)));
  }

  private static Iterate crossed(Iterate iterate) {
    return iterate.evidence instanceof Evidence.Newton newton
        ? new Iterate(
            iterate.x,
            iterate.duals,
            new Evidence.Newton(new double[0], newton.predictedDecrease(), true))
        : iterate;
  }

  /** The goal on one branch is what the task's would be if the others had been tried. */
  @Override
  public boolean isMet(Iterate iterate) {
    return task.goal().isMet(crossed(iterate));
  }

  @Override
  public boolean isNearlyMet(Iterate iterate) {
    return task.goal().isNearlyMet(crossed(iterate));
  }
}
