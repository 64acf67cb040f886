package stir.complementarity;

import java.util.Arrays;
import stir.box.Interior;
import stir.equations.RowSystem;
import stir.linear.LinearAlgebra;
import stir.linear.matrix.SquareSolver;
import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.EquationSystem;
import stir.problem.Optimality;
import stir.problem.Program;
import stir.problem.Progress;

/**
 * Approaches the solution of a square complementarity problem along the central path, by Mehrotra's
 * predictor-corrector method: F = zl - zu, with each multiplier times its distance equal to mu.
 *
 * <p>Newton's method on phi moves the edge of a contact region by one cell per iteration, so it
 * slows down as a grid is refined. The central path does not. Nothing safeguards it on a problem
 * that is not monotone, so it only supplies a start for the semismooth method.
 */
public final class CentralPath {
  private static final int MAX_ITERATIONS = 100;

  /** Iterations without halving the residual or mu, after which the path is given up. */
  private static final int PATIENCE = 10;

  private static final double MARGIN = 1e-2;
  private static final double FRACTION_TO_BOUNDARY = 0.99;
  private static final double ACCURACY = 1e-6;

  private final RowSystem rows;
  private final Pairs pairs;
  private final Box box;
  private final PairJacobian jacobian;
  private final double[] x;
  private final double[] residual;
  private final double[] rhs;
  private final double[] step;

  /**
   * For each finite bound of a pair: its row, +1 for a lower or -1 for an upper one, its
   * multiplier.
   */
  private final int[] owners;

  private final double[] sides;
  private final double[] multipliers;
  private final double[] changes;
  private final double[] targets;

  /** Prepares to start near a strictly interior point. */
  public CentralPath(Program program, Pairs pairs, double[] start) {
    this.pairs = pairs;
    box = program.box();
    rows = pairs.asEquations(program);
    jacobian = new PairJacobian(rows.jacobian(), pairs);
    x = start.clone();
    residual = new double[x.length];
    rhs = new double[x.length];
    step = new double[x.length];
    int[] rowOf = new int[2 * x.length];
    double[] sideOf = new double[rowOf.length];
    int count = 0;
    for (int i : pairs.rows()) {
      int j = pairs.variables[i];
      x[j] = Interior.pushed(box, j, x[j], MARGIN);
      for (int side = 1; side >= -1; side -= 2) {
        if (box.distanceDownhill(j, x[j], side) < Optimality.HUGE) {
          rowOf[count] = i;
          sideOf[count++] = side;
        }
      }
    }
    owners = Arrays.copyOf(rowOf, count);
    sides = Arrays.copyOf(sideOf, count);
    multipliers = new double[count];
    changes = new double[count];
    targets = new double[count];
  }

  /** Follows the path as far as it leads, and returns the point that it got to. */
  public double[] follow(LinearAlgebra algebra, Progress progress) {
    progress.note("Method: central path, for a better start.");
    linearize(true);
    double typical = Vectors.norm(residual) / Math.sqrt(residual.length);
    for (int k = 0; k < owners.length; k++) {
      multipliers[k] = Math.max(0, sides[k] * residual[owners[k]]) + typical;
    }
    fillJacobian();
    try (SquareSolver solver = algebra.square(jacobian.matrix, LinearAlgebra.Preference.CHEAPER)) {
      double marked = Double.POSITIVE_INFINITY;
      for (int count = 0, idle = 0;
          count < MAX_ITERATIONS && idle < PATIENCE && progress.limit().isEmpty();
          count++) {
        double length = advance(solver);
        if (!(length > 0)) {
          break;
        }
        linearize(false);
        fillJacobian();
        double error = pairs.error(rows, x);
        progress.iterate(Double.NaN, error, Double.NaN, length * Vectors.norm(step), "central");
        if (error <= progress.options().tolerance()) {
          break;
        }
        double measure = error * meanProduct(0);
        idle = measure < marked / 2 ? 0 : idle + 1;
        marked = idle == 0 ? measure : marked;
      }
    }
    return x;
  }

  /** The multipliers are in the units of the scaled rows, so those keep their first scaling. */
  private void linearize(boolean first) {
    rows.linearize(
        x, first ? EquationSystem.Rescale.ALWAYS : EquationSystem.Rescale.NEVER, residual);
    for (int i = 0; i < residual.length; i++) {
      residual[i] *= Math.signum(pairs.factors[i]);
    }
  }

  private void fillJacobian() {
    Arrays.fill(rhs, 0);
    for (int k = 0; k < owners.length; k++) {
      rhs[owners[k]] += multipliers[k] / distance(k);
    }
    for (int i = 0; i < rhs.length; i++) {
      jacobian.setRow(i, Math.signum(pairs.factors[i]), rhs[i]);
    }
  }

  /** Takes one predictor and one corrector step, and returns its length; 0 if there is none. */
  private double advance(SquareSolver solver) {
    Arrays.fill(targets, 0);
    if (!solver.factor() || !solve(solver)) {
      return 0;
    }
    double mu = meanProduct(0);
    double centring = Math.pow(meanProduct(Math.min(1, reach())) / mu, 3);
    for (int k = 0; k < owners.length; k++) {
      targets[k] = centring * mu - changes[k] * move(k);
    }
    if (!solve(solver)) {
      return 0;
    }
    double length = Math.min(1, FRACTION_TO_BOUNDARY * reach());
    Interior.project(box, x, length, step, 1, rhs);
    Interior.move(box, x, rhs, rhs);
    rows.residual(rhs, residual);
    if (!Vectors.isFinite(residual)) {
      return 0;
    }
    Vectors.copy(rhs, x);
    Vectors.add(length, changes, multipliers);
    return length;
  }

  /** Finds the Newton step that aims each product of multiplier and distance at its target. */
  private boolean solve(SquareSolver solver) {
    Vectors.scale(-1, residual, rhs);
    for (int k = 0; k < owners.length; k++) {
      rhs[owners[k]] += sides[k] * targets[k] / distance(k);
    }
    boolean solved = solver.solve(rhs, step, ACCURACY);
    for (int k = 0; k < owners.length; k++) {
      changes[k] = (targets[k] - multipliers[k] * move(k)) / distance(k) - multipliers[k];
    }
    return solved;
  }

  private double reach() {
    double reach = Interior.stepToBoundary(box, x, step);
    for (int k = 0; k < owners.length; k++) {
      reach = changes[k] < 0 ? Math.min(reach, -multipliers[k] / changes[k]) : reach;
    }
    return reach;
  }

  /** Returns the mean product of multiplier and distance after a step of this length. */
  private double meanProduct(double length) {
    double sum = 0;
    for (int k = 0; k < owners.length; k++) {
      sum += (multipliers[k] + length * changes[k]) * (distance(k) + length * move(k));
    }
    return sum / owners.length;
  }

  private double distance(int k) {
    int j = pairs.variables[owners[k]];
    return box.distanceDownhill(j, x[j], sides[k]);
  }

  private double move(int k) {
    return sides[k] * step[pairs.variables[owners[k]]];
  }
}
