package stir.verify;

import java.util.ArrayList;
import java.util.List;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Program;

/** Compares a program's derivatives with finite differences, one variable at a time. */
public final class DerivativeCheck {
  private static final double STEP = 1e-5;

  /** An entry is wrong if it misses by this share, beyond what the differences can resolve. */
  private static final double TOLERANCE = 1e-4;

  private static final int MOST_NAMED = 20;

  private final Program program;
  private final Evaluation at;
  private final Evaluation[] near;
  private final double[] weights;
  private final List<String> faults = new ArrayList<>();
  private double step;

  private DerivativeCheck(Program program) {
    this.program = program;
    at = new Evaluation(program);
    near = new Evaluation[] {new Evaluation(program), new Evaluation(program)};
    weights = new double[at.rows.length];
  }

  /** Returns a line for each wrong entry at a point of the box, up to a limit. */
  public static List<String> faultsOf(Program program, double[] x) {
    DerivativeCheck check = new DerivativeCheck(program);
    if (!check.at.moveTo(x)) {
      return List.of("a value or a first derivative is not finite at the start");
    }
    check.run();
    return List.copyOf(check.faults.subList(0, Math.min(MOST_NAMED, check.faults.size())));
  }

  private void run() {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = 1 + Vectors.noise(i) / 2;
    }
    SymmetricMatrix hessian = program.newHessian();
    program.hessian(at.x, 1, weights, hessian);
    Vectors.scale(-1, weights, weights);
    for (int j = 0; j < at.x.length && faults.size() < MOST_NAMED; j++) {
      if (moveAlong(j)) {
        int before = faults.size();
        checkFirst(j);
        if (program.hasCurvature() && faults.size() == before) {
          checkSecond(j, hessian);
        }
      }
    }
  }

  /** Evaluates one and two steps away, on the side with more room. */
  private boolean moveAlong(int j) {
    double up = program.box().upper[j] - at.x[j];
    double down = at.x[j] - program.box().lower[j];
    step =
        Math.min(STEP * Math.max(1, Math.abs(at.x[j])), Math.max(up, down) / 4)
            * (up >= down ? 1 : -1);
    double[] x = at.x.clone();
    boolean defined = step != 0;
    for (int k = 0; k < near.length && defined; k++) {
      x[j] = at.x[j] + (k + 1) * step;
      defined = near[k].moveTo(x);
    }
    return defined;
  }

  private void checkFirst(int j) {
    compare(
        "gradient",
        -1,
        j,
        at.gradient[j],
        at.objective(),
        near[0].objective(),
        near[1].objective());
    for (int i = 0; i < at.rows.length; i++) {
      String what = at.jacobian.find(i, j) < 0 ? "Jacobian, outside its pattern," : "Jacobian";
      compare(what, i, j, at.jacobian.entry(i, j), at.rows[i], near[0].rows[i], near[1].rows[i]);
    }
  }

  private void checkSecond(int j, SymmetricMatrix hessian) {
    double[] unit = new double[at.x.length];
    double[] column = new double[at.x.length];
    unit[j] = 1;
    hessian.multiply(unit, column);
    double[][] slopes = new double[3][at.x.length];
    at.reducedGradient(weights, slopes[0]);
    near[0].reducedGradient(weights, slopes[1]);
    near[1].reducedGradient(weights, slopes[2]);
    for (int i = j; i < at.x.length; i++) {
      boolean absent = column[i] == 0 && hessian.lower.find(i, j) < 0;
      String what = absent ? "Hessian, outside its pattern," : "Hessian";
      compare(what, i, j, column[i], slopes[0][i], slopes[1][i], slopes[2][i]);
    }
  }

  private void compare(
      String what, int i, int j, double given, double here, double first, double second) {
    double difference = (4 * (first - here) - (second - here)) / (2 * step);
    double unresolved =
        (Math.abs(second - 2 * first + here) + 100 * Vectors.EPSILON * Math.abs(here))
            / Math.abs(step);
    if (!(Math.abs(given - difference) <= TOLERANCE * Math.abs(difference) + unresolved)) {
      faults.add(
          "the "
              + what
              + " has "
              + Numbers.general(given, 6)
              + " at "
              + (i < 0 ? "entry " + j : "(" + i + ", " + j + ")")
              + ", but differences give "
              + Numbers.general(difference, 6));
    }
  }
}
