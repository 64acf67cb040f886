package stir.problem;

/**
 * The state of branch and bound after a round, with objectives in the user's sense. A figure that
 * is not known yet is not finite.
 */
public record SearchStep(long nodes, double incumbent, double bound, double gap) {
  /** A listener that wants these figures. */
  public interface Follower {
    void follow(SearchStep step);
  }
}
