package stir.api;

/** Follows a solve. Its methods run on the thread that called the solver. */
@FunctionalInterface
public interface Listener {
  /** Called at the start and after each iteration. */
  void iteration(Iteration iteration);

  /** Called with a sentence when the solver makes a choice, such as that of the linear solver. */
  default void note(String text) {}
}
