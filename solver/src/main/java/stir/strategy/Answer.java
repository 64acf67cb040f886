package stir.strategy;

import java.util.List;
import stir.api.Result;
import stir.api.Status;
import stir.verify.Numbers;
import stir.verify.SearchRecord;
import stir.verify.Verdict;

/**
 * The end of a solve, in the user's own terms. The arrays are empty if there is no point to give.
 */
public final class Answer implements Result {
  /** AMPL keeps the codes from 470 for a limit without a feasible point. */
  private static final int LIMIT_WITHOUT_POINT = 470;

  public final Status status;

  /** What people are told: the status, and on further lines whatever explains it. */
  public final String message;

  public final int iterations;
  public final double[] x;
  public final double[] duals;

  /** The multipliers of the bounds: the gradient is J' duals plus these. */
  public final double[] reducedCosts;

  /** NaN where there is no such figure. */
  public final double objective;

  public final double infeasibility;
  public final double stationarity;
  public final double complementarity;

  /** The lines of the message that say what to change in the model. */
  public final List<String> advice;

  public final ConflictMembers conflict;

  private final Verdict verdict;

  Answer(Verdict verdict, int iterations) {
    this(verdict, iterations, List.of(), ConflictMembers.NONE);
  }

  private Answer(Verdict verdict, int iterations, List<String> advice, ConflictMembers conflict) {
    this.advice = advice;
    this.conflict = conflict;
    status = verdict.status;
    boolean optimizes = verdict.reducedCosts.length > 0 || !Double.isNaN(verdict.stationarity);
    this.iterations = iterations;
    x = verdict.x;
    duals = verdict.duals;
    reducedCosts = verdict.reducedCosts;
    objective = verdict.objective;
    infeasibility = verdict.infeasibility;
    stationarity = verdict.stationarity;
    complementarity = verdict.complementarity;
    this.verdict = verdict;
    StringBuilder text = new StringBuilder(headline(optimizes));
    text.append('\n').append(Numbers.count(iterations, "iteration"));
    if (optimizes) {
      text.append(", objective ").append(Numbers.general(objective, 12));
    }
    if (duals.length > 0 && !Double.isNaN(infeasibility)) {
      text.append(", infeasibility ").append(Numbers.scientific(infeasibility, 1));
    }
    for (String line : advice) {
      text.append('\n').append(line);
    }
    for (String remark : verdict.remarks) {
      text.append('\n').append(remark);
    }
    message = text.toString();
  }

  private String headline(boolean optimizes) {
    if ((status == Status.INFEASIBLE || status == Status.NO_INTEGER_SOLUTION)
        && conflict.proved()) {
      return "infeasible: the constraints cannot all hold";
    }
    if (status == Status.TIME_LIMIT && verdict.feasible) {
      // Only these very words make JuMP report a time limit and offer the point.
      return "time limit, feasible solution returned";
    }
    return status == Status.SOLVED && !optimizes ? "solution found" : status.description();
  }

  /** Returns whether the point is a minimum or a root, by any of the codes below 200. */
  public boolean isSolution() {
    return verdict.isSolution();
  }

  /** Returns the same answer with a further line in its message. */
  public Answer with(String remark) {
    return new Answer(verdict.with(remark), iterations, advice, conflict);
  }

  /** Returns the same answer with its explanation. */
  public Answer explained(List<String> lines, ConflictMembers members) {
    return new Answer(verdict, iterations, List.copyOf(lines), members);
  }

  /** Returns whether the rows hold to the acceptable tolerance. */
  public boolean isFeasible() {
    return verdict.feasible;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public int code() {
    int limit = status.code() - Status.ITERATION_LIMIT.code();
    boolean stopped = limit >= 0 && status.code() < Status.STALLED.code();
    return stopped && !verdict.feasible ? LIMIT_WITHOUT_POINT + limit : status.code();
  }

  @Override
  public String message() {
    return message;
  }

  @Override
  public int iterations() {
    return iterations;
  }

  @Override
  public double[] x() {
    return x.clone();
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double[] duals() {
    return duals.clone();
  }

  @Override
  public double[] reducedCosts() {
    return reducedCosts.clone();
  }

  @Override
  public double infeasibility() {
    return infeasibility;
  }

  @Override
  public double stationarity() {
    return stationarity;
  }

  @Override
  public double bound() {
    return verdict.bound;
  }

  @Override
  public double gap() {
    return SearchRecord.gap(objective, verdict.bound);
  }

  @Override
  public String toString() {
    return message;
  }
}
