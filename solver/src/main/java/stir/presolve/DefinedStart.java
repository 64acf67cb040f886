package stir.presolve;

import java.util.Optional;
import stir.box.Box;
import stir.box.Interior;
import stir.box.Samples;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Program;

/**
 * Finds a strictly interior point where a program is defined, as near to the user's start as it
 * can.
 */
public final class DefinedStart {
  /** A start on a bound moves in by this much, relative to the size of the bound. */
  private static final double MARGIN = 1e-11;

  private static final double[] WIDER_MARGINS = {1e-4, 1e-2};
  private static final double[] SHIFTS = {1e-2, 1, -1e-2, -1};
  private static final int RANDOM_TRIES = 200;
  private static final double FLAT = 1e-16;
  private static final double NUDGE = 0.1;

  /** The number of variables times the number of random tries stays below this. */
  private static final double RANDOM_WORK = 2e7;

  private final Program program;
  private final Box box;
  private final double[] gradient;
  private final double[] rows;
  private final SparseMatrix jacobian;

  public DefinedStart(Program program) {
    this.program = program;
    box = program.box();
    gradient = new double[box.size()];
    rows = new double[program.rowBounds().size()];
    jacobian = program.newJacobian();
  }

  /** Returns the start with the entries that are not strictly inside the box moved just inside. */
  public static double[] interior(Box box, double[] start) {
    double[] x = new double[start.length];
    for (int j = 0; j < x.length; j++) {
      double value = Double.isFinite(start[j]) ? start[j] : 0;
      x[j] =
          Interior.inside(box, j, value) == value ? value : Interior.pushed(box, j, value, MARGIN);
    }
    return x;
  }

  public boolean isDefined(double[] x) {
    program.rows(x, rows);
    if (!Double.isFinite(program.objective(x)) || !Vectors.isFinite(rows)) {
      return false;
    }
    program.gradient(x, gradient);
    program.jacobian(x, jacobian);
    return Vectors.isFinite(gradient) && Vectors.isFinite(jacobian.values);
  }

  /**
   * Returns the start, which was the last point found defined, or a lower point near it if the
   * gradient vanishes there. Users often start at 0, where a product of three variables is flat to
   * second order, so that no derivative shows the way.
   */
  public double[] offPlateau(double[] start) {
    if (Vectors.largest(gradient) > FLAT) {
      return start;
    }
    double value = program.objective(start);
    double[] x = new double[start.length];
    for (int k = 0; k < 4; k++) {
      for (int j = 0; j < x.length; j++) {
        double shift = k < 2 ? 1 + 0.1 * Vectors.noise(j) : Vectors.noise(j);
        x[j] = Interior.pushed(box, j, start[j] + (k % 2 == 0 ? NUDGE : -NUDGE) * shift, NUDGE);
      }
      if (program.objective(x) < value && isDefined(x)) {
        return x;
      }
    }
    return start;
  }

  /** Looks around an interior point where the program is undefined. */
  public Optional<double[]> near(double[] start) {
    double[] x = new double[start.length];
    for (double margin : WIDER_MARGINS) {
      for (int j = 0; j < x.length; j++) {
        x[j] = Interior.pushed(box, j, start[j], margin);
      }
      if (isDefined(x)) {
        return Optional.of(x);
      }
    }
    for (double shift : SHIFTS) {
      for (int j = 0; j < x.length; j++) {
        // Unequal shifts, since differences of variables are often what must not vanish.
        x[j] =
            Interior.pushed(
                box, j, start[j] + shift * (1 + 0.1 * Vectors.noise(j)), WIDER_MARGINS[1]);
      }
      if (isDefined(x)) {
        return Optional.of(x);
      }
    }
    for (int k = 0; k < Math.min(RANDOM_TRIES, RANDOM_WORK / x.length); k++) {
      double[] point = Samples.scattered(box, start, k);
      if (isDefined(point)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }
}
