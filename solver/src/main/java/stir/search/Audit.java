package stir.search;

/** A listener who knows a solution, and checks that branch and bound never rules it out. */
interface Audit {
  double[] solution();

  /** Hears, after each round, the lowest objective that the search still allows at the solution. */
  void allows(double objective);
}
