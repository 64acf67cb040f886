package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.strategy.Answer;
import stir.strategy.Session;

/** What a solution leaves undetermined. */
public final class Uniqueness {
  /** The active rows whose gradients are linearly dependent, without the help of any bound. */
  public final int[] dependentRows;

  /** The variables that can move without changing the objective, to second order. */
  public final int[] flatVariables;

  /** Their changes, if there is just one such direction; otherwise empty. */
  public final double[] direction;

  public Uniqueness(Session session, Answer answer) {
    Model model = session.model();
    Items items = new Items(model, model.box());
    double[] duals = new double[answer.duals.length];
    Vectors.scale(model.sense(), answer.duals, duals);
    try (Resources resources = new Resources(session, Resources.Limits.OF_SOLVE);
        Basis basis = new Basis(new Expansion(items, answer.x, duals), null, resources)) {
      BitSet undetermined = basis.degeneracy.undetermined;
      flatVariables = listed(undetermined, 0, items.variables);
      direction = flatVariables.length > 1 ? onlyDirection(basis.degeneracy) : new double[0];
      dependentRows =
          undetermined.nextSetBit(items.count + items.variables) < 0
              ? new int[0]
              : dependentRows(basis, resources);
    }
  }

  private static int[] listed(BitSet places, int from, int to) {
    BitSet part = places.get(from, to);
    int[] listed = new int[part.cardinality()];
    for (int k = 0; k < listed.length; k++) {
      listed[k] = part.nextSetBit(k == 0 ? 0 : listed[k - 1] + 1);
    }
    return listed;
  }

  /** Two random null vectors are parallel only if there is no other. */
  private double[] onlyDirection(Degeneracy degeneracy) {
    PrimalDualVector first = degeneracy.nullVector(1);
    PrimalDualVector second = degeneracy.nullVector(2);
    if (first == null || second == null) {
      return new double[0];
    }
    double[] one = Vectors.gather(first.values, flatVariables);
    double[] other = Vectors.gather(second.values, flatVariables);
    for (int k = 1; k < one.length; k++) {
      if (!(Math.abs(one[k] / one[0] * other[0] / other[k] - 1) < 1e-3)) {
        return new double[0];
      }
    }
    return one;
  }

  /** With the bounds released and the identity as the Hessian, only the rows can be singular. */
  private static int[] dependentRows(Basis basis, Resources resources) {
    Items items = basis.items;
    ActiveSet rows = basis.system.active.copy();
    for (int j = 0; j < items.variables; j++) {
      rows.sides[j] = items.bounds.isEquality(j) ? ActiveSet.LOWER : ActiveSet.FREE;
    }
    SparseMatrix identity = SparseMatrix.diagonal(items.variables);
    Arrays.fill(identity.values, 1);
    Expansion plain = new Expansion(basis.solution, new SymmetricMatrix(identity, List.of()));
    try (ActiveSystem system = new ActiveSystem(plain, rows, resources, true)) {
      BitSet undetermined = new Degeneracy(system, plain).undetermined;
      return listed(undetermined, items.count + items.variables, 2 * items.count);
    }
  }
}
