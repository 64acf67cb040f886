package stir.problem;

/** A program as its user stated it, with what is known of its structure and its names. */
public interface Model extends Program {
  /** Returns the start, which may lie outside the box. */
  double[] start();

  /** Returns the initial duals, or an empty array. */
  default double[] startDuals() {
    return new double[0];
  }

  /** Returns the initial multipliers of the bounds, as reduced costs, or an empty array. */
  default double[] startReducedCosts() {
    return new double[0];
  }

  /** Returns 1, or -1 if the user's objective is the negative of the program's. */
  default double sense() {
    return 1;
  }

  boolean hasObjective();

  default boolean isQuadratic() {
    return false;
  }

  default boolean hasKinks() {
    return false;
  }

  /** Returns whether no operator can make a kink, as a square root can where it is zero. */
  default boolean isSmooth() {
    return false;
  }

  /** Returns whether an operator may have its kink within a few times the step from x to y. */
  default boolean hasKinkNear(double[] x, double[] y) {
    return true;
  }

  default boolean isLinearRow(int i) {
    return false;
  }

  /** Returns whether variable j has a constant coefficient wherever it occurs. */
  default boolean isLinearVariable(int j) {
    return false;
  }

  /** Returns the variable that row i complements, or -1. The row's bounds then give its sign. */
  default int complementedVariable(int i) {
    return -1;
  }

  default ScalingFactors scales() {
    return ScalingFactors.NONE;
  }

  String variableName(int j);

  String rowName(int i);

  /** Says what is undefined at x. */
  String explainUndefined(double[] x);
}
