package stir.strategy;

/**
 * One line of a plan.
 *
 * @param budget the iterations after which it gives way to the next
 */
record Stage(Stage.Kind kind, Stage.From from, int budget) {
  static final int UNLIMITED = Integer.MAX_VALUE;

  /** What is run; {@link Stages} runs it. */
  enum Kind {
    CHECK("a check of the only point"),
    STIR("STIR"),
    /** STIR, or reflective Newton for a quadratic; it gives way when bounds block its steps. */
    DESCENT("descent"),
    REFLECTIVE("reflective Newton"),
    BUNDLE("a bundle method"),
    /** The same where only a root or an imported function can make a kink, as most do not. */
    BUNDLE_FOR_ROOTS("a bundle method"),
    INTERIOR("the interior method"),
    /** The interior method, with a penalty in place of the rows that spell out a pair. */
    PRODUCTS("a penalty on products"),
    /** The interior method, on rows that are widened by the violations that are tolerated. */
    WIDENED("relaxed constraints"),
    LAGRANGIAN("an augmented Lagrangian"),
    BRANCHES("the branches of the complementarity conditions"),
    NEWTON("damped Newton"),
    /** The same, with the variables that start on a bound moved off it. */
    NEWTON_INSIDE("damped Newton"),
    BLOCKS("block by block"),
    /** The semismooth method, or the inexact dogleg where factoring is costly. */
    TRUST_REGION("a trust region"),
    FULL_STEPS("semismooth Newton steps"),
    SEMISMOOTH("the semismooth method"),
    DOGLEG("the inexact dogleg"),
    REGULARIZED("regularized steps"),
    CENTRAL_PATH("the central path"),
    LEAST_VIOLATION("least squares"),
    RESTARTS("restarts"),
    /** The interior method from scattered points. */
    INTERIOR_RESTARTS("restarts");

    final String description;

    Kind(String description) {
      this.description = description;
    }

    boolean restarts() {
      return this == RESTARTS || this == INTERIOR_RESTARTS;
    }
  }

  /** Where it starts. */
  enum From {
    START,
    /** The best point so far. */
    BEST,
    /** Where the stage before it ended. */
    LAST
  }
}
