package stir.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.linear.matrix.Vectors;
import stir.verify.Numbers;

/**
 * What the data of a fit leave undetermined. R'R is singular to the arithmetic long before R is, so
 * its null vectors count only if they change no residual.
 */
final class NullSpace {
  /** The residuals may change by this share of their terms. */
  private static final double UNCHANGED = 8 * Vectors.EPSILON;

  /** Null vectors are counted up to this number. */
  private static final int MOST_COUNTED = 16;

  private NullSpace() {}

  /** Returns whether the data, and not the arithmetic, leave out all that is undetermined. */
  static boolean isOfTheData(ActiveSystem system, Degeneracy degeneracy, LeastSquares squares) {
    int first = degeneracy.undetermined.nextSetBit(0);
    if (first < 0 || first >= system.at.items.count) {
      return true;
    }
    PrimalDualVector direction = degeneracy.nullVector;
    if (direction == null) {
      return false;
    }
    // The direction has the norm 1, and rounding errors of that size in all its entries.
    double rounding = Vectors.EPSILON * squares.termsOf(system.units);
    double terms = squares.termsOf(system.at.sizesInRows(direction));
    return squares.effectOf(direction) <= (UNCHANGED + infeasibility(system)) * terms + rounding;
  }

  /** A symmetry of the model may hold only as well as its nonlinear rows do. */
  private static double infeasibility(ActiveSystem system) {
    Expansion at = system.at;
    double[] sizes = at.sizes().values;
    double largest = 0;
    for (int a = at.items.variables; a < sizes.length; a++) {
      boolean curved = !at.items.model.isLinearRow(a - at.items.variables);
      if (curved && system.active.isHeld(a) && sizes[a] > 0) {
        double miss = Math.abs(system.active.bound(a) - at.point.values[a]);
        largest = Math.max(largest, miss / sizes[a]);
      }
    }
    return largest;
  }

  /**
   * Returns the rank of R on the active set. A pivot may escape the factorization's test for zero,
   * so its inertia counts only where the null vectors are too many.
   */
  static int rank(ActiveSystem system, Degeneracy degeneracy) {
    Items items = system.at.items;
    int[] places = degeneracy.undetermined.stream().toArray();
    int[] variables = Arrays.stream(places).filter(place -> place < items.variables).toArray();
    int[] duals = Arrays.stream(places).filter(p -> p >= items.count + items.variables).toArray();
    int flat = combinations(system, degeneracy, variables, MOST_COUNTED).size();
    int dependent = combinations(system, degeneracy, duals, MOST_COUNTED).size();
    // Each dependent row takes a negative eigenvalue away, and leaves a zero one.
    return Math.max(flat, dependent) < MOST_COUNTED
        ? system.degreesOfFreedom() + dependent - flat
        : system.degreesOfFreedom() - system.nullity() - 2 * system.excessNegatives();
  }

  /** Returns a basis of the null vectors' entries at some places, in their units. */
  private static List<double[]> combinations(
      ActiveSystem system, Degeneracy degeneracy, int[] places, int most) {
    List<double[]> combinations = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    for (int seed = 1; degeneracy.isSingular() && seed <= Math.min(most, places.length); seed++) {
      PrimalDualVector direction = degeneracy.nullVector(seed);
      double[] next = new double[places.length];
      for (int k = 0; direction != null && k < places.length; k++) {
        int place = places[k];
        next[k] =
            degeneracy.undetermined.get(place) ? direction.get(place) / system.units.get(place) : 0;
      }
      if (!eliminate(next, combinations, pivots)) {
        break;
      }
    }
    return combinations;
  }

  /** Names the independent combinations of some items that change no residual. */
  static List<String> describe(ActiveSystem system, Degeneracy degeneracy, int[] of) {
    double[] units = Vectors.gather(system.units.values, of);
    List<String> remarks = new ArrayList<>();
    for (double[] combination : combinations(system, degeneracy, of, of.length)) {
      List<String> names = new ArrayList<>();
      List<String> ratios = new ArrayList<>();
      double first = 0;
      for (int k = 0; k < of.length; k++) {
        if (Math.abs(combination[k]) > Degeneracy.SIGNIFICANT) {
          first = names.isEmpty() ? combination[k] * units[k] : first;
          names.add(system.at.items.name(of[k]));
          ratios.add(Numbers.general(combination[k] * units[k] / first, 4));
        }
      }
      remarks.add(
          names.size() == 1
              ? "the data do not determine " + names.get(0)
              : "the data cannot tell apart "
                  + String.join(", ", names)
                  + ": changing them in the ratio "
                  + String.join(" : ", ratios)
                  + " changes no residual");
    }
    return remarks;
  }

  /** A step of Gauss-Jordan, which keeps unrelated combinations apart. False if it adds none. */
  private static boolean eliminate(double[] next, List<double[]> earlier, List<Integer> pivots) {
    double size = Vectors.largest(next);
    for (int c = 0; c < earlier.size(); c++) {
      Vectors.add(-next[pivots.get(c)], earlier.get(c), next);
    }
    double left = Vectors.largest(next);
    if (left <= Degeneracy.SIGNIFICANT * size) {
      return false;
    }
    int pivot = 0;
    while (Math.abs(next[pivot]) != left) {
      pivot++;
    }
    Vectors.scale(1 / next[pivot], next, next);
    for (double[] other : earlier) {
      Vectors.add(-other[pivot], next, other);
    }
    earlier.add(next);
    pivots.add(pivot);
    return true;
  }
}
