package stir.linear.matrix;

/** What the linear solvers need from the solve that they serve. */
public interface Observer {
  void note(String text);

  /**
   * Called before each factorization and within long iterations.
   *
   * @throws StopRequest if the solve must end now
   */
  void checkStop();
}
