package stir.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stir.api.Status;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.Vectors;
import stir.presolve.Presolve;
import stir.presolve.Restriction;
import stir.problem.Evidence;
import stir.problem.Goal;
import stir.problem.Iterate;
import stir.problem.Limit;
import stir.problem.Model;

/**
 * The only source of a {@link Status}. It takes the iterates of what presolve leaves, and judges
 * them on the model as the user wrote it: nothing that a reformulation or a scaling did is trusted.
 */
public final class Verifier implements Goal {

  private static final int VARIABLES_NAMED = 5;

  private final Model model;
  private final Presolve presolve;
  private final Accuracy strict;
  private final Accuracy acceptable;

  /** The last point that was examined, since the final verdict is usually about it. */
  private Examination last;

  private Iterate lastIterate;

  public Verifier(Model model, Presolve presolve, double tol, Tolerances others) {
    this.model = model;
    this.presolve = presolve;
    strict = others.strict(tol);
    acceptable = others.acceptable(tol);
  }

  private Examination examine(Iterate iterate) {
    if (last == null
        || !(isSame(lastIterate.evidence, iterate.evidence)
            && Arrays.equals(lastIterate.x, iterate.x)
            && Arrays.equals(lastIterate.duals, iterate.duals))) {
      last = null;
      lastIterate = iterate;
      last = new Examination(model, presolve, presolve.restriction().restore(iterate));
    }
    return last;
  }

  private static boolean isSame(Evidence a, Evidence b) {
    return a instanceof Evidence.Newton first
        && b instanceof Evidence.Newton second
        && first.predictedDecrease() == second.predictedDecrease()
        && first.crossed() == second.crossed()
        && Arrays.equals(first.correction(), second.correction());
  }

  @Override
  public boolean isMet(Iterate iterate) {
    Examination point = examine(iterate);
    return point.isSolution(strict)
        || point.isKink(strict)
        || point.isInfeasible(strict, acceptable);
  }

  @Override
  public boolean isNearlyMet(Iterate iterate) {
    return statusOf(examine(iterate)) != Status.STALLED;
  }

  /** Returns the strongest claim that a point and its evidence support; without any, a stall. */
  public Verdict judge(Iterate iterate) {
    Examination point = examine(iterate);
    Verdict verdict = new Verdict(statusOf(point), point, acceptable);
    if (!verdict.tolerated || !verdict.isSolution()) {
      return verdict;
    }
    int row = point.rows.worstTolerated(acceptable);
    int blocking = point.rows.blockingVariable(strict);
    verdict =
        verdict.with(
            "constraint "
                + model.rowName(row)
                + " is violated by "
                + Numbers.general(point.rows.violation(row), 3)
                + ", which is within the acceptable tolerance but not small against its terms");
    return blocking < 0
        ? verdict
        : verdict.with(
            "the constraints would hold better with "
                + model.variableName(blocking)
                + " just beyond its bound of "
                + Numbers.general(point.at.x[blocking], 6));
  }

  /**
   * Returns a point, with the same duals, that shows a claimed minimum to be none. A quadratic that
   * has stalled is treated alike, since rounding is the cause. This takes a factorization, so it is
   * for the end of a stage.
   */
  public Optional<Iterate> refute(Verdict claim, LinearAlgebra algebra) {
    Restriction program = presolve.restriction();
    boolean stalledFit =
        claim.status == Status.STALLED && model.isQuadratic() && program.rows.length == 0;
    if (!(claim.isSolution() || stalledFit)
        || claim.status == Status.KINK
        || !model.hasObjective()
        || program.variables.length == 0
        || !(claim.isRounded() || DescentCheck.applies(model, program))) {
      return Optional.empty();
    }
    double[] duals = Vectors.gather(claim.duals, program.rows);
    Vectors.scale(model.sense(), duals, duals);
    double[] x = Vectors.gather(claim.x, program.variables);
    Optional<double[]> lower =
        new DescentCheck(model, presolve, acceptable, x, duals)
            .lowerPoint(claim.isRounded() || stalledFit, algebra);
    return lower.isPresent()
        ? Optional.of(new Iterate(lower.get(), duals, Evidence.NONE))
        : Optional.empty();
  }

  private Status statusOf(Examination point) {
    boolean solved = point.isSolution(strict);
    if (solved || point.isSolution(acceptable)) {
      return point.lacksMultipliers
          ? Status.MISSING_MULTIPLIERS
          : solved ? Status.SOLVED : Status.ACCEPTABLE;
    }
    if (point.isSolutionButForRounding(acceptable)
        && point.minimum().holdsButForRounding(acceptable)) {
      return Status.ROUNDING;
    }
    if (point.isKink(acceptable)) {
      return Status.KINK;
    }
    return point.isInfeasible(acceptable, acceptable) ? Status.INFEASIBLE : Status.STALLED;
  }

  /**
   * Returns the verdict on a feasible point if another shows the objective to be unbounded. Far
   * out, rounding hides a violation, so both are needed.
   */
  public Optional<Verdict> judgeRay(Verdict feasible, Iterate far) {
    if (!feasible.feasible || !model.hasObjective()) {
      return Optional.empty();
    }
    Examination point = examine(far);
    if (!showsRay(feasible, point)) {
      double[] straight = RayCheck.straightened(presolve.box(), feasible.x, point.at.x);
      point =
          new Examination(
              model,
              presolve,
              new Iterate(RayCheck.extended(model, presolve.box(), feasible.x, straight)));
      if (!showsRay(feasible, point)) {
        return Optional.empty();
      }
    }
    List<String> moves = new ArrayList<>();
    double[] x = point.at.x;
    double longest = 0;
    for (int j = 0; j < x.length; j++) {
      longest = Math.max(longest, Math.abs(x[j] - feasible.x[j]));
    }
    for (int j = 0; j < x.length && moves.size() < VARIABLES_NAMED; j++) {
      if (Math.abs(x[j] - feasible.x[j]) >= Probe.SHARE * longest) {
        moves.add(model.variableName(j) + " = " + Numbers.general(x[j], 3));
      }
    }
    return Optional.of(
        feasible
            .as(Status.UNBOUNDED)
            .with(
                "from this feasible point it reaches "
                    + Numbers.general(model.sense() * point.at.objective(), 3)
                    + " at "
                    + String.join(", ", moves)));
  }

  private boolean showsRay(Verdict feasible, Examination far) {
    return far.rows.holdRelatively(strict.absolute())
        && RayCheck.holds(model, presolve.box(), feasible.x, far.at.x);
  }

  /** Returns the verdict on the best point of a solve that a limit has ended. */
  public static Verdict stopped(Verdict best, Limit limit) {
    return best.as(
        switch (limit) {
          case ITERATIONS -> Status.ITERATION_LIMIT;
          case NODES -> Status.NODE_LIMIT;
          case TIME -> Status.TIME_LIMIT;
          case INTERRUPTION -> Status.INTERRUPTED;
          case MEMORY -> Status.OUT_OF_MEMORY;
          case FACTORIZATION -> Status.UNSUPPORTED;
        });
  }

  /** Returns the verdict on a model whose bounds contradict each other, with its start. */
  public Verdict crossed(String contradiction) {
    double[] x = model.box().clamp(model.start());
    Vectors.dropUndefined(x);
    return atStart(Status.CROSSED_BOUNDS, x, contradiction);
  }

  /** Returns the verdict on a model that is undefined at its start and around it. */
  public Verdict undefined(String cause) {
    return atStart(Status.UNDEFINED, presolve.box().clamp(model.start()), cause);
  }

  /** Returns the verdict on a model that the method asked for cannot take. */
  public Verdict unsupported(String cause) {
    return atStart(Status.UNSUPPORTED, presolve.box().clamp(model.start()), cause);
  }

  private Verdict atStart(Status status, double[] x, String cause) {
    return Verdict.unexamined(status, x, model.rowBounds().size()).with(cause);
  }

  /** Returns the verdict on a file that asks for something that stir does not do. */
  public static Verdict refused(String cause) {
    return Verdict.unexamined(Status.UNSUPPORTED, new double[0], 0).with(cause);
  }

  /** Returns the verdict on a solve that ran out of memory before it had examined any point. */
  public static Verdict outOfMemory(double[] start, int rowCount) {
    return Verdict.unexamined(Status.OUT_OF_MEMORY, start, rowCount);
  }
}
