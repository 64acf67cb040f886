package stir.verify;

import java.util.Optional;
import stir.api.Status;
import stir.problem.Limit;

/**
 * How branch and bound has ended, and the claim that this supports.
 *
 * @param incumbent the best feasible point, or null
 * @param bound what is proved, in the user's sense; NaN if nothing
 * @param undecided the nodes that may hide a better point
 * @param obstacle why the nodes' solutions prove nothing; empty if they do
 */
public record SearchRecord(
    Verdict incumbent,
    Check check,
    double bound,
    long nodes,
    int undecided,
    String obstacle,
    Optional<Limit> limit) {

  /** What the incumbent is, for the model with its discrete variables fixed. */
  public enum Check {
    SOLUTION,
    /** A solution once the variables that the rows leave no choice are fixed too. */
    WITHOUT_MULTIPLIERS,
    FEASIBLE
  }

  /** Returns the distance of a bound from an objective, relative to that. */
  public static double gap(double objective, double bound) {
    return objective == bound ? 0 : Math.abs(objective - bound) / Math.abs(objective);
  }

  /** Returns the verdict on a model whose relaxation is unbounded. */
  public static Verdict unboundedRelaxation() {
    return pointless(Status.UNBOUNDED_RELAXATION)
        .with(
            "the model appears to be unbounded or infeasible; relax_integrality=1 names the variables");
  }

  private static Verdict pointless(Status status) {
    return Verdict.unexamined(status, new double[0], 0);
  }

  public Verdict verdict() {
    Verdict verdict = incumbent == null ? withoutPoint() : withPoint();
    String line = Numbers.count(nodes, "node");
    if (Double.isFinite(bound)) {
      verdict = verdict.withBound(bound);
      line += ", bound " + Numbers.general(bound, 12) + (incumbent == null ? "" : describeGap());
    }
    verdict = verdict.with(line);
    if (undecided > 0) {
      verdict =
          verdict.with(
              "there is no proof, since "
                  + Numbers.count(undecided, "node")
                  + " could not be solved");
    }
    if (!obstacle.isEmpty()) {
      verdict = verdict.with("there is no proof, since " + obstacle);
    }
    return verdict;
  }

  /** Beside an objective near zero, the relative gap says nothing. */
  private String describeGap() {
    double gap = gap(incumbent.objective, bound);
    return gap <= 1
        ? ", gap " + Numbers.scientific(gap, 1)
        : ", absolute gap " + Numbers.scientific(Math.abs(incumbent.objective - bound), 1);
  }

  /** Returns the verdict on a search that a limit has ended before it had a point. */
  public static Verdict withoutPoint(Limit limit) {
    return Verifier.stopped(pointless(Status.STALLED), limit)
        .with("no point that satisfies all conditions has been found");
  }

  private Verdict withoutPoint() {
    if (limit.isPresent()) {
      return withoutPoint(limit.get());
    }
    return pointless(
        undecided > 0
            ? Status.STALLED
            : obstacle.isEmpty() ? Status.NO_INTEGER_SOLUTION : Status.INFEASIBLE);
  }

  private Verdict withPoint() {
    if (limit.isPresent()) {
      return Verifier.stopped(incumbent, limit.get());
    }
    if (check == Check.FEASIBLE) {
      return incumbent
          .as(Status.INCOMPLETE_SEARCH)
          .with("the point is feasible, but is not verified as a minimum for its integers");
    }
    if (undecided > 0) {
      return incumbent.as(Status.INCOMPLETE_SEARCH);
    }
    if (check == Check.WITHOUT_MULTIPLIERS) {
      return incumbent
          .as(Status.MISSING_MULTIPLIERS)
          .with(
              "the multipliers are those with the variables fixed that the constraints leave no choice");
    }
    // A qualified solution keeps its own code.
    return obstacle.isEmpty() || !incumbent.status.isSuccess()
        ? incumbent
        : incumbent.as(Status.BEST_FOUND);
  }
}
