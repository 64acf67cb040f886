package stir.problem;

/**
 * What an iterate of a primal-dual method suggests about the minimum, in the program's own units.
 * None of it is a proof.
 */
public interface Bracket {
  /** Decides whether a run has shown enough, so that it can end before its goal is met. */
  interface Reader {
    boolean isEnough(Bracket bracket);
  }

  double objective();

  /** Returns the least value of the Lagrangian's linearization near the iterate. */
  double lowEstimate();

  /** Returns the size against which a difference of two objectives is small or large. */
  double scale();

  /** Returns whether the same without the objective is positive. */
  boolean seemsInfeasible();

  /** Returns the largest scaled error in the rows and in the gradient. */
  double error();

  Iterate iterate();

  /** Returns the slopes of that linearization. */
  double[] reducedCosts();
}
