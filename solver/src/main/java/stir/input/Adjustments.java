package stir.input;

import stir.problem.Optimality;

/** The options that change the model of a file before it is solved. */
public final class Adjustments {
  /** How far the bounds of the variables move outwards, relative to their size. */
  public double boundRelaxation;

  /** Whether the bounds stay where they are all the same. */
  public boolean keepsBounds;

  /** Lower bounds from this down are none, and so are upper bounds from the next up. */
  public double noLowerBound = -Optimality.NO_BOUND;

  public double noUpperBound = Optimality.NO_BOUND;

  /** Multiplies the objective for the methods; a negative one turns its sense around. */
  public double objectiveFactor = 1;

  /** Whether the methods work in the model's own units. */
  public boolean skipsScaling;

  /** Whether the Hessian is approximated, as hessian_approximation=limited-memory asks. */
  public boolean approximatesHessian;

  public boolean relaxesIntegers;
}
