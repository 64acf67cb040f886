package stir.constrained;

import java.util.Arrays;
import stir.box.Interior;
import stir.linear.matrix.SymmetricSolver;
import stir.minimize.Minimizer;
import stir.problem.Ending;
import stir.problem.Evidence;
import stir.problem.Goal;
import stir.problem.Iterate;
import stir.problem.Outcome;
import stir.problem.ProblemScaling;
import stir.problem.ScaledProgram;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.problem.Violation;
import stir.problem.Watcher;

/**
 * Minimizes the rows' squared distances from their bounds, until they are well below a mark. A
 * minimum above that is the evidence for infeasibility.
 *
 * <p>The interior method goes first, on rows that give way. STIR finishes what that leaves, and
 * does all the work for a run that serves another method already.
 */
public final class LeastViolation implements Goal, Watcher {
  /** The share of the mark that is enough. */
  private static final double REDUCTION = 0.1;

  /** After so many iterations that do not halve the violation, a share of 0.9 is enough. */
  private static final int SLOW = 5;

  /** STIR gives up after so many of them. */
  private static final int PATIENCE = 30;

  /** The weight of the violation against the interior method's barrier, as in Ipopt. */
  private static final double WEIGHT = 1e3;

  private final Task task;
  private final ScaledProgram program;
  private final Violation violation;
  private final Watcher outer;
  private double mark;
  private double norm;
  private double halvedAt;
  private int idle;
  private int patience = Integer.MAX_VALUE;

  /**
   * Takes a task, and its program in the units in which the distances are summed.
   *
   * @param outer null, or the watcher of an interior run that serves another method already
   */
  LeastViolation(Task task, ScaledProgram program, Watcher outer) {
    this.outer = outer;
    this.task = task;
    this.program = program;
    violation = new Violation(program);
  }

  /** Minimizes to the end, from a strictly interior point. */
  public static Outcome minimize(Task task, ScalingFactors factors, double[] x) {
    task.progress().note("Method: least squares on the violations.");
    ScaledProgram scaled =
        new ScaledProgram(task.program(), ProblemScaling.atStart(task.program(), x, factors));
    LeastViolation least = new LeastViolation(task, scaled, null);
    return least.restored(least.reduce(scaled.toInterior(x), 0));
  }

  /** Minimizes from a scaled point, which is taken over, until the norm is well below a mark. */
  Outcome reduce(double[] x, double from) {
    mark = from;
    norm = halvedAt = normAt(x);
    if (hasReachedTarget()) {
      return new Outcome(Ending.STOPPED, new Iterate(x));
    }
    if (outer != null || !program.hasCurvature()) {
      return byStir(x);
    }
    Weighted weighted = new Weighted(WEIGHT / norm);
    Task inner = new Task(program, weighted, task.algebra(), task.progress());
    Outcome outcome = new ElasticProgram(program, 0, weighted.weight).solve(inner, x, this);
    if (hasReachedTarget() || outcome.ending() == Ending.CONVERGED || task.progress().isSpent()) {
      return new Outcome(outcome.ending(), weighted.plain(outcome.iterate()));
    }
    patience = PATIENCE;
    idle = 0;
    return byStir(Interior.inside(program.box(), outcome.iterate().x));
  }

  /** Returns the norm of the rows' distances from their bounds at a scaled point. */
  double normAt(double[] x) {
    return Math.sqrt(2 * violation.value(x));
  }

  /** The goal, for a multiple of the violation. */
  private final class Weighted implements Goal {
    private final double weight;

    Weighted(double weight) {
      this.weight = weight;
    }

    Iterate plain(Iterate iterate) {
      return iterate.evidence instanceof Evidence.Newton newton
          ? new Iterate(
              iterate.x, new Evidence.Newton(new double[0], newton.predictedDecrease() / weight))
          : new Iterate(iterate.x);
    }

    @Override
    public boolean isMet(Iterate iterate) {
      return LeastViolation.this.isMet(plain(iterate));
    }

    @Override
    public boolean isNearlyMet(Iterate iterate) {
      return LeastViolation.this.isNearlyMet(plain(iterate));
    }
  }

  private Outcome byStir(double[] x) {
    try (SymmetricSolver solver = violation.newSolver(task.algebra())) {
      return new Minimizer(
              violation, solver, x, Minimizer.Traits.PLAIN, this, this, task.progress())
          .run();
    }
  }

  boolean hasReachedTarget() {
    return norm <= REDUCTION * mark
        || (norm <= 0.9 * mark && idle >= SLOW && Departure.EARLY_RETURN.isOn);
  }

  /** Returns the violation that the run may go on with. */
  double reached() {
    return Math.max(norm, REDUCTION * mark);
  }

  /** Returns the outcome of {@link #reduce} for the task's own program. */
  Outcome restored(Outcome outcome) {
    return new Outcome(outcome.ending(), asEvidence(outcome.iterate()));
  }

  private Iterate asEvidence(Iterate least) {
    Evidence evidence =
        least.evidence instanceof Evidence.Newton newton
            ? new Evidence.LeastViolation(violation, least.x, newton.predictedDecrease())
            : Evidence.NONE;
    return program.restore(new Iterate(least.x, evidence));
  }

  @Override
  public boolean isMet(Iterate iterate) {
    return task.goal().isMet(asEvidence(iterate));
  }

  @Override
  public boolean isNearlyMet(Iterate iterate) {
    return task.goal().isNearlyMet(asEvidence(iterate));
  }

  @Override
  public boolean isEnough(double[] point, double length, String kind) {
    double[] x = Arrays.copyOf(point, program.box().size());
    norm = normAt(x);
    if (outer == null) {
      program.report(x, length, "restoration", task);
    } else if (outer.isEnough(program.restore(new Iterate(x)).x, length, kind)) {
      return true;
    }
    if (norm < halvedAt / 2) {
      halvedAt = norm;
      idle = 0;
    }
    idle++;
    return hasReachedTarget() || idle > patience;
  }
}
