package stir.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stir.api.Region;
import stir.api.Scaling;
import stir.box.Snap;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;
import stir.problem.Ending;
import stir.problem.EquationSystem;
import stir.problem.Evidence;
import stir.problem.Iterate;
import stir.problem.IterativeMethod;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Task;

/** Runs one method for equations from one start, until it has a root or stops making progress. */
public final class RootFinder extends IterativeMethod {
  /** The ways to run. */
  public enum Tactic {
    /** Damped Newton steps, judged by the next Newton correction and not by the residual. */
    NEWTON,
    /** The semismooth method, or the inexact dogleg where factoring is costly. */
    CHEAPER,
    /** The same, but the semismooth method ends at the first Newton step that fails. */
    FULL_STEPS,
    SEMISMOOTH,
    DOGLEG,
    /** The semismooth method with regularized directions, which turn aside where J is singular. */
    REGULARIZED
  }

  private static final int POLISHING_STEPS = 2;

  /** A run has stalled if this many iterations do not reduce |F| to the share below. */
  private static final int PATIENCE = 20;

  private static final double PROGRESS = 0.9;

  /** With more than this share of the first residual left, and of x, no tolerance makes a root. */
  private static final double FAR = 1e-3;

  private final EquationSystem system;
  private final Task task;
  private final Tactic tactic;
  private final Linearization at;
  private Iterate nearlyMet;

  /** Prepares to run from a strictly interior start. */
  public RootFinder(EquationSystem system, Task task, double[] start, Tactic tactic) {
    super(task.progress());
    this.system = system;
    this.task = task;
    this.tactic = tactic;
    at = new Linearization(system, start);
  }

  @Override
  protected Outcome iterate() {
    Optional<SquareSolver> solver = Optional.empty();
    if (at.jacobian.rowCount() == at.x.length && tactic != Tactic.REGULARIZED && at.norm() > 0) {
      solver = Optional.of(task.algebra().square(at.jacobian, preference()));
    }
    try (NewtonDirection newton = new NewtonDirection(at.jacobian, solver, task.algebra())) {
      boolean inexact =
          preference() == LinearAlgebra.Preference.CHEAPER
              && solver.isPresent()
              && solver.get().usesGmres();
      return iterate(method(newton, inexact || tactic == Tactic.DOGLEG));
    }
  }

  private LinearAlgebra.Preference preference() {
    return switch (tactic) {
      case DOGLEG -> LinearAlgebra.Preference.ITERATE;
      case SEMISMOOTH -> LinearAlgebra.Preference.FACTOR;
      default -> LinearAlgebra.Preference.CHEAPER;
    };
  }

  private RootMethod method(NewtonDirection newton, boolean dogleg) {
    Scaling scaling = progress.options().scaling();
    Region region = progress.options().region();
    at.minimumScaling = scaling == Scaling.AUTO ? !dogleg : scaling == Scaling.MINIMUM;
    at.elliptical = region == Region.AUTO ? !dogleg : region == Region.ELLIPTICAL;
    if (dogleg) {
      progress.note("Method: inexact dogleg.");
      return new InexactDogleg(at, newton);
    }
    if (tactic == Tactic.NEWTON) {
      progress.note("Method: damped Newton.");
      return new DampedNewton(at, newton);
    }
    progress.note(
        "Method: semismooth trust region"
            + (tactic == Tactic.REGULARIZED ? ", regularized." : "."));
    return new SemismoothTrustRegion(at, newton, tactic != Tactic.FULL_STEPS);
  }

  private Outcome iterate(RootMethod method) {
    double tolerance = progress.options().tolerance();
    double marked = 1;
    int idle = 0;
    progress.start(Double.NaN, system.error(), Double.NaN);
    Optional<Iterate> root = isNear(tolerance) ? offer(method) : Optional.empty();
    while (root.isEmpty()) {
      if (progress.isSpent()) {
        return ended(Ending.STOPPED);
      }
      if (!Double.isFinite(at.norm()) || Vectors.largest(at.x) > Optimality.HUGE) {
        return ended(Ending.DIVERGED);
      }
      if (idle++ >= PATIENCE || !method.iterate()) {
        root = isFar() ? root : offer(method);
        if (root.isEmpty()) {
          return ended(Ending.STALLED);
        }
        break;
      }
      boolean near = isNear(tolerance);
      if (near) {
        method.polish(POLISHING_STEPS);
      }
      double error = system.error();
      progress.visits.offer(task, at.x, Double.NaN, error);
      progress.iterate(Double.NaN, error, Double.NaN, method.length, method.kind);
      root = near ? offer(method) : root;
      // Towards an asymptote the residual falls for ever.
      if (at.gain() < PROGRESS * marked && system.error() > tolerance * tolerance) {
        marked = at.gain();
        idle = 0;
      }
    }
    return new Outcome(Ending.CONVERGED, root.get());
  }

  private boolean isFar() {
    return at.gain() > FAR
        && Vectors.largest(at.residual) > FAR * Math.max(1, Vectors.largest(at.x));
  }

  private boolean isNear(double tolerance) {
    return system.error() <= tolerance || at.norm() <= at.noise();
  }

  /**
   * Offers the point with its held variables on their bounds, the point itself, and the limit of a
   * convergence that is only linear.
   */
  private Optional<Iterate> offer(RootMethod method) {
    double[] correction = method.correction();
    double[] held = system.onBounds(at.x.clone());
    List<double[]> points =
        List.of(
            Snap.toBounds(at.box, held, correction), held, Snap.toLimits(at.box, at.x, correction));
    for (int k = 0; k < points.size(); k++) {
      double[] x = points.get(k);
      if (k > 0 && Arrays.equals(x, points.get(k - 1))) {
        continue;
      }
      double[] left = new double[x.length];
      for (int j = 0; j < x.length; j++) {
        left[j] = x[j] == at.x[j] ? correction[j] : 0;
      }
      Iterate candidate = new Iterate(x, new Evidence.Newton(left, 0));
      if (task.goal().isMet(candidate)) {
        return Optional.of(candidate);
      }
      if (task.goal().isNearlyMet(candidate)) {
        nearlyMet = candidate;
      }
    }
    return Optional.empty();
  }

  @Override
  protected Iterate current() {
    return nearlyMet != null ? nearlyMet : new Iterate(at.x);
  }
}
