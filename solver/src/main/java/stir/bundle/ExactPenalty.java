package stir.bundle;

import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Ending;
import stir.problem.Evaluation;
import stir.problem.Evidence;
import stir.problem.FirstOrder;
import stir.problem.Iterate;
import stir.problem.Outcome;
import stir.problem.Program;
import stir.problem.Task;

/**
 * The objective plus a multiple of the rows' violations. For a large enough multiple its minima are
 * the program's own, and it has kinks, so it suits a method that expects them.
 */
public final class ExactPenalty implements FirstOrder {
  private static final int MAX_ROUNDS = 4;

  private final Program program;
  private final Evaluation at;
  private final double[] weights;

  private ExactPenalty(Program program, double[] weights) {
    this.program = program;
    this.weights = weights;
    at = new Evaluation(program);
  }

  /**
   * Minimizes penalty functions by the bundle method, with growing weights, until a minimum is
   * feasible.
   */
  public static Outcome minimize(Task task, double[] x, double[] duals) {
    Evaluation start = new Evaluation(task.program());
    start.moveTo(x);
    double[] weights = new double[start.rows.length];
    for (int i = 0; i < weights.length; i++) {
      double slope = start.jacobian.largestEntry(i);
      weights[i] = 2 * Vectors.largest(start.gradient) / (slope > 0 ? slope : 1);
    }
    Outcome outcome = new Outcome(Ending.STALLED, new Iterate(x));
    for (int k = 0;
        k < MAX_ROUNDS
            && outcome.iterate().evidence instanceof Evidence.None
            && !task.progress().isSpent();
        k++) {
      outcome =
          new ProximalBundle(
                  new ExactPenalty(task.program(), weights.clone()),
                  x.clone(),
                  task.goal(),
                  task.progress())
              .run();
      Vectors.scale(10, weights, weights);
    }
    return new Outcome(
        outcome.ending(), new Iterate(outcome.iterate().x, duals, outcome.iterate().evidence));
  }

  @Override
  public Box box() {
    return program.box();
  }

  @Override
  public double value(double[] x) {
    // At the tip of a cone there is a value, though no derivative.
    at.moveTo(x);
    double violation = 0;
    for (int i = 0; i < at.rows.length; i++) {
      violation += weights[i] * Math.abs(excess(i));
    }
    return at.objective() + violation;
  }

  @Override
  public double magnitude() {
    return program.objectiveMagnitude();
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    at.moveTo(x);
    Vectors.copy(at.gradient, gradient);
    for (int i = 0; i < at.rows.length; i++) {
      at.jacobian.addRow(i, weights[i] * Math.signum(excess(i)), gradient);
    }
  }

  private double excess(int i) {
    return program.rowBounds().excess(i, at.rows[i]);
  }
}
