package stir.sensitivity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Model;

/**
 * The objective and the items' values at two points beside a solution. They show how the objective
 * depends on a fit's residuals, which the gradients cannot where they are zero.
 */
final class Neighbours {
  /** The first move, as a share of each variable's size; the next is its square, and so on. */
  private static final double MOVE = 0.02;

  private static final int ATTEMPTS = 3;

  static final class Neighbour {
    final double objective;
    final double[] values;

    Neighbour(double objective, double[] values) {
      this.objective = objective;
      this.values = values;
    }
  }

  /** Those at which the model is defined. */
  final List<Neighbour> list = new ArrayList<>();

  /** The items' sizes. A residual that a row defines has that of the row's terms. */
  final double[] sizes;

  /** The variables that their bounds or some equalities fix. They do not move. */
  final BitSet constants;

  /** The other variables by which every row has a slope of zero. */
  final BitSet dormant = new BitSet();

  /** The rows, as items, that change all the same when only those move. */
  final BitSet awakened = new BitSet();

  Neighbours(Expansion at) {
    Items items = at.items;
    constants =
        Determined.variables(at.first.jacobian, items.model.rowBounds(), items.bounds, true);
    for (int j = 0; j < items.variables; j++) {
      constants.set(j, constants.get(j) || items.bounds.isEquality(j));
    }
    sizes = at.sizes().values;
    double[] inRows = at.sizesInRows(at.point).values;
    for (int a = 0; a < sizes.length; a++) {
      sizes[a] = Math.max(sizes[a], inRows[a]);
    }
    BitSet free = (BitSet) constants.clone();
    free.flip(0, items.variables);
    for (int seed = 0; seed < 2; seed++) {
      Neighbour neighbour = beside(at, free, seed);
      if (neighbour != null) {
        list.add(neighbour);
      }
    }
    moveDormant(at, free);
  }

  private void moveDormant(Expansion at, BitSet free) {
    SparseMatrix jacobian = at.first.jacobian;
    BitSet sloped = new BitSet();
    for (int k = 0; k < jacobian.values.length; k++) {
      (jacobian.values[k] == 0 ? dormant : sloped).set(jacobian.columns[k]);
    }
    dormant.andNot(sloped);
    dormant.and(free);
    Neighbour moved = dormant.isEmpty() ? null : beside(at, dormant, 0);
    for (int a = at.items.variables; a < at.items.count && moved != null; a++) {
      awakened.set(a, Math.abs(moved.values[a] - at.point.values[a]) > Vectors.EPSILON * sizes[a]);
    }
  }

  /** Returns null if a value is undefined at each attempt. */
  private Neighbour beside(Expansion at, BitSet moving, int seed) {
    Neighbour neighbour = null;
    for (int attempt = 1; attempt <= ATTEMPTS && neighbour == null; attempt++) {
      neighbour = beside(at, moving, Math.pow(MOVE, attempt), seed);
    }
    return neighbour;
  }

  /** Some variables move away from their nearer bounds. Returns null if a value is undefined. */
  private Neighbour beside(Expansion at, BitSet moving, double share, int seed) {
    Model model = at.items.model;
    double[] x = at.first.x.clone();
    for (int j = moving.nextSetBit(0); j >= 0; j = moving.nextSetBit(j + 1)) {
      double move = share * (sizes[j] > 0 ? sizes[j] : 1) * (1 + Vectors.noise(2L * j + seed) / 2);
      boolean up = x[j] - model.box().lower[j] <= model.box().upper[j] - x[j];
      x[j] = model.box().clamp(j, up ? x[j] + move : x[j] - move);
    }
    double objective = model.objective(x);
    double[] rows = new double[at.first.rows.length];
    model.rows(x, rows);
    return Double.isFinite(objective) ? new Neighbour(objective, Items.joined(x, rows)) : null;
  }
}
