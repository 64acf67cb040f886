package stir.strategy;

import static stir.strategy.Stage.From.BEST;
import static stir.strategy.Stage.From.LAST;
import static stir.strategy.Stage.From.START;
import static stir.strategy.Stage.UNLIMITED;

import java.util.List;
import stir.api.Method;
import stir.strategy.Stage.Kind;

/**
 * What is tried for each class of model, from top to bottom until the model is settled. A stage
 * that does not fit the model at hand is passed over.
 */
final class Plans {
  private Plans() {}

  static List<Stage> automatic(ModelClass modelClass) {
    return switch (modelClass) {
      case SETTLED -> List.of(new Stage(Kind.CHECK, START, 0));
      case QUADRATIC, BOUNDED ->
          List.of(
              new Stage(Kind.DESCENT, START, UNLIMITED),
              new Stage(Kind.BUNDLE, BEST, 2000),
              new Stage(Kind.INTERIOR, BEST, 500),
              new Stage(Kind.BUNDLE_FOR_ROOTS, BEST, 2000),
              new Stage(Kind.STIR, BEST, UNLIMITED));
      case CONSTRAINED ->
          List.of(
              new Stage(Kind.PRODUCTS, START, 500),
              new Stage(Kind.INTERIOR, START, 3000),
              new Stage(Kind.WIDENED, START, 500),
              new Stage(Kind.BUNDLE, BEST, 2000),
              new Stage(Kind.LAGRANGIAN, START, 500),
              new Stage(Kind.BUNDLE_FOR_ROOTS, BEST, 2000),
              new Stage(Kind.INTERIOR, BEST, 2000),
              new Stage(Kind.INTERIOR_RESTARTS, START, 4000),
              new Stage(Kind.LEAST_VIOLATION, BEST, 200));
      case MPEC ->
          List.of(
              new Stage(Kind.INTERIOR, START, 1000),
              new Stage(Kind.BRANCHES, LAST, 1000),
              new Stage(Kind.BRANCHES, BEST, 1000),
              new Stage(Kind.INTERIOR_RESTARTS, START, 2000),
              new Stage(Kind.BRANCHES, BEST, 1000));
      case EQUATIONS ->
          List.of(
              new Stage(Kind.NEWTON, START, 50),
              new Stage(Kind.NEWTON_INSIDE, START, 30),
              new Stage(Kind.TRUST_REGION, START, 15),
              new Stage(Kind.INTERIOR, START, 25),
              new Stage(Kind.BLOCKS, START, 150),
              new Stage(Kind.TRUST_REGION, START, UNLIMITED),
              new Stage(Kind.INTERIOR, START, 300),
              new Stage(Kind.TRUST_REGION, BEST, 50),
              new Stage(Kind.RESTARTS, START, 3000),
              new Stage(Kind.REGULARIZED, START, 300),
              new Stage(Kind.LEAST_VIOLATION, BEST, 200));
      case COMPLEMENTARITY ->
          List.of(
              new Stage(Kind.FULL_STEPS, START, 8),
              new Stage(Kind.CENTRAL_PATH, START, 200),
              new Stage(Kind.TRUST_REGION, LAST, 50),
              new Stage(Kind.TRUST_REGION, START, 300),
              new Stage(Kind.INTERIOR, START, 300),
              new Stage(Kind.REGULARIZED, START, 300),
              new Stage(Kind.RESTARTS, START, 3000));
    };
  }

  /** Returns the plan for a method that the user has chosen; empty if it cannot take the model. */
  static List<Stage> forced(Method method, ModelClass modelClass) {
    boolean bounded = modelClass == ModelClass.QUADRATIC || modelClass == ModelClass.BOUNDED;
    boolean system = modelClass == ModelClass.EQUATIONS || modelClass == ModelClass.COMPLEMENTARITY;
    if (modelClass == ModelClass.SETTLED) {
      return automatic(modelClass);
    }
    return switch (method) {
      case AUTO -> automatic(modelClass);
      case STIR -> only(bounded, Kind.STIR);
      case REFLECTIVE -> only(modelClass == ModelClass.QUADRATIC, Kind.REFLECTIVE);
      case SEMISMOOTH -> system ? withProof(Kind.SEMISMOOTH) : List.of();
      case DOGLEG -> system ? withProof(Kind.DOGLEG) : List.of();
      case INTERIOR, LAGRANGIAN ->
          modelClass == ModelClass.MPEC
              ? List.of(
                  new Stage(Kind.INTERIOR, START, UNLIMITED),
                  new Stage(Kind.BRANCHES, LAST, UNLIMITED))
              : only(true, Kind.INTERIOR);
    };
  }

  /**
   * Least squares can show that a point where the method stalled is infeasible, but claims no root.
   */
  private static List<Stage> withProof(Kind kind) {
    return List.of(new Stage(kind, START, UNLIMITED), new Stage(Kind.LEAST_VIOLATION, LAST, 200));
  }

  private static List<Stage> only(boolean fits, Kind kind) {
    return fits ? List.of(new Stage(kind, START, UNLIMITED)) : List.of();
  }
}
