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
import stir.problem.ScaledProgram;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.problem.Units;
import stir.problem.Violation;
import stir.problem.Watcher;

/**
 * Minimizes the rows' squared distances from their bounds, until they are below a target. A minimum
 * above the target is the evidence for infeasibility.
 *
 * <p>STIR goes first: it stays near its start, and follows negative curvature. Where many bounds
 * and inequalities cut its steps short, the interior method takes over.
 */
public final class LeastViolation implements Goal, Watcher {
  /** STIR gives way after this many iterations that do not halve the violation. */
  private static final int PATIENCE = 10;

  /** The weight of the violation against the interior method's barrier, as in Ipopt. */
  private static final double WEIGHT = 1e3;

  private final Task task;
  private final ScaledProgram program;
  private final Violation violation;
  private final Watcher outer;
  private double target;
  private double norm;
  private double marked;
  private int idle;
  private int patience;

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
        new ScaledProgram(task.program(), Units.atStart(task.program(), x, factors));
    LeastViolation least = new LeastViolation(task, scaled, null);
    return least.restored(least.reduce(scaled.toInterior(x), 0));
  }

  /** Minimizes from a scaled point, which is taken over, until the norm is at most a target. */
  Outcome reduce(double[] x, double goal) {
    target = goal;
    norm = Math.sqrt(2 * violation.value(x));
    if (hasReachedTarget()) {
      return new Outcome(Ending.STOPPED, new Iterate(x));
    }
    boolean twoWays = outer == null && program.hasCurvature();
    Outcome outcome = byStir(x, twoWays ? PATIENCE : Integer.MAX_VALUE);
    if (!twoWays || isOver(outcome)) {
      return outcome;
    }
    patience = Integer.MAX_VALUE;
    Weighted weighted = new Weighted(WEIGHT / Math.min(1, norm));
    Task inner = new Task(program, weighted, task.algebra(), task.progress());
    outcome = new ElasticProgram(program, 0, weighted.weight).solve(inner, inside(outcome), this);
    return isOver(outcome)
        ? new Outcome(outcome.ending(), weighted.plain(outcome.iterate()))
        : byStir(inside(outcome), 3 * PATIENCE);
  }

  /** The goal, for a multiple of the violation. */
  private final class Weighted implements Goal {
    private final double weight;

    Weighted(double weight) {
      this.weight = weight;
    }

    Iterate plain(Iterate iterate) {
      return iterate.evidence instanceof Evidence.Newton newton
          ? new Iterate(iterate.x, new Evidence.Newton(new double[0], newton.promise() / weight))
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

  private double[] inside(Outcome outcome) {
    return Interior.inside(program.box(), outcome.iterate().x);
  }

  private boolean isOver(Outcome outcome) {
    return hasReachedTarget() || outcome.ending() == Ending.CONVERGED || task.progress().isSpent();
  }

  private Outcome byStir(double[] x, int iterations) {
    patience = iterations;
    marked = norm;
    idle = 0;
    try (SymmetricSolver solver = violation.newSolver(task.algebra())) {
      return new Minimizer(
              violation, solver, x, Minimizer.Traits.PLAIN, this, this, task.progress())
          .run();
    }
  }

  boolean hasReachedTarget() {
    return norm <= target;
  }

  /** Returns the outcome of {@link #reduce} for the task's own program. */
  Outcome restored(Outcome outcome) {
    return new Outcome(outcome.ending(), asEvidence(outcome.iterate()));
  }

  private Iterate asEvidence(Iterate least) {
    Evidence evidence =
        least.evidence instanceof Evidence.Newton newton
            ? new Evidence.LeastViolation(violation, least.x, newton.promise())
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
    norm = Math.sqrt(2 * violation.value(x));
    if (outer == null) {
      program.report(x, length, "restoration", task.progress());
    } else if (outer.isEnough(program.restore(new Iterate(x)).x, length, kind)) {
      return true;
    }
    if (norm < marked / 2) {
      marked = norm;
      idle = 0;
    }
    return hasReachedTarget() || ++idle > patience;
  }
}
