package stir.bundle;

import stir.linear.matrix.Vectors;

/**
 * The vectors that have weight in a {@link SimplexProgram}, with a QR factorization of their
 * differences from the first, which is kept as far as it stays valid.
 */
final class Face {
  /** A vector depends on the others if no more than this share of it lies outside their span. */
  private static final double DEPENDENT = 1e-14;

  final int[] members;
  int size;

  private final double[][] vectors;
  private final double[] c;
  private final double[][] q;

  /** The columns of R. */
  private final double[][] r;

  /** The differences of the costs, in the basis Q. */
  private final double[] costs;

  private int factored;

  Face(double[][] vectors, double[] c) {
    this.vectors = vectors;
    this.c = c;
    members = new int[c.length];
    q = new double[c.length][];
    r = new double[c.length][];
    costs = new double[c.length];
  }

  void add(int member) {
    members[size++] = member;
  }

  void remove(int position) {
    System.arraycopy(members, position + 1, members, position, --size - position);
    factored = Math.min(factored, Math.max(0, position - 1));
  }

  /** Returns the members' best weights of any sign, and sets their combination. */
  double[] minimize(double[] combined) {
    while (factored < size - 1) {
      factor(factored++);
    }
    Vectors.copy(vectors[members[0]], combined);
    double[] along = orthogonalize(combined, factored);
    double[] target = new double[size];
    target[0] = 1;
    for (int k = factored - 1; k >= 0; k--) {
      Vectors.add(-costs[k], q[k], combined);
      target[k + 1] = -(along[k] + costs[k]) / r[k][k];
      target[0] -= target[k + 1];
      for (int i = 0; i < k; i++) {
        along[i] += r[k][i] * target[k + 1];
      }
    }
    return target;
  }

  private void factor(int k) {
    double[] base = vectors[members[0]];
    double[] vector = vectors[members[k + 1]];
    q[k] = new double[base.length];
    Vectors.combine(vector, -1, base, q[k]);
    r[k] = orthogonalize(q[k], k);
    double floor = DEPENDENT * (Vectors.norm(vector) + Vectors.norm(base));
    double length = Vectors.norm(q[k]);
    Vectors.scale(length > floor ? 1 / length : 0, q[k], q[k]);
    r[k][k] = Math.max(length, floor > 0 ? floor : Math.sqrt(Double.MIN_NORMAL));
    costs[k] = c[members[k + 1]] - c[members[0]];
    for (int i = 0; i < k; i++) {
      costs[k] -= r[k][i] * costs[i];
    }
    costs[k] /= r[k][k];
  }

  /** Removes the first columns of Q from v, twice for accuracy, and returns their shares. */
  private double[] orthogonalize(double[] v, int count) {
    double[] shares = new double[count + 1];
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < count; i++) {
        double share = Vectors.dot(q[i], v);
        Vectors.add(-share, q[i], v);
        shares[i] += share;
      }
    }
    return shares;
  }
}
