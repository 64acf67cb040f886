package stir.linear.matrix;

/** What the linear solvers need from the solve that they serve. */
public interface Observer {
  void note(String text);

  /** Returns whether a long iteration should end early, with what it has. */
  boolean mustStop();
}
