package stir.sensitivity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
    for (int seed = 0; seed < 2; seed++) {
      Neighbour neighbour = null;
      for (int attempt = 1; attempt <= ATTEMPTS && neighbour == null; attempt++) {
        neighbour = beside(at, Math.pow(MOVE, attempt), seed);
      }
      if (neighbour != null) {
        list.add(neighbour);
      }
    }
  }

  /** Each variable moves away from its nearer bound. Returns null if a value is undefined. */
  private Neighbour beside(Expansion at, double share, int seed) {
    Model model = at.items.model;
    double[] x = at.first.x.clone();
    for (int j = constants.nextClearBit(0); j < x.length; j = constants.nextClearBit(j + 1)) {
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
