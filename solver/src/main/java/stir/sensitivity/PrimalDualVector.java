package stir.sensitivity;

import stir.linear.matrix.Vectors;

/** A value and a multiplier for each of the {@link Items}, or a change in them, when minimizing. */
class PrimalDualVector {
  final double[] values;
  final double[] multipliers;

  PrimalDualVector(int count) {
    values = new double[count];
    multipliers = new double[count];
  }

  /** Returns the entry at a place. */
  double get(int place) {
    return place < values.length ? values[place] : multipliers[place - values.length];
  }

  void set(int place, double entry) {
    if (place < values.length) {
      values[place] = entry;
    } else {
      multipliers[place - values.length] = entry;
    }
  }

  /** Returns this plus a multiple of another. */
  PrimalDualVector plus(double factor, PrimalDualVector other) {
    PrimalDualVector sum = new PrimalDualVector(values.length);
    Vectors.combine(values, factor, other.values, sum.values);
    Vectors.combine(multipliers, factor, other.multipliers, sum.multipliers);
    return sum;
  }
}
