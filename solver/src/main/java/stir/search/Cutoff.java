package stir.search;

/**
 * What a node has to beat, as minimized.
 *
 * @param value the incumbent's objective
 * @param threshold that, less the gap that is allowed
 * @param resolution how much of the objective is rounding
 */
record Cutoff(double value, double threshold, double resolution) {
  static final Cutoff NONE = new Cutoff(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
}
