package stir.verify;

import java.util.List;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Program;

/** The Lagrangian of a program around a stationary point, with the duals of that point. */
final class Vicinity {
  private static final int NOISE_SAMPLES = 4;

  final Program program;
  final Box box;
  final Evaluation at;
  final double[] duals;

  /** The Lagrangian's gradient at the point: the bounds' multipliers, and what error is left. */
  final double[] reduced;

  /** The length by which each variable's moves are measured. */
  final double[] sizes;

  private final double[] rows;
  private Evaluation other;

  Vicinity(Program program, double[] x, double[] duals) {
    this.program = program;
    this.duals = duals;
    box = program.box();
    at = new Evaluation(program);
    at.moveTo(x);
    reduced = new double[x.length];
    at.reducedGradient(duals, reduced);
    Vectors.dropUndefined(reduced);
    rows = new double[duals.length];
    sizes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      sizes[j] = Math.min(Math.max(1, Math.abs(x[j])), box.upper[j] - box.lower[j]);
    }
  }

  /** Returns the Lagrangian's gradient without the entries that a bound holds. */
  double[] freeSlopes() {
    double[] slopes = new double[reduced.length];
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = box.distanceDownhill(j, at.x[j], reduced[j]) > 0 ? reduced[j] : 0;
    }
    return slopes;
  }

  double[] stepTo(double[] point) {
    double[] step = new double[point.length];
    Vectors.combine(point, -1, at.x, step);
    return step;
  }

  /** Returns the largest share of its size by which a step moves a variable. */
  double length(double[] step) {
    double length = 0;
    for (int j = 0; j < step.length; j++) {
      length = Math.max(length, Math.abs(step[j]) / sizes[j]);
    }
    return length;
  }

  /** Returns what the Lagrangian's slopes gain over a step, without what others lose. */
  double firstOrderGain(double[] step) {
    double gain = 0;
    for (int j = 0; j < step.length; j++) {
      gain += Math.max(0, -reduced[j] * step[j]);
    }
    return gain;
  }

  /** Returns the point at a multiple of a step, within the bounds. */
  double[] along(double length, double[] step) {
    double[] point = new double[step.length];
    Vectors.combine(at.x, length, step, point);
    return box.clamp(point);
  }

  /**
   * Returns a point at about a share of each size, or the opposite one for a negative share. A
   * variable that has no room on its side takes the other.
   */
  double[] sample(double share, int seed) {
    double[] step = new double[sizes.length];
    for (int j = 0; j < step.length; j++) {
      double noise = Vectors.noise(j + (long) seed * step.length);
      double move = share * sizes[j] * (noise + Math.copySign(1, noise)) / 2;
      step[j] = box.distanceDownhill(j, at.x[j], -move) > Math.abs(move) ? move : -move;
    }
    return along(1, step);
  }

  /** Returns how far the Lagrangian at another point is above its value here. */
  double rise(double[] point) {
    double rise = program.objective(point) - at.objective();
    double[] changes = rowChanges(point);
    for (int i = 0; i < duals.length; i++) {
      rise -= duals[i] == 0 ? 0 : duals[i] * changes[i];
    }
    return rise;
  }

  /** Returns the rows at another point less those here, in a vector that is used again. */
  double[] rowChanges(double[] point) {
    program.rows(point, rows);
    Vectors.add(-1, at.rows, rows);
    return rows;
  }

  /** Returns the Lagrangian's gradient at another point less that here. */
  double[] slopeChanges(double[] point) {
    other = other == null ? new Evaluation(program) : other;
    other.moveTo(point);
    double[] changes = new double[point.length];
    other.reducedGradient(duals, changes);
    Vectors.add(-1, reduced, changes);
    return changes;
  }

  /** Measures the Lagrangian's rounding error at a point, from terms that cancel at any depth. */
  double noise(double[] point) {
    double centre = rise(point);
    double noise = Accuracy.ROUNDING * program.objectiveMagnitude();
    double[] near = new double[point.length];
    for (int k = 0; k < NOISE_SAMPLES; k++) {
      for (int j = 0; j < near.length; j++) {
        double share = Accuracy.ROUNDING * Vectors.noise(j + (long) k * near.length);
        near[j] = box.clamp(j, point[j] + share * point[j]);
      }
      noise = Math.max(noise, Probe.change(centre, rise(near)));
    }
    return noise;
  }

  /** Returns a matrix for {@link #hessian}. */
  SymmetricMatrix newHessian() {
    return program.hasCurvature()
        ? program.newHessian()
        : new SymmetricMatrix(SparseMatrix.diagonal(sizes.length), List.of());
  }

  /** Fills in the Lagrangian's Hessian at a point, with zeros for what is not known. */
  void hessian(double[] point, SymmetricMatrix hessian) {
    if (program.hasCurvature()) {
      Vectors.scale(-1, duals, rows);
      program.hessian(point, 1, rows, hessian);
      hessian.dropUndefined();
    }
  }
}
