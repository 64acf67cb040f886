package stir.derivatives;

import java.util.Arrays;
import stir.expression.ColumnPool;
import stir.expression.Network;
import stir.expression.SparseRows;

/**
 * The Lagrangian's second derivatives by slots, W, as a lower triangle whose rows end with their
 * diagonal. Its size is linear in the model's. With P the derivative of the slots by the variables,
 * the Hessian is P'WP; without intermediates it is W itself.
 */
final class LocalHessian {
  private static final int QUADRATIC = 2;

  final int[] start;
  final int[] columns;

  /** Whether an intermediate's diagonal entry can be other than 0. */
  final boolean[] curved;

  private final ObjectiveTerms objective;
  private final Rows rows;
  private final Intermediates intermediates;
  private final Runner runner;
  private final HessianTerms quadraticTerms;
  private final HessianTerms objectiveTerms;
  private final HessianTerms rowTerms;
  private final HessianTerms intermediateTerms;
  private final double[] adjoints;

  /** The weight of each objective; the terms of the others are not here. */
  private final double[] objectiveWeights;

  /** The objective's quadratic terms, kept from the second evaluation on: a QP needs only one. */
  private double[] constantPart;

  private boolean evaluatedBefore;

  LocalHessian(
      Network network, ObjectiveTerms objective, Rows rows, Intermediates inner, Runner runner) {
    this.objective = objective;
    this.rows = rows;
    this.intermediates = inner;
    this.runner = runner;
    int slots = network.slotCount();
    int any = Integer.MAX_VALUE;
    quadraticTerms = new HessianTerms(objective.blocks, QUADRATIC, QUADRATIC, slots, runner);
    objectiveTerms = new HessianTerms(objective.blocks, QUADRATIC + 1, any, slots, runner);
    rowTerms = new HessianTerms(network.rows.blocks, QUADRATIC, any, slots, runner);
    intermediateTerms =
        new HessianTerms(network.intermediates.blocks, QUADRATIC, any, slots, runner);
    HessianTerms[] all = {quadraticTerms, objectiveTerms, rowTerms, intermediateTerms};
    start = new int[slots + 1];
    columns = findPattern(all, start);
    curved = new boolean[inner.count];
    ColumnPool pool = new ColumnPool();
    for (HessianTerms terms : all) {
      terms.locate(start, columns, pool);
      if (inner.count > 0) {
        terms.markDiagonals(network.variableCount, curved);
      }
    }
    adjoints = new double[intermediateTerms.isEmpty() ? 0 : slots];
    objectiveWeights = new double[network.objectives.count()];
  }

  void evaluate(double[] slots, double objectiveWeight, double[] rowWeights, double[] values) {
    setQuadraticPart(slots, objectiveWeight, values);
    Arrays.fill(objectiveWeights, objectiveWeight);
    objectiveTerms.add(slots, objectiveWeights, 0, values);
    rowTerms.add(slots, rowWeights, 0, values);
    if (!intermediateTerms.isEmpty()) {
      findAdjoints(slots, objectiveWeight, rowWeights);
      intermediateTerms.add(slots, adjoints, intermediates.variableCount, values);
    }
  }

  /** Sets {@code product = W v}. A factor of 0 gives 0 even if the other is undefined. */
  void multiply(double[] values, double[] v, double[] product) {
    for (int i = 0; i + 1 < start.length; i++) {
      multiplyRow(i, values, v, product);
    }
  }

  private void multiplyRow(int i, double[] values, double[] v, double[] product) {
    int diagonal = start[i + 1] - 1;
    double sum = Intermediates.times(values[diagonal], v[i]);
    for (int k = start[i]; k < diagonal; k++) {
      sum += Intermediates.times(values[k], v[columns[k]]);
      product[columns[k]] += Intermediates.times(values[k], v[i]);
    }
    product[i] = sum;
  }

  private void setQuadraticPart(double[] slots, double weight, double[] values) {
    if (weight == 0 || quadraticTerms.isEmpty()) {
      runner.runRanges(columns.length, new Scaled(values, 0, values));
      return;
    }
    if (constantPart == null) {
      double[] target = evaluatedBefore ? new double[columns.length] : values;
      runner.runRanges(columns.length, new Scaled(target, 0, target));
      Arrays.fill(objectiveWeights, 1);
      quadraticTerms.add(slots, objectiveWeights, 0, target);
      constantPart = evaluatedBefore ? target : null;
      evaluatedBefore = true;
    }
    runner.runRanges(
        columns.length, new Scaled(constantPart == null ? values : constantPart, weight, values));
  }

  private void findAdjoints(double[] slots, double objectiveWeight, double[] rowWeights) {
    if (objectiveWeight != 0) {
      objective.differentiate(slots, adjoints);
    }
    runner.runRanges(adjoints.length, new Scaled(adjoints, objectiveWeight, adjoints));
    rows.addAdjoints(slots, rowWeights, adjoints);
    intermediates.pullBack(adjoints);
  }

  private static int[] findPattern(HessianTerms[] all, int[] start) {
    Pairs pairs = new Pairs(start);
    for (HessianTerms terms : all) {
      terms.forEachPair(pairs);
    }
    pairs.allocate();
    for (HessianTerms terms : all) {
      terms.forEachPair(pairs);
    }
    return SparseRows.sortAndCompact(start, pairs.columns);
  }

  /**
   * Counts each row's entries on the first visit, and fills the rows from their ends on the next.
   */
  private static final class Pairs implements HessianTerms.PairPass {
    private final int[] start;
    private int[] columns;

    Pairs(int[] start) {
      this.start = start;
    }

    void allocate() {
      int rows = start.length - 1;
      long total = 0;
      for (int i = 0; i < rows; i++) {
        total += start[i] + 1;
        start[i] = (int) total - 1;
      }
      columns = new int[Evaluator.arrayLength(total)];
      start[rows] = columns.length;
      for (int i = 0; i < rows; i++) {
        columns[start[i]] = i;
      }
    }

    @Override
    public void visit(int firstBase, int[] first, int secondBase, int[] second) {
      for (int i = 0; i < first.length; i++) {
        int a = firstBase + first[i];
        int b = secondBase + second[i];
        if (columns == null) {
          start[Math.max(a, b)]++;
        } else {
          columns[--start[Math.max(a, b)]] = Math.min(a, b);
        }
      }
    }
  }

  /** Sets a vector to a multiple of another; the multiple 0 is zero whatever that holds. */
  private static final class Scaled implements Runner.RangePass {
    private final double[] source;
    private final double factor;
    private final double[] target;

    Scaled(double[] source, double factor, double[] target) {
      this.source = source;
      this.factor = factor;
      this.target = target;
    }

    @Override
    public void visit(int from, int to) {
      if (factor == 0) {
        Arrays.fill(target, from, to, 0);
      } else if (factor == 1) {
        System.arraycopy(source, from, target, from, to - from);
      } else {
        for (int k = from; k < to; k++) {
          target[k] = factor * source[k];
        }
      }
    }
  }
}
