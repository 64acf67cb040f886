package stir.sensitivity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import stir.linear.matrix.SymmetricMatrix;
import stir.verify.Numbers;

/**
 * What an {@link ActiveSystem} leaves undetermined, and how accurate it is otherwise.
 *
 * <p>A random solution is planted, and its inputs are taken from the point a Newton step further.
 * What the factorization then gets wrong is the error of the matrix and of its solves together. If
 * repeating this does not shrink that error, it is a random null vector, of this matrix or of the
 * one at the exact solution. Its support is all that is not unique.
 */
final class Degeneracy {
  /** A relative error up to this needs no second look. */
  private static final double ACCURATE = 1e-7;

  /** An entry below this share of a vector's norm is taken for the error of a zero. */
  static final double SIGNIFICANT = 1e-6;

  /** A matrix that gives fewer than three digits counts as singular. */
  private static final double SINGULAR = 1e-3;

  /** Each repeat takes at least three more digits off what is not in the null space. */
  private static final int REPEATS = 2;

  /** The relative error of a solve. */
  private final double error;

  /** The places whose changes are not unique. */
  final BitSet undetermined;

  private final ActiveSystem system;
  private final Expansion next;

  /** Null if the error fades. */
  final PrimalDualVector nullVector;

  /** How the Hessian changes with the choice among multipliers that are not unique, or null. */
  private SymmetricMatrix ambiguity;

  Degeneracy(ActiveSystem system, Expansion next) {
    this.system = system;
    this.next = next;
    PrimalDualVector wrong = system.errorIn(system.randomChange(0), next);
    error = system.norm(wrong);
    nullVector = error > ACCURATE && system.revealsRank() ? purified(wrong) : null;
    // One direction can dwarf the others in a null vector, but not hide their first error.
    undetermined = error > SINGULAR ? system.support(wrong, SINGULAR) : new BitSet();
    if (nullVector != null) {
      undetermined.or(system.support(nullVector, SIGNIFICANT));
      undetermined.or(system.reachOfEmpty(nullVector, undetermined));
    }
  }

  /** Returns what is left of an error after the repeats, with the norm 1, or null if it fades. */
  private PrimalDualVector purified(PrimalDualVector wrong) {
    PrimalDualVector zero = new PrimalDualVector(wrong.values.length);
    PrimalDualVector vector = zero.plus(1 / system.norm(wrong), wrong);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      PrimalDualVector left = system.errorIn(vector, next);
      double ratio = system.norm(left);
      if (ratio == 0 || (repeat == REPEATS - 1 && ratio < SINGULAR)) {
        return null;
      }
      vector = zero.plus(1 / ratio, left);
    }
    system.at.complete(vector);
    return vector;
  }

  boolean isAccurate() {
    return error <= ACCURATE;
  }

  boolean isSingular() {
    return !undetermined.isEmpty();
  }

  /** Returns another random null vector of a singular matrix, or null if there is none. */
  PrimalDualVector nullVector(int seed) {
    return purified(system.errorIn(system.randomChange(seed), next));
  }

  /** Returns whether a response meets its inputs, which then do not excite the null space. */
  boolean admits(Response response) {
    if (isSingular() && !(response.misfit <= SIGNIFICANT)) {
      return false;
    }
    double[] inputs = response.inputs;
    double sum = 0;
    double terms = 0;
    for (int place = undetermined.nextSetBit(0);
        place >= 0 && nullVector != null;
        place = undetermined.nextSetBit(place + 1)) {
      double term = nullVector.get(place) * inputs[place % inputs.length];
      sum += place < inputs.length ? term : -term;
      terms += Math.abs(term);
    }
    return Math.abs(sum) <= SIGNIFICANT * terms;
  }

  private boolean isFlat() {
    int first = undetermined.nextSetBit(0);
    return first >= 0 && first < system.at.items.variables;
  }

  /** Evaluates the model for the last time, so that {@link #undeterminedIn} need not. */
  void findAmbiguity() {
    Expansion at = system.at;
    if (nullVector != null && !isFlat() && at.items.model.hasObjective()) {
      double[] weights = new double[at.items.count];
      double size = Math.max(1, system.norm(at.point));
      for (int a = at.items.variables; a < weights.length; a++) {
        weights[a] = undetermined.get(weights.length + a) ? size * nullVector.multipliers[a] : 0;
      }
      ambiguity = at.curvature(0, weights);
      ambiguity.dropUndefined();
    }
  }

  /** Returns the places of a change that are not unique. Dependent rows that curve add some. */
  BitSet undeterminedIn(Response change) {
    if (ambiguity == null) {
      return undetermined;
    }
    Response effect = system.newResponse();
    double[] dualRhs = effect.inputs;
    ambiguity.multiply(change.values, dualRhs);
    for (int j = 0; j < dualRhs.length; j++) {
      dualRhs[j] = system.active.isHeld(j) ? 0 : dualRhs[j];
    }
    BitSet places = system.support(system.respond(effect), SIGNIFICANT * change.norm);
    places.or(undetermined);
    return places;
  }

  /** Says what is singular, or inaccurate. */
  List<String> describe() {
    Items items = system.at.items;
    List<String> remarks = new ArrayList<>();
    BitSet variables = undetermined.get(0, items.variables);
    BitSet multipliers = undetermined.get(items.count, 2 * items.count);
    boolean optimizes = items.model.hasObjective();
    if (isFlat()) {
      remarks.add(
          (optimizes
                  ? "the reduced Hessian is singular, and does not determine "
                  : "the Jacobian is singular, and does not determine ")
              + items.names(variables));
    }
    if (!multipliers.isEmpty()) {
      remarks.add(
          isFlat() && optimizes
              ? "the multipliers of " + items.names(multipliers) + " are not unique"
              : "these active constraints and bounds are linearly dependent: "
                  + items.names(multipliers));
    }
    if (!isSingular() && error > 10 * ACCURATE) {
      remarks.add(
          "the matrix is ill-conditioned: expect a relative error of " + Numbers.general(error, 1));
    }
    if (!isSingular() && system.excessNegatives() > 0) {
      remarks.add("the reduced Hessian is indefinite: these are the changes of a saddle point");
    }
    return remarks;
  }
}
