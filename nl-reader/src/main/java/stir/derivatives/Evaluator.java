package stir.derivatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import stir.expression.Block;
import stir.expression.Kinks;
import stir.expression.Network;
import stir.nl.Names;
import stir.nl.NlModel;
import stir.parallel.Workers;

/**
 * The values and exact derivatives of one objective and all rows of a model.
 *
 * <p>Calls may come in any order and with any point. What is undefined comes back as NaN or an
 * infinity in the entries concerned. Results have the same bits for any number of threads. Each
 * structure is built when first needed; after that no call allocates in proportion to the model. An
 * evaluator serves one thread at a time.
 */
public final class Evaluator {
  private final Network network;
  private final Names names;
  private final int objectiveIndex;
  private final Runner runner;
  private final Intermediates intermediates;
  private final ObjectiveTerms objective;
  private final Rows rows;
  private Hessian hessian;
  private double[] adjoints;

  private Evaluator(NlModel model, int objectiveIndex, Workers workers) {
    this.objectiveIndex = objectiveIndex;
    network = model.network();
    names = model.names();
    runner = new Runner(workers);
    intermediates = new Intermediates(network, runner);
    objective = new ObjectiveTerms(network.objectives, objectiveIndex, intermediates, runner);
    rows = new Rows(network.rows, intermediates, runner);
  }

  /** Prepares to evaluate the model with this objective, or with f = 0 if that is -1. */
  public static Evaluator compile(NlModel model, int objective, Workers workers) {
    if (objective < -1 || objective >= model.objectiveCount()) {
      throw new IllegalArgumentException("there is no objective " + objective);
    }
    return new Evaluator(model, objective, workers);
  }

  /**
   * Says which variables are fixed from now on, and takes over the set. What they make constant has
   * the derivative 0 by the others, even under a root. Derivatives by them are not affected.
   */
  public void fix(BitSet variables) {
    runner.fixings.set(variables, intermediates);
    if (hessian != null) {
      hessian.forget();
    }
  }

  /** Returns the objective as written, whatever its sense, summed with compensation. */
  public double objective(double[] x) {
    return objective.value(intermediates.slotsAt(x));
  }

  /** Returns the sum of the terms' sizes in the last objective value: the scale of its noise. */
  public double objectiveMagnitude() {
    return objective.magnitude();
  }

  /** Sets g to the objective's gradient. */
  public void gradient(double[] x, double[] g) {
    if (intermediates.count == 0) {
      objective.differentiate(x, g);
      return;
    }
    if (adjoints == null) {
      adjoints = new double[network.slotCount()];
    }
    objective.differentiate(intermediates.slotsAt(x), adjoints);
    intermediates.pullBack(adjoints);
    System.arraycopy(adjoints, 0, g, 0, network.variableCount);
  }

  /** Sets c to the rows' bodies, constants included. */
  public void rows(double[] x, double[] c) {
    rows.evaluate(intermediates.slotsAt(x), false, c);
  }

  /** Sets, for each row, the sum of the magnitudes of its terms. */
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    rows.evaluate(intermediates.slotsAt(x), true, magnitudes);
  }

  /** Returns where each row of the Jacobian starts. The array must not be changed. */
  public int[] jacobianRowStart() {
    return rows.pattern().start;
  }

  /** Returns the Jacobian's columns, sorted within each row. The array must not be changed. */
  public int[] jacobianColumns() {
    return rows.pattern().columns;
  }

  /** Sets the Jacobian's values. */
  public void jacobian(double[] x, double[] values) {
    rows.jacobian(intermediates.slotsAt(x), values);
  }

  /** Tells from its expression, not from the header, whether a row is linear or constant. */
  public boolean isLinearRow(int row) {
    return network.rows.degree(row) <= 1;
  }

  public boolean isConstantObjective() {
    return objective.degree() == 0;
  }

  /** Tells whether the objective is a polynomial of degree 2 or less. */
  public boolean isQuadraticObjective() {
    return objective.degree() <= 2;
  }

  /** Tells whether a nonsmooth operator is applied to variables. */
  public boolean hasKinks() {
    for (Block block : blocks()) {
      if (block.shape.isKinked()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether there is neither such an operator nor a root, which can make a kink too. */
  public boolean isSmooth() {
    for (Block block : blocks()) {
      if (!block.shape.isSmooth()) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether some operator has its kink within a few times the step from x to y. */
  public boolean hasKinkNear(double[] x, double[] y) {
    double[] from = intermediates.slotsAt(x).clone();
    double[] to = intermediates.slotsAt(y);
    for (Block block : blocks()) {
      if (Kinks.areNear(block, from, to)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the Hessian's pattern. Its arrays must not be changed. */
  public HessianStructure hessianStructure() {
    return secondOrder().structure();
  }

  /** Sets the Hessian of {@code objectiveWeight * f + sum rowWeights[i] * c_i}. */
  public void hessian(
      double[] x,
      double objectiveWeight,
      double[] rowWeights,
      double[] values,
      double[] lowRankValues,
      double[] lowRankWeights) {
    secondOrder().evaluate(x, objectiveWeight, rowWeights, values, lowRankValues, lowRankWeights);
  }

  /**
   * Sets product, which must not be v, to that Hessian times v. Time and memory are linear in the
   * model however dense the Hessian is, and further products at the same arguments are cheaper.
   */
  public void hessianProduct(
      double[] x, double objectiveWeight, double[] rowWeights, double[] v, double[] product) {
    secondOrder().multiply(x, objectiveWeight, rowWeights, v, product);
  }

  /** Returns, in linear time, an upper bound on the entries of {@link #hessianStructure}. */
  public long hessianEntryBound() {
    return secondOrder().entryBound();
  }

  /**
   * Names the first function that is undefined at x, or else the first whose first or second
   * derivative is, with the operation, its operands and its variables. For example: {@code
   * objective cost is undefined: log(-1.0) with x[2] = -1.0}.
   */
  public Optional<String> explainUndefined(double[] x) {
    for (int order = 0; order <= 2; order++) {
      Diagnosis diagnosis = new Diagnosis(network, intermediates, x, order);
      Optional<String> found =
          diagnosis.explain(false, Math.max(objectiveIndex, 0), objectiveIndex + 1, names, runner);
      if (found.isEmpty()) {
        found = diagnosis.explain(true, 0, network.rows.count(), names, runner);
      }
      if (found.isEmpty() && order == 0) {
        found = explainOverflow(x);
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns a length as an int, or fails as an allocation of that size would. */
  static int arrayLength(long length) {
    if (length > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("the derivatives need an array of more than 2^31 entries");
    }
    return (int) length;
  }

  private Optional<String> explainOverflow(double[] x) {
    String cause = " is undefined: a coefficient or the sum of its terms is not finite";
    if (!Double.isFinite(objective(x))) {
      return Optional.of("objective " + names.objective(objectiveIndex) + cause);
    }
    double[] bodies = new double[network.rows.count()];
    rows(x, bodies);
    for (int i = 0; i < bodies.length; i++) {
      if (!Double.isFinite(bodies[i])) {
        return Optional.of("constraint " + names.row(i) + cause);
      }
    }
    return Optional.empty();
  }

  private Hessian secondOrder() {
    if (hessian == null) {
      LocalHessian local = new LocalHessian(network, objective, rows, intermediates, runner);
      hessian = new Hessian(local, intermediates, network.rows.count());
    }
    return hessian;
  }

  private List<Block> blocks() {
    List<Block> all = new ArrayList<>(Arrays.asList(objective.blocks));
    all.addAll(Arrays.asList(network.rows.blocks));
    all.addAll(Arrays.asList(network.intermediates.blocks));
    return all;
  }
}
