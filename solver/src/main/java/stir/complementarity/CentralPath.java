package stir.complementarity;

import java.util.Arrays;
import stir.box.Barrier;
import stir.box.Box;
import stir.box.Interior;
import stir.equations.RowSystem;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;
import stir.problem.Ending;
import stir.problem.EquationSystem;
import stir.problem.Evaluation;
import stir.problem.Iterate;
import stir.problem.IterativeMethod;
import stir.problem.Outcome;
import stir.problem.Task;

/**
 * Approaches the solution of a square complementarity problem along the central path, by Mehrotra's
 * predictor-corrector method: F = zl - zu, with each multiplier times its distance equal to mu.
 *
 * <p>For a monotone problem that path leads to a solution, in a number of steps that hardly depends
 * on its size or its units. The semismooth method then makes the complementarity exact.
 */
public final class CentralPath extends IterativeMethod {
  /** The path is given up if this many iterations do not reduce the error to the share below. */
  private static final int PATIENCE = 15;

  private static final double PROGRESS = 0.9;

  /**
   * An early step that the bounds cut to less than this share shows that the start is too small.
   */
  private static final double BLOCKED = 0.1;

  private static final int MAX_WIDENINGS = 8;

  private static final double FRACTION_TO_BOUNDARY = 0.99;
  private static final double PLAIN_CENTRING = 0.3;

  /**
   * The path ends at this scaled error, since small units can put any point within the tolerance.
   */
  private static final double CLOSE = 1e-12;

  /** For iterative solvers: steps begin rough, and each that makes no progress tightens them. */
  private static final double ROUGH = 1e-2;

  private static final double TIGHTENING = 1e-2;
  private static final double ACCURATE = 1e-6;

  /** A predictor may be this much rougher. */
  private static final double PREDICTOR_SLACK = 10;

  private static final int MAX_HALVINGS = 10;

  private final RowSystem rows;
  private final Pairs pairs;
  private final LinearAlgebra algebra;
  private final Box box;
  private final Barrier barrier;
  private final PairJacobian jacobian;
  private final double[] x;
  private final double[] trial;
  private final double[] residual;
  private final double[] rhs;
  private final double[] step;
  private final double[] byVariable;
  private final double[] changes;
  private final double[] targets;
  private int widenings;
  private double widenedImbalance;
  private double marked = Double.POSITIVE_INFINITY;

  /** Prepares to start near a strictly interior point. */
  public CentralPath(Task task, Pairs pairs, double[] start) {
    super(task.progress());
    this.pairs = pairs;
    algebra = task.algebra();
    box = task.program().box();
    rows = pairs.asEquations(task.program());
    jacobian = new PairJacobian(rows.jacobian(), pairs);
    x = start.clone();
    trial = new double[x.length];
    residual = new double[x.length];
    rhs = new double[x.length];
    step = new double[x.length];
    byVariable = new double[x.length];
    Box paired = Box.free(x.length);
    for (int i : pairs.rows()) {
      int j = pairs.variables[i];
      paired.lower[j] = pairs.bounds.lower[i];
      paired.upper[j] = pairs.bounds.upper[i];
      x[j] = Interior.pushed(box, j, x[j], Evaluation.MARGIN);
    }
    barrier = new Barrier(paired);
    changes = new double[barrier.size()];
    targets = new double[barrier.size()];
  }

  @Override
  protected Outcome iterate() {
    progress.note("Method: central path.");
    linearize(EquationSystem.Rescale.ALWAYS);
    start();
    widenedImbalance = imbalance(residual, 0);
    fillJacobian();
    try (SquareSolver solver = algebra.square(jacobian.matrix, LinearAlgebra.Preference.CHEAPER)) {
      double accuracy = ROUGH;
      for (int idle = 0; idle < PATIENCE; idle++) {
        if (progress.isSpent()) {
          return ended(Ending.STOPPED);
        }
        accuracy = idle == 0 ? accuracy : Math.max(ACCURATE, TIGHTENING * accuracy);
        double length = advance(solver, accuracy);
        if (!(length > 0)) {
          break;
        }
        fillJacobian();
        double error = pairs.error(rows, x);
        progress.iterate(Double.NaN, error, Double.NaN, length * Vectors.norm(step), "central");
        double measure = imbalance(residual, 0) + barrier.meanProduct();
        if (error <= progress.options().tolerance() && measure <= CLOSE) {
          break;
        }
        if (measure < PROGRESS * marked) {
          marked = measure;
          idle = -1;
        }
      }
    }
    return ended(Ending.STALLED);
  }

  @Override
  protected Iterate current() {
    return new Iterate(x);
  }

  /** Gives the multipliers the size of the residual. */
  private void start() {
    double typical = Vectors.norm(residual) / Math.sqrt(residual.length);
    Arrays.fill(byVariable, 0);
    for (int i : pairs.rows()) {
      byVariable[pairs.variables[i]] = residual[i];
    }
    for (int k = 0; k < barrier.size(); k++) {
      barrier.multipliers[k] = Math.max(0, barrier.move(k, byVariable)) + typical;
    }
  }

  /**
   * The path is short only from a start at least as large as the solution. While the Newton step is
   * blocked, its size is the best guess of that, as in Mehrotra's start.
   */
  private double widen() {
    double distance = 0;
    double multiplier = 0;
    for (int k = 0; k < barrier.size(); k++) {
      distance += Math.abs(barrier.move(k, step)) / barrier.size();
      multiplier += Math.abs(changes[k]) / barrier.size();
    }
    Vectors.copy(x, trial);
    for (int k = 0; k < barrier.size(); k++) {
      int j = barrier.owners[k];
      double wanted = Math.min(distance + Math.abs(step[j]), (box.upper[j] - box.lower[j]) / 4);
      trial[j] =
          barrier.distances[k] < wanted
              ? Interior.inside(box, j, barrier.bound(k) + barrier.sides[k] * wanted)
              : trial[j];
      barrier.multipliers[k] += multiplier;
    }
    rows.residual(trial, rhs);
    if (Vectors.isFinite(rhs)) {
      Vectors.copy(trial, x);
    }
    linearize(EquationSystem.Rescale.NEVER);
    widenedImbalance = imbalance(residual, 0);
    marked = Double.POSITIVE_INFINITY;
    return 1;
  }

  /** The multipliers are in the units of the scaled rows, so those keep their first scaling. */
  private void linearize(EquationSystem.Rescale rescale) {
    barrier.moveTo(x);
    rows.linearize(x, rescale, residual);
    orient(residual);
  }

  private void orient(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= Math.signum(pairs.factors[i]);
    }
  }

  private double ofRow(int i) {
    return pairs.variables[i] < 0 ? 0 : byVariable[pairs.variables[i]];
  }

  private void fillJacobian() {
    Arrays.fill(byVariable, 0);
    barrier.addCurvature(byVariable);
    for (int i = 0; i < rhs.length; i++) {
      jacobian.setRow(i, Math.signum(pairs.factors[i]), ofRow(i));
    }
  }

  /**
   * Returns the root mean square of F - zl + zu, for the multipliers after a step of this length.
   */
  private double imbalance(double[] values, double length) {
    Arrays.fill(byVariable, 0);
    for (int k = 0; k < barrier.size(); k++) {
      byVariable[barrier.owners[k]] +=
          barrier.sides[k] * (barrier.multipliers[k] + length * changes[k]);
    }
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += (values[i] - ofRow(i)) * (values[i] - ofRow(i));
    }
    return Math.sqrt(sum / values.length);
  }

  /** Takes one predictor and one corrector step, and returns its length; 0 if there is none. */
  private double advance(SquareSolver solver, double accuracy) {
    Arrays.fill(targets, 0);
    if (!solver.factor() || !solve(solver, PREDICTOR_SLACK * accuracy)) {
      return 0;
    }
    double mu = barrier.meanProduct();
    double predicted = reach(1);

    double centring = Math.pow(meanProductAfter(predicted) / mu, 3);
    barrier.correctedTargets(
        Math.min(1, centring) * mu, step, changes, predicted < 0.1 ? predicted : 1, targets);
    if (!solve(solver, accuracy)) {
      return 0;
    }
    double before = imbalance(residual, 0);
    double length = reach(FRACTION_TO_BOUNDARY);
    if (length < BLOCKED && before > widenedImbalance / 2 && widenings++ < MAX_WIDENINGS) {
      Arrays.fill(targets, 0);
      return solve(solver, accuracy) ? widen() : 0;
    }
    if (before < mu && meanProductAfter(length) > mu) {
      // The corrector can make the iteration cycle; a plain centring step cannot.
      Arrays.fill(targets, PLAIN_CENTRING * mu);
      if (!solve(solver, accuracy)) {
        return 0;
      }
      length = reach(FRACTION_TO_BOUNDARY);
      for (int k = 0; k < MAX_HALVINGS && meanProductAfter(length) > (1 - length / 4) * mu; k++) {
        length /= 2;
      }
    }
    for (int k = 0; k < MAX_HALVINGS; k++, length /= 2) {
      Interior.project(box, x, length, step, FRACTION_TO_BOUNDARY, trial);
      Interior.move(box, x, trial, trial);
      rows.residual(trial, rhs);
      orient(rhs);
      if (imbalance(rhs, length) <= Math.max(before, Math.sqrt(mu))) {
        Vectors.copy(trial, x);
        Vectors.add(length, changes, barrier.multipliers);
        linearize(EquationSystem.Rescale.NEVER);
        return length;
      }
    }
    return 0;
  }

  private double meanProductAfter(double length) {
    return barrier.meanProduct(length, step, changes);
  }

  private double reach(double fraction) {
    return Math.min(barrier.stepLength(step, fraction), barrier.dualLength(changes, fraction));
  }

  /** Finds the Newton step that aims each product of multiplier and distance at its target. */
  private boolean solve(SquareSolver solver, double wanted) {
    Arrays.fill(byVariable, 0);
    barrier.addBarrierTerms(targets, byVariable);
    for (int i = 0; i < rhs.length; i++) {
      rhs[i] = ofRow(i) - residual[i];
    }
    boolean solved = solver.solve(rhs, step, wanted);
    barrier.multiplierChanges(targets, step, changes);
    return solved;
  }
}
