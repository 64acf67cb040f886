package stir.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stir.linear.kkt.Analyses;
import stir.linear.kkt.Inertia;
import stir.linear.kkt.KktMatrix;
import stir.linear.kkt.PivotedKkt;
import stir.linear.matrix.Allowance;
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

  /** The exact form may take so long, or what is in proportion to its pattern. */
  private static final double EXACT_SECONDS = 0.25;

  /** A linear program that has used the budget up is still worth the rounds of its proof. */
  private static final int FREE_ROUNDS = 4;

  private final KktMatrix matrix;
  private final PivotedKkt factor;

  /** Whether the matrix stands for the product of the normals with themselves. */
  private final boolean squared;

  private final boolean factored;

  /**
   * Factors the projection onto the combinations of some normals that vanish. The exact form delays
   * its pivots, and fills in where there are many more variables than members. The squared form
   * keeps to its pattern. It sees only half the digits, and so may find too many combinations.
   */
  private Circuit(SparseMatrix normals, boolean squared, Budget budget, Analyses analyses) {
    this.squared = squared;
    SparseMatrix diagonal = SparseMatrix.diagonal(normals.columnCount());
    matrix = new KktMatrix(new SymmetricMatrix(diagonal, List.of()), normals);
    Arrays.fill(squared ? matrix.rowDiagonal : matrix.diagonal, squared ? 1 : METRIC);
    Allowance allowance = budget.allowance();
    factor = new PivotedKkt(matrix, budget.progress, analyses);
    factor.chargeTo(allowance);
    factor.allow(Math.max(EXACT_SECONDS, factor.proportionateSeconds()));
    factor.revealRank(RANK_TOLERANCE);
    factored = factor.factor() != Inertia.UNKNOWN;
    budget.pay((double) matrix.entries(), allowance);
  }

  /** Returns null if neither form can be afforded. In either, the multipliers are all 1. */
  private static Circuit of(Conflict conflict, Budget budget, Analyses analyses) {
    SparseMatrix normals = conflict.sides.normals(conflict.members);
    int[] rowStart = Arrays.stream(normals.rowStart).distinct().toArray();
    SparseMatrix scaled = new SparseMatrix(conflict.size(), rowStart, normals.columns);
    Arrays.setAll(scaled.values, k -> normals.values[k] * conflict.weights[normals.columns[k]]);
    for (int j = 0; j < scaled.rowCount(); j++) {
      scaled.setRow(j, 1 / scaled.largestEntry(j), scaled);
    }
    Circuit circuit = new Circuit(scaled, false, budget, analyses);
    circuit = circuit.factored ? circuit : new Circuit(scaled, true, budget, analyses);
    return circuit.factored ? circuit : null;
  }

  /** Returns the number of independent combinations of the normals that vanish. */
  private int nullity() {
    return factor.nullity() + (squared ? 0 : matrix.diagonal.length - matrix.rowDiagonal.length);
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
    for (int round = 0, free = FREE_ROUNDS;
        conflict.size() > 0 && (round < free || !budget.isSpent());
        round++) {
      Circuit circuit = of(conflict, budget, analyses);
      if (circuit == null) {
        break;
      }
      double[] shares = circuit.project(Vectors.filled(conflict.size(), 1));
      Conflict next = conflict.reweighted(shares, VANISHED);
      if (next.size() == conflict.size() && next.isProof()) {
        if (circuit.nullity() <= 1) {
          return next.as(Conflict.Claim.IRREDUCIBLE);
        }
        proved = next.as(Conflict.Claim.PROVED);
        next = smallestPart(next);
        if (next.size() == conflict.size()) {
          next = conflict.reweighted(circuit.towardsFewer(conflict, shares, round), VANISHED);
        } else {
          free = round + 1 + FREE_ROUNDS;
        }
      }
      if (next.size() == conflict.size()) {
        break;
      }
      conflict = next;
    }
    return proved;
  }

  /**
   * Members that share no variable cancel separately. Returns the smallest such part of a proof
   * that has its share of the contradiction.
   */
  private static Conflict smallestPart(Conflict proof) {
    SparseMatrix normals = proof.sides.normals(proof.members);
    Components parts = new Components(proof.size());
    for (int j = 0; j < normals.rowCount(); j++) {
      for (int k = normals.rowStart[j] + 1; k < normals.rowStart[j + 1]; k++) {
        parts.join(normals.columns[k - 1], normals.columns[k]);
      }
    }
    double[] shares = new double[proof.size()];
    for (int c = 0; c < shares.length; c++) {
      shares[parts.of(c)] += proof.weights[c] * proof.sides.excess(proof.members[c]);
    }
    double least = VANISHED * proof.contradiction() / shares.length;
    int best =
        IntStream.range(0, shares.length)
            .filter(c -> shares[c] > least)
            .reduce((a, b) -> parts.size(b) < parts.size(a) ? b : a)
            .orElseThrow();
    return proof.select(c -> parts.of(c) == best);
  }

  /** Returns a vanishing combination, which is v itself if that is one. */
  private double[] project(double[] v) {
    if (!squared) {
      double[] rhs = Arrays.copyOf(v, matrix.size());
      Vectors.scale(METRIC, rhs, rhs);
      return solve(rhs);
    }
    double[] sums = new double[matrix.rowDiagonal.length];
    matrix.jacobian.apply(v, sums);
    double[] rhs = new double[matrix.size()];
    System.arraycopy(sums, 0, rhs, v.length, sums.length);
    double[] projection = solve(rhs);
    Vectors.combine(v, -1, projection, projection);
    return projection;
  }

  /** Returns the members' part of a refined solution. */
  private double[] solve(double[] rhs) {
    double[] solution = new double[rhs.length];
    double[] residual = new double[rhs.length];
    factor.solve(rhs, solution);
    matrix.multiply(solution, residual);
    Vectors.combine(rhs, -1, residual, residual);
    factor.solve(residual, residual);
    Vectors.add(1, residual, solution);
    return Arrays.copyOf(solution, matrix.diagonal.length);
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
