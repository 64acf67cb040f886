package stir.explain;

import java.util.ArrayList;
import java.util.List;
import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.strategy.Answer;
import stir.verify.NameList;

/** Finds what blocks the steps at a point that is no solution, by trying one downhill. */
final class Obstacles {
  /** The slopes within this share of the steepest are named with it. */
  private static final double ALIKE = 0.1;

  /** The share of its size by which a variable is moved. */
  private static final double STEP = 1e-6;

  /** A function has a jump or a kink if its change misses the prediction by this share. */
  private static final double MISSED = 0.3;

  private final Scales scales;
  private final Model model;
  private final Evaluation at;

  /** The gradient of the Lagrangian, or of the violation, times the variables' sizes. */
  private final double[] slopes;

  private Obstacles(Scales scales) {
    this.scales = scales;
    model = scales.model;
    at = new Evaluation(model);
    slopes = new double[scales.x.length];
  }

  static void describe(Scales scales, Answer answer, List<String> lines) {
    Obstacles obstacles = new Obstacles(scales);
    if (!obstacles.at.moveTo(answer.x)) {
      lines.add("at this point, " + scales.model.explainUndefined(answer.x));
      return;
    }
    obstacles.findSlopes(answer);
    if (!answer.isFeasible()) {
      obstacles.name(true, "these bounds keep the violation from falling: ", lines);
    }
    String what = answer.isFeasible() ? "optimality conditions" : "constraints";
    obstacles.name(false, "the " + what + " ask most for a change in ", lines);
    obstacles.tryStep(lines);
  }

  private void findSlopes(Answer answer) {
    double[] weights = new double[at.rows.length];
    if (answer.isFeasible()) {
      Vectors.scale(model.sense(), answer.duals, weights);
      at.reducedGradient(weights, slopes);
    } else {
      for (int i = 0; i < weights.length; i++) {
        double size = scales.constraints[i];
        weights[i] = size > 0 ? model.rowBounds().excess(i, at.rows[i]) / size / size : 0;
      }
      at.jacobian.multiplyTransposed(weights, slopes);
    }
    Vectors.multiply(slopes, scales.sizes, slopes);
  }

  private boolean isHeld(int j) {
    return model.box().distanceDownhill(j, at.x[j], slopes[j]) <= STEP * scales.sizes[j];
  }

  /** Returns the variables with the steepest slopes, among those on a bound or the others. */
  private List<Integer> steepest(boolean held) {
    Box box = model.box();
    double most = 0;
    for (int j = 0; j < slopes.length; j++) {
      boolean counts = !box.isEquality(j) && (held || !isHeld(j));
      most = counts ? Math.max(most, Math.abs(slopes[j])) : most;
    }
    List<Integer> steepest = new ArrayList<>();
    for (int j = 0; j < slopes.length; j++) {
      if (!box.isEquality(j) && isHeld(j) == held && Math.abs(slopes[j]) > ALIKE * most) {
        steepest.add(j);
      }
    }
    return steepest;
  }

  private void name(boolean held, String opening, List<String> lines) {
    List<String> names = steepest(held).stream().map(model::variableName).toList();
    if (!names.isEmpty()) {
      lines.add(opening + NameList.of(names));
    }
  }

  private void tryStep(List<String> lines) {
    double[] step = new double[slopes.length];
    for (int j : steepest(false)) {
      step[j] = -Math.copySign(STEP * scales.sizes[j], slopes[j]);
    }
    double[] point = new double[step.length];
    Vectors.combine(at.x, 1, step, point);
    Evaluation next = new Evaluation(model);
    if (!next.moveTo(point)) {
      lines.add("after a short step in that direction, " + model.explainUndefined(point));
      return;
    }
    List<String> rough = new ArrayList<>();
    if (isRough(
        at.objective(),
        next.objective(),
        Vectors.dot(at.gradient, step),
        model.objectiveMagnitude())) {
      rough.add("the objective");
    }
    for (int i = 0; i < at.rows.length; i++) {
      double terms = at.jacobian.absoluteDotRow(i, scales.sizes);
      if (isRough(at.rows[i], next.rows[i], at.jacobian.dotRow(i, step), terms)) {
        rough.add(model.rowName(i));
      }
    }
    if (!rough.isEmpty()) {
      lines.add(
          "a short step does not do what the derivatives predict (look for a jump, a kink or a"
              + " wrong derivative) in "
              + NameList.of(rough));
    }
  }

  /** Curvature alone misses by about the square of the step, times the terms. */
  private static boolean isRough(double before, double after, double predicted, double terms) {
    double miss = Math.abs(after - before - predicted);
    return miss > MISSED * Math.abs(predicted) + 1e3 * STEP * STEP * (terms + Math.abs(before));
  }
}
