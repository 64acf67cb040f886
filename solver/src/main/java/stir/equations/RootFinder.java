package stir.equations;

import java.util.Optional;
import stir.api.Region;
import stir.api.Scaling;
import stir.api.Status;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;
import stir.problem.EquationSystem;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Progress;

/** Runs one method for equations from one start, until it has a root or stops making progress. */
public final class RootFinder {
  /** The ways to run. */
  public enum Tactic {
    /** The semismooth method, or the inexact dogleg where factoring is costly. */
    CHEAPER,
    SEMISMOOTH,
    DOGLEG,
    /**
     * The semismooth method with regularized directions, which turn aside where J is nearly
     * singular.
     */
    REGULARIZED,
    /** The semismooth method, with some Newton steps taken even if they raise the residual. */
    NONMONOTONE
  }

  private static final int NONMONOTONE_STEPS = 20;
  private static final int POLISHING_STEPS = 2;

  /** A run has stalled if this many iterations do not reduce |F| to the share below. */
  private static final int PATIENCE = 20;

  private static final double PROGRESS = 0.9;

  private final EquationSystem system;
  private final LinearAlgebra algebra;
  private final Progress progress;
  private boolean iterated;

  public RootFinder(EquationSystem system, LinearAlgebra algebra, Progress progress) {
    this.system = system;
    this.algebra = algebra;
    this.progress = progress;
  }

  /** Returns whether the last run used the inexact dogleg. */
  public boolean usedDogleg() {
    return iterated;
  }

  /**
   * Runs from a strictly interior start. {@link Status#INFEASIBLE} means that it stalled, or used
   * up its budget of iterations.
   */
  public Outcome run(double[] start, Tactic tactic, int budget) {
    boolean dogleg = tactic == Tactic.DOGLEG;
    Linearization at = new Linearization(system, start);
    Optional<SquareSolver> solver = Optional.empty();
    if (at.jacobian.rowCount() == start.length && tactic != Tactic.REGULARIZED && at.error() > 0) {
      solver = Optional.of(algebra.square(at.jacobian, preference(tactic)));
      dogleg |= tactic == Tactic.CHEAPER && solver.get().usesGmres();
    }
    shape(at, dogleg);
    iterated = dogleg;
    progress.note(
        "Method: "
            + (dogleg ? "inexact dogleg" : "semismooth trust region")
            + variant(tactic)
            + ".");
    try (NewtonDirection newton = new NewtonDirection(at.jacobian, solver, algebra)) {
      RootMethod method =
          dogleg
              ? new InexactDogleg(at, newton)
              : new SemismoothTrustRegion(
                  at, newton, tactic == Tactic.NONMONOTONE ? NONMONOTONE_STEPS : 0);
      return new Outcome(
          iterate(method, tactic == Tactic.NONMONOTONE ? NONMONOTONE_STEPS : 0, budget),
          at.x,
          new double[at.residual.length]);
    }
  }

  private static String variant(Tactic tactic) {
    return tactic == Tactic.REGULARIZED
        ? ", regularized"
        : tactic == Tactic.NONMONOTONE ? ", nonmonotone" : "";
  }

  private static LinearAlgebra.Preference preference(Tactic tactic) {
    return switch (tactic) {
      case DOGLEG -> LinearAlgebra.Preference.ITERATE;
      case SEMISMOOTH -> LinearAlgebra.Preference.FACTOR;
      default -> LinearAlgebra.Preference.CHEAPER;
    };
  }

  private void shape(Linearization at, boolean dogleg) {
    Scaling scaling = progress.options().scaling();
    Region region = progress.options().region();
    at.minimumScaling = scaling == Scaling.AUTO ? !dogleg : scaling == Scaling.MINIMUM;
    at.elliptical = region == Region.AUTO ? !dogleg : region == Region.ELLIPTICAL;
  }

  private Status iterate(RootMethod method, int grace, int budget) {
    Linearization at = method.at;
    double tolerance = progress.options().tolerance();
    double error = at.error();
    double marked = 1;
    int idle = -grace;
    progress.start(Double.NaN, error, Double.NaN);
    for (int count = 0; !(error <= tolerance); count++) {
      Optional<Status> limit = progress.limit();
      if (limit.isPresent()) {
        return limit.get();
      }
      if (count == budget) {
        return Status.INFEASIBLE;
      }
      if (idle++ >= PATIENCE
          || !Double.isFinite(at.norm())
          || Vectors.largest(at.x) > Optimality.HUGE
          || !method.iterate()) {
        return error <= Optimality.ACCEPTABLE_FACTOR * tolerance
            ? Status.ACCEPTABLE
            : Status.INFEASIBLE;
      }
      if (at.error() <= tolerance) {
        method.polish(POLISHING_STEPS);
      }
      error = at.error();
      progress.iterate(Double.NaN, error, Double.NaN, method.length, method.kind);
      if (at.gain() < PROGRESS * marked || count < grace) {
        marked = at.gain();
        idle = 0;
      }
    }
    return Status.SOLVED;
  }
}
