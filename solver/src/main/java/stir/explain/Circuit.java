package stir.explain;

import java.util.Arrays;
import java.util.List;
import stir.linear.kkt.Analyses;
import stir.linear.kkt.KktMatrix;
import stir.linear.kkt.PivotedKkt;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;

/**
 * Makes the multipliers of a linear conflict exact, and drops members until it is irreducible. That
 * is so when just one combination of the normals vanishes: without any member, the others are
 * independent and can all be met.
 */
final class Circuit {
  /** A pivot that has cancelled to this share of its terms is taken for zero. */
  private static final double RANK_TOLERANCE = 1e-11;

  /** A multiplier that a projection shrinks to this share was an error. */
  private static final double VANISHED = 1e-7;

  /**
   * Beside a small diagonal, the pivots come from the normals and their condition is not squared.
   */
  private static final double METRIC = 1e-6;

  private final KktMatrix matrix;
  private final PivotedKkt factor;

  /** The number of independent combinations of the normals that vanish. */
  private final int nullity;

  /** Factors the projection onto those combinations, in which the multipliers are all 1. */
  private Circuit(Conflict conflict, Budget budget, Analyses analyses) {
    SparseMatrix normals = conflict.sides.normals(conflict.members);
    int[] rowStart = Arrays.stream(normals.rowStart).distinct().toArray();
    SparseMatrix scaled = new SparseMatrix(conflict.size(), rowStart, normals.columns);
    Arrays.setAll(scaled.values, k -> normals.values[k] * conflict.weights[normals.columns[k]]);
    for (int j = 0; j < scaled.rowCount(); j++) {
      scaled.setRow(j, 1 / scaled.largestEntry(j), scaled);
    }
    matrix =
        new KktMatrix(
            new SymmetricMatrix(SparseMatrix.diagonal(conflict.size()), List.of()), scaled);
    Arrays.fill(matrix.diagonal, METRIC);
    factor = new PivotedKkt(matrix, budget.progress, analyses);
    factor.revealRank(RANK_TOLERANCE);
    factor.factor();
    nullity = conflict.size() - scaled.rowCount() + factor.nullity();
  }

  /** Returns a proved conflict among the members of a rough one, or null. */
  static Conflict within(Conflict rough, Budget budget) {
    try (Analyses analyses = new Analyses()) {
      return reduced(rough, budget, analyses);
    }
  }

  /** Every round but the last drops a member. */
  private static Conflict reduced(Conflict rough, Budget budget, Analyses analyses) {
    Conflict proved = null;
    Conflict conflict = rough;
    for (int round = 0; conflict.size() > 0 && budget.affordsFactorization(); round++) {
      Circuit circuit = new Circuit(conflict, budget, analyses);
      double[] shares = circuit.project(Vectors.filled(conflict.size(), 1));
      Conflict next = conflict.reweighted(shares, VANISHED);
      if (next.size() == conflict.size() && next.isProof()) {
        if (circuit.nullity <= 1) {
          return next.as(Conflict.Claim.IRREDUCIBLE);
        }
        proved = next.as(Conflict.Claim.PROVED);
        next = conflict.reweighted(circuit.towardsFewer(conflict, shares, round), VANISHED);
      }
      if (next.size() == conflict.size()) {
        break;
      }
      conflict = next;
    }
    return proved;
  }

  private double[] project(double[] v) {
    double[] rhs = Arrays.copyOf(v, matrix.size());
    Vectors.scale(METRIC, rhs, rhs);
    double[] solution = new double[rhs.length];
    double[] residual = new double[rhs.length];
    factor.solve(rhs, solution);
    matrix.multiply(solution, residual);
    Vectors.combine(rhs, -1, residual, residual);
    factor.solve(residual, residual);
    Vectors.add(1, residual, solution);
    return Arrays.copyOf(solution, v.length);
  }

  /** Adds a vanishing combination that leaves the contradiction as it is, until a share is zero. */
  private double[] towardsFewer(Conflict conflict, double[] shares, int seed) {
    double[] random = new double[shares.length];
    Arrays.setAll(random, c -> Vectors.noise((long) seed * shares.length + c));
    double[] direction = project(random);
    double[] gaps = conflict.sides.excesses(conflict.members);
    Vectors.multiply(gaps, conflict.weights, gaps);
    Vectors.add(-Vectors.dot(gaps, direction) / Vectors.dot(gaps, shares), shares, direction);
    double steepest = 0;
    for (int c = 0; c < shares.length; c++) {
      double rate = direction[c] / shares[c];
      steepest = Math.abs(rate) > Math.abs(steepest) ? rate : steepest;
    }
    Vectors.combine(shares, -1 / steepest, direction, direction);
    return direction;
  }
}
