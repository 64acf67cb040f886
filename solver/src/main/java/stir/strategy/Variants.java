package stir.strategy;

import java.util.BitSet;
import stir.api.Options;
import stir.dag.Dag;
import stir.input.AdjustableModel;
import stir.search.Discreteness;

/** Applies a session's discrete conditions to other models with the same variables. */
public final class Variants {
  /** Null if there are none. */
  private final Discreteness conditions;

  public Variants(Session session) {
    conditions = session.discreteness();
  }

  /** Returns the integers and the members of sets. */
  public BitSet discreteVariables() {
    return conditions == null ? new BitSet() : conditions.variables();
  }

  public BitSet integers() {
    return conditions == null ? new BitSet() : conditions.integerVariables();
  }

  /** Solves a model by branch and bound, on one thread. */
  public Answer search(Options options, AdjustableModel model, Dag graph) {
    try (Session session =
        new Session(options.withThreads(1), model) {
          @Override
          Discreteness discreteness() {
            return conditions;
          }

          @Override
          public Dag dag() {
            return graph;
          }
        }) {
      return session.solve();
    }
  }
}
