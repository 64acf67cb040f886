package stir.explain;

import java.util.ArrayList;
import java.util.List;
import stir.problem.Evaluation;
import stir.problem.Model;
import stir.verify.NameList;
import stir.verify.Numbers;

/** The sizes of a model's variables and constraints around a point. */
public final class Scales {
  /** The spreads that are remarked on: at a solution, and after a failure. */
  static final double EXTREME = 1e16;

  static final double WIDE = 1e8;

  /** The derivatives are taken this share away, where none vanishes by chance. */
  private static final double DISPLACEMENT = 0.1;

  /** A variable below this may be what a solve leaves of a zero, and has no size of its own. */
  private static final double ZERO = 1e-7;

  /** The items within this factor of an extreme are named with it. */
  private static final double ALIKE = 100;

  /** The largest term of each constraint's linearization; NaN if it has none, or no bounds. */
  public final double[] constraints;

  final Model model;
  final double[] x;

  /** Each variable's magnitude, but at least 1. */
  final double[] sizes;

  /** The model near the point; null if it is undefined there, or was not to leave the point. */
  final Evaluation near;

  /** Takes whether to look around x. A function library may end the process outside its domain. */
  public Scales(Model model, double[] x, boolean looksAround) {
    this.model = model;
    this.x = x;
    sizes = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      sizes[j] = Math.max(1, Math.abs(x[j]));
    }
    Evaluation at = new Evaluation(model);
    double[] point = model.box().displaced(x, DISPLACEMENT, 0, 1);
    double[] offZero = model.box().displaced(x, DISPLACEMENT, DISPLACEMENT, 1);
    for (int j = 0; j < x.length; j++) {
      point[j] = Math.abs(x[j]) < ZERO ? offZero[j] : point[j];
    }
    boolean defined = looksAround && at.moveTo(point);
    near = defined ? at : null;
    if (!defined) {
      at.moveTo(x);
    }
    constraints = new double[at.rows.length];
    for (int i = 0; i < constraints.length; i++) {
      double term = at.jacobian.largestTerm(i, sizes);
      constraints[i] = term > 0 && !model.rowBounds().isFree(i) ? term : Double.NaN;
    }
  }

  /** Names the extremes, if they are further apart than a ratio. */
  void describe(double spread, List<String> lines) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double term : constraints) {
      least = term < least ? term : least;
      most = term > most ? term : most;
    }
    double largest = 0;
    for (double size : sizes) {
      largest = Math.max(largest, size);
    }
    boolean uneven = most > spread * least;
    if (uneven) {
      lines.add(
          "badly scaled constraints (multiply each so that its terms are near 1): terms range from "
              + Numbers.scientific(least, 1)
              + " in "
              + named(constraints, least, false)
              + " to "
              + Numbers.scientific(most, 1)
              + " in "
              + named(constraints, most, false));
    }
    if (largest > (uneven ? Math.min(spread, WIDE) : spread)) {
      lines.add(
          "badly scaled variables (choose a larger unit, or a bound): values reach "
              + Numbers.scientific(largest, 1)
              + " in "
              + named(sizes, largest, true));
    }
  }

  private String named(double[] values, double extreme, boolean variables) {
    List<String> names = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      if (values[k] <= ALIKE * extreme && extreme <= ALIKE * values[k]) {
        names.add(variables ? model.variableName(k) : model.rowName(k));
      }
    }
    return NameList.of(names);
  }
}
