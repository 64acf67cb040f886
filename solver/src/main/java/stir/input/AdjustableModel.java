package stir.input;

import stir.api.Bounds;
import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.problem.Optimality;

/** A model whose bounds and start may change from one solve to the next. */
public abstract class AdjustableModel implements Model {
  private Box box;
  private Box rowBounds;
  private double[] start;
  private double[] duals = new double[0];
  private double[] reducedCosts = new double[0];

  /** All that can change, with the multipliers of the minimization. Nothing in it is copied. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Setting(
      Box box, Box rowBounds, double[] start, double[] duals, double[] reducedCosts) {}

  public final Setting setting() {
    return new Setting(box, rowBounds, start, duals, reducedCosts);
  }

  public final void apply(Setting setting) {
    initialize(setting.box, setting.rowBounds, setting.start);
    duals = setting.duals;
    reducedCosts = setting.reducedCosts;
  }

  protected final void initialize(Box firstBox, Box firstRowBounds, double[] firstStart) {
    box = firstBox;
    rowBounds = firstRowBounds;
    start = firstStart;
    confineTo(box);
  }

  /**
   * Says that the variables keep within these bounds, until the model gets others. A term that the
   * fixed ones make constant then has the derivative 0 by the rest.
   */
  public void confineTo(Box bounds) {}

  static Box toBox(Bounds bounds) {
    return new Box(bounds.lower(), bounds.upper())
        .withoutBeyond(-Optimality.NO_BOUND, Optimality.NO_BOUND);
  }

  /** Replaces the bounds of the variables. */
  public final void setBounds(Bounds bounds) {
    box = checked(toBox(bounds), box.size(), "variables");
    confineTo(box);
  }

  /** Replaces the bounds of the rows. */
  public final void setRowBounds(Bounds bounds) {
    rowBounds = checked(toBox(bounds), rowBounds.size(), "constraints");
  }

  static Box checked(Box bounds, int size, String what) {
    if (bounds.size() != size) {
      throw new IllegalArgumentException(
          "bounds for " + bounds.size() + ", but there are " + size + " " + what);
    }
    return bounds;
  }

  /** Replaces the start. The multipliers have the user's sense, and either kind may be empty. */
  public final void setStart(double[] x, double[] newDuals, double[] newReducedCosts) {
    if (x.length != box.size()
        || (newDuals.length > 0 && newDuals.length != rowBounds.size())
        || (newReducedCosts.length > 0 && newReducedCosts.length != x.length)) {
      throw new IllegalArgumentException(
          "a start of "
              + x.length
              + " values, "
              + newDuals.length
              + " duals and "
              + newReducedCosts.length
              + " reduced costs, but there are "
              + box.size()
              + " variables and "
              + rowBounds.size()
              + " constraints");
    }
    start = defined(1, x);
    duals = defined(sense(), newDuals);
    reducedCosts = defined(sense(), newReducedCosts);
  }

  private static double[] defined(double factor, double[] values) {
    double[] copy = new double[values.length];
    Vectors.scale(factor, values, copy);
    Vectors.dropUndefined(copy);
    return copy;
  }

  @Override
  public final Box box() {
    return box;
  }

  @Override
  public final Box rowBounds() {
    return rowBounds;
  }

  @Override
  public final double[] start() {
    return start;
  }

  @Override
  public final double[] startDuals() {
    return duals;
  }

  @Override
  public final double[] startReducedCosts() {
    return reducedCosts;
  }
}
