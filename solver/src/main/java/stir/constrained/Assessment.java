package stir.constrained;

import java.util.Arrays;
import stir.api.Status;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Optimality;
import stir.problem.Outcome;

/** The errors at the present point of the augmented Lagrangian, and the best point so far. */
final class Assessment {
  /** Multipliers above this size loosen the test of a subproblem in proportion, as in Ipopt. */
  private static final double PLAIN_MULTIPLIER = 100;

  /** From this size on, a variable's curvature may be lost beside the penalty's. */
  private static final double FAR_OUT = 1e7;

  /** A feasible point lower by this many negligible decreases refutes a near solution. */
  private static final double REFUTING = 1e4;

  final double tolerance;

  /** In the program's own units. */
  double objective;

  double infeasibility;
  double stationarity;

  /** In the units of the slack form: r, then the errors in the subproblem's three conditions. */
  double residual;

  double squaredResidual;
  double dualError;
  double penaltyError;
  double complementarity;

  private final Merit merit;
  private final Optimality optimality;
  private final double[] duals;
  private final double[] rows;
  private final double[] gradient;
  private final double[] reduced;
  private final double[] sizes;
  private final double[] bestX;
  private final double[] bestDuals;
  private double rowCost;
  private double gap;
  private double startObjective = Double.NaN;
  private double bestError = Double.POSITIVE_INFINITY;
  private double bestInfeasibility = Double.POSITIVE_INFINITY;
  private double bestObjective;
  private double markedError = Double.POSITIVE_INFINITY;

  Assessment(Merit merit, Optimality optimality, double tolerance) {
    this.merit = merit;
    this.optimality = optimality;
    this.tolerance = tolerance;
    SlackForm form = merit.form;
    duals = new double[form.rowCount];
    rows = new double[form.rowCount];
    gradient = new double[form.box.size()];
    reduced = new double[form.variableCount];
    sizes = new double[form.variableCount];
    bestX = new double[form.variableCount];
    bestDuals = new double[form.rowCount];
  }

  /** Measures at z, and returns whether the error has halved since that was last reported. */
  boolean assess(double[] z) {
    SlackForm form = merit.form;
    Evaluation at = merit.at(z);
    form.toDuals(merit.y, duals);
    objective = at.objective();
    infeasibility = Optimality.infeasibility(at);
    stationarity = optimality.stationarity(at, duals, reduced, sizes);
    if (Double.isNaN(startObjective)) {
      startObjective = objective;
    }

    form.residual(at.rows, z, rows);
    residual = Vectors.largest(rows);
    squaredResidual = Vectors.dot(rows, rows);
    rowCost = Vectors.dot(merit.y, rows) / form.sigma;
    gap = merit.barrier.gap(z) / form.sigma + Math.max(0, rowCost) + gainFarOut(at);
    penaltyError = 0;
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      penaltyError =
          Math.max(
              penaltyError,
              Math.abs(rows[i] + merit.matrix.delta * (merit.y[i] - merit.lambda[i])));
      sum += Math.abs(merit.y[i]);
    }
    double unit =
        Math.max(
            1,
            Math.max(sum / Math.max(1, rows.length), merit.barrier.meanMultiplier())
                / PLAIN_MULTIPLIER);
    form.lagrangianGradient(at, merit.y, gradient);
    merit.barrier.addMultipliers(gradient);
    dualError = Vectors.largest(gradient) / unit;
    complementarity = merit.barrier.largestProduct(z) / unit;

    return remember(z);
  }

  /** Returns what doubling a huge variable would gain: out there, curvature is lost in rounding. */
  private double gainFarOut(Evaluation at) {
    double gain = 0;
    for (int j = 0; j < reduced.length; j++) {
      if (Math.abs(at.x[j]) > FAR_OUT && Math.abs(reduced[j]) > sizes[j] / FAR_OUT) {
        double distance = at.program.box().distanceDownhill(j, at.x[j], reduced[j]);
        gain = Math.max(gain, Math.abs(reduced[j]) * Math.min(distance, Math.abs(at.x[j])));
      }
    }
    return gain;
  }

  /**
   * Keeps the best point: a near solution, else the lowest feasible one, else the least infeasible.
   */
  private boolean remember(double[] z) {
    double acceptable = Optimality.ACCEPTABLE_FACTOR * tolerance;
    double error =
        Math.max(Math.max(infeasibility, stationarity), gap / optimality.objectiveUnit(objective));
    boolean better;
    if (Math.min(error, bestError) <= acceptable) {
      // A feasible point that is clearly lower shows that the other was no solution.
      boolean lower = objective < bestObjective - REFUTING * negligible();
      better = error < bestError || (infeasibility <= tolerance && lower);
    } else if (Math.max(infeasibility, bestInfeasibility) <= acceptable) {
      better = objective < bestObjective;
    } else {
      better = infeasibility <= bestInfeasibility;
    }
    if (better) {
      bestError = error;
      bestInfeasibility = infeasibility;
      bestObjective = objective;
      Vectors.copyLeading(z, bestX);
      Vectors.copyLeading(duals, bestDuals);
    }
    boolean halved = error < markedError / 2;
    markedError = halved ? error : markedError;
    return halved;
  }

  /** Returns the mu at which the barrier's cost in the objective is within the tolerance. */
  double leastMu(double value) {
    double size = merit.form.sigma * optimality.objectiveUnit(value);
    return 0.1 * tolerance * Math.min(1, size / Math.max(1, merit.barrier.size()));
  }

  /** Returns whether the rows hold, so closely that what is left does not show in the objective. */
  boolean rowsHold() {
    return infeasibility <= tolerance
        && Math.abs(rowCost) <= tolerance * optimality.objectiveUnit(objective) / 2;
  }

  boolean isSolution() {
    return infeasibility <= tolerance
        && stationarity <= tolerance
        && gap <= tolerance * optimality.objectiveUnit(objective);
  }

  /** Returns the decrease in the objective that is too small to pursue. */
  double negligible() {
    return tolerance * optimality.objectiveUnit(objective);
  }

  boolean hasRunAway(double[] z) {
    return objective < -Optimality.HUGE * Math.max(1, Math.abs(startObjective))
        || Vectors.largest(z) > Optimality.HUGE;
  }

  /**
   * Returns whether the objective is far down, with the rows holding as well as they can far out.
   */
  boolean isFeasibleAndLower(double[] z) {
    Evaluation at = merit.at(z);
    for (int i = 0; i < rows.length; i++) {
      double excess = Math.abs(at.program.rowBounds().excess(i, at.rows[i]));
      if (!(excess
          <= Optimality.ACCEPTABLE_FACTOR
              * tolerance
              * Math.max(1, at.jacobian.largestTerm(i, at.x)))) {
        return false;
      }
    }
    return objective < startObjective - optimality.objectiveUnit(0);
  }

  Outcome current(double[] z, Status status) {
    return new Outcome(status, Arrays.copyOf(z, bestX.length), duals.clone());
  }

  Outcome best(Status status) {
    return new Outcome(status, bestX, bestDuals);
  }

  /** Judges the best point once no progress is being made. */
  Outcome verdictAtStandstill(boolean penaltyIsFutile) {
    double acceptable = Optimality.ACCEPTABLE_FACTOR * tolerance;
    if (bestError <= acceptable) {
      return best(Status.ACCEPTABLE);
    }
    return best(
        penaltyIsFutile && bestInfeasibility > acceptable ? Status.INFEASIBLE : Status.STALLED);
  }
}
