package stir.api;

/**
 * The state after one iteration. A quantity that the method does not have is NaN.
 *
 * @param number the count of iterations so far; 0 is the start
 * @param objective the objective's value
 * @param infeasibility the largest violation of a row
 * @param stationarity the largest violation of the first-order conditions
 * @param step the scaled length of the step that was tried
 * @param kind a word for the step, such as {@code newton} or {@code rejected}
 */
public record Iteration(
    int number,
    double objective,
    double infeasibility,
    double stationarity,
    double step,
    String kind) {}
