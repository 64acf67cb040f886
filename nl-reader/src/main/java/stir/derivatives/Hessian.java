package stir.derivatives;

import java.util.Arrays;

/** The Hessian of the Lagrangian by the variables, assembled or as products. */
final class Hessian {
  private final LocalHessian local;
  private final Intermediates intermediates;
  private final int n;
  private final int rowCount;

  private HessianStructure structure;
  private LowRankChoice choice;
  private ExpandedHessian expanded;

  // W, and the arguments that it was computed for: a Krylov method asks for many products there.
  private double[] localValues;
  private double[] lastX;
  private double[] lastRowWeights;
  private double lastObjectiveWeight;

  private double[] tangents;
  private double[] adjoints;

  Hessian(LocalHessian local, Intermediates intermediates, int rowCount) {
    this.local = local;
    this.intermediates = intermediates;
    this.rowCount = rowCount;
    n = intermediates.variableCount;
  }

  long entryBound() {
    return intermediates.count == 0 ? local.columns.length : choice().entryBound;
  }

  HessianStructure structure() {
    if (structure == null && intermediates.count == 0) {
      structure = new HessianStructure(local.start, local.columns, new int[1], new int[0]);
    } else if (structure == null) {
      expanded = new ExpandedHessian(local, intermediates, choice());
      structure = expanded.structure;
    }
    return structure;
  }

  void evaluate(
      double[] x,
      double objectiveWeight,
      double[] rowWeights,
      double[] values,
      double[] lowRankValues,
      double[] lowRankWeights) {
    structure();
    if (expanded == null) {
      local.evaluate(x, objectiveWeight, rowWeights, values);
    } else {
      update(x, objectiveWeight, rowWeights);
      expanded.evaluate(localValues, values, lowRankValues, lowRankWeights);
    }
  }

  void multiply(
      double[] x, double objectiveWeight, double[] rowWeights, double[] v, double[] product) {
    update(x, objectiveWeight, rowWeights);
    if (intermediates.count == 0) {
      local.multiply(localValues, v, product);
      return;
    }
    if (tangents == null) {
      adjoints = new double[intermediates.slotCount()];
      tangents = new double[intermediates.slotCount()];
    }
    System.arraycopy(v, 0, tangents, 0, n);
    intermediates.pushForward(tangents);
    local.multiply(localValues, tangents, adjoints);
    intermediates.pullBack(adjoints);
    System.arraycopy(adjoints, 0, product, 0, n);
  }

  /** Drops the values that are kept for the last arguments. */
  void forget() {
    lastObjectiveWeight = Double.NaN;
  }

  private LowRankChoice choice() {
    if (choice == null) {
      choice = new LowRankChoice(local, intermediates);
    }
    return choice;
  }

  private void update(double[] x, double objectiveWeight, double[] rowWeights) {
    double[] slots = intermediates.slotsAt(x);
    if (localValues == null) {
      lastX = new double[n];
      lastRowWeights = new double[rowCount];
      localValues = new double[local.columns.length];
    } else if (objectiveWeight == lastObjectiveWeight
        && Arrays.equals(x, 0, n, lastX, 0, n)
        && Arrays.equals(rowWeights, 0, rowCount, lastRowWeights, 0, rowCount)) {
      return;
    }
    lastObjectiveWeight = Double.NaN;
    local.evaluate(slots, objectiveWeight, rowWeights, localValues);
    System.arraycopy(x, 0, lastX, 0, n);
    System.arraycopy(rowWeights, 0, lastRowWeights, 0, rowCount);
    lastObjectiveWeight = objectiveWeight;
  }
}
