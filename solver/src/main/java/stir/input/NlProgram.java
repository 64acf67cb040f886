package stir.input;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import stir.box.Box;
import stir.derivatives.Evaluator;
import stir.derivatives.HessianStructure;
import stir.derivatives.NonlinearVariables;
import stir.imported.Signature;
import stir.linear.matrix.OuterProducts;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.SymmetricMatrix;
import stir.linear.matrix.Vectors;
import stir.nl.NlModel;
import stir.nl.SuffixKind;
import stir.parallel.Workers;
import stir.problem.Optimality;
import stir.problem.ScalingFactors;

/** One objective and all rows of an .nl file. A maximization becomes a minimization. */
public final class NlProgram extends AdjustableModel {
  /** A Hessian with more entries than this, and than the limit per variable, is not assembled. */
  private static final long MOST_HESSIAN_ENTRIES = 50_000_000;

  private static final long MOST_HESSIAN_ENTRIES_PER_VARIABLE = 500;
  private static final double DIFFERENCE_REACH = 1e-3;
  private static final String SCALING_SUFFIX = "scaling_factor";

  private final NlModel file;
  private final int objective;
  private final Adjustments adjustments;
  private final Evaluator evaluator;
  private final int size;
  private final double sense;
  private double[] noWeights;
  private BitSet nonlinear;
  private Boolean curved;
  private long nanoseconds;

  /** Compiles the file for an objective, counted from 0, or -1 for none. */
  public NlProgram(NlModel file, int objective, Adjustments adjustments, Workers workers) {
    this.adjustments = adjustments;
    double relaxation = adjustments.keepsBounds ? 0 : adjustments.boundRelaxation;
    this.file = file;
    this.objective = objective;
    evaluator = Evaluator.compile(file, objective, workers);
    Box written = bounds(file.lower(), file.upper());
    Box box = relaxation > 0 ? relaxed(written, relaxation) : written;
    size = box.size();
    initialize(box, meantRowBounds(box), file.start());
    sense = file.maximizes(objective) != (adjustments.objectiveFactor < 0) ? -1 : 1;
    double[] costs = writtenReducedCosts();
    if (file.initialDuals().isPresent() || costs.length > 0) {
      setStart(file.start(), file.initialDuals().orElse(new double[0]), costs);
    }
  }

  /** A row that is itself huge at the start means its huge bounds. */
  private Box meantRowBounds(Box box) {
    Box meant = bounds(file.rowLower(), file.rowUpper());
    if (meant.lower != file.rowLower()) {
      double[] values = new double[meant.size()];
      evaluator.rows(box.clamp(file.start()), values);
      for (int i = 0; i < values.length; i++) {
        if (Double.isFinite(values[i]) && Math.abs(values[i]) >= Optimality.NO_BOUND) {
          meant.lower[i] = file.rowLower()[i];
          meant.upper[i] = file.rowUpper()[i];
        }
      }
    }
    return meant;
  }

  private Box bounds(double[] lower, double[] upper) {
    return new Box(lower, upper).withoutBeyond(adjustments.noLowerBound, adjustments.noUpperBound);
  }

  /** Fixed variables stay fixed, and the bounds of a pair keep their meaning. */
  private Box relaxed(Box written, double relaxation) {
    Box box = written.copy();
    for (int j = 0; j < box.size(); j++) {
      if (box.lower[j] < box.upper[j]) {
        box.lower[j] -= relaxation * Math.max(1, Math.abs(box.lower[j]));
        box.upper[j] += relaxation * Math.max(1, Math.abs(box.upper[j]));
      }
    }
    for (int i = 0; i < file.rowCount(); i++) {
      int j = file.complementedVariable(i);
      if (j >= 0) {
        box.lower[j] = written.lower[j];
        box.upper[j] = written.upper[j];
      }
    }
    return box;
  }

  @Override
  public void confineTo(Box bounds) {
    BitSet fixed = new BitSet();
    for (int j = 0; j < bounds.size(); j++) {
      if (bounds.isEquality(j)) {
        fixed.set(j);
      }
    }
    evaluator.fix(fixed);
  }

  /** Returns the time spent on evaluations so far. */
  public double seconds() {
    return nanoseconds * 1e-9;
  }

  @Override
  public double objective(double[] x) {
    nanoseconds -= System.nanoTime();
    double value = evaluator.objective(x);
    nanoseconds += System.nanoTime();
    return sense * value;
  }

  @Override
  public double objectiveMagnitude() {
    return evaluator.objectiveMagnitude();
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    nanoseconds -= System.nanoTime();
    evaluator.gradient(x, gradient);
    if (sense < 0) {
      Vectors.scale(sense, gradient, gradient);
    }
    nanoseconds += System.nanoTime();
  }

  @Override
  public void rows(double[] x, double[] rows) {
    nanoseconds -= System.nanoTime();
    evaluator.rows(x, rows);
    nanoseconds += System.nanoTime();
  }

  @Override
  public void rowMagnitudes(double[] x, double[] magnitudes) {
    nanoseconds -= System.nanoTime();
    evaluator.rowMagnitudes(x, magnitudes);
    nanoseconds += System.nanoTime();
  }

  @Override
  public SparseMatrix newJacobian() {
    return jacobianPattern().blank();
  }

  @Override
  public SparseMatrix jacobianPattern() {
    return SparseMatrix.pattern(size, evaluator.jacobianRowStart(), evaluator.jacobianColumns());
  }

  @Override
  public void jacobian(double[] x, SparseMatrix jacobian) {
    nanoseconds -= System.nanoTime();
    evaluator.jacobian(x, jacobian.values);
    nanoseconds += System.nanoTime();
  }

  @Override
  public SymmetricMatrix newHessian() {
    if (!hasCurvature()) {
      return new SymmetricMatrix(SparseMatrix.diagonal(size), List.of());
    }
    nanoseconds -= System.nanoTime();
    HessianStructure pattern = evaluator.hessianStructure();
    nanoseconds += System.nanoTime();
    return new SymmetricMatrix(
        new SparseMatrix(size, pattern.rowStart(), pattern.columns()),
        List.of(
            new OuterProducts(
                new SparseMatrix(size, pattern.lowRankStart(), pattern.lowRankColumns()))));
  }

  @Override
  public void hessian(double[] x, double weight, double[] rowWeights, SymmetricMatrix hessian) {
    if (!hasCurvature()) {
      hessian.clear();
      return;
    }
    showDifferencesTheWay(x);
    OuterProducts lowRank = hessian.updates.get(0);
    nanoseconds -= System.nanoTime();
    evaluator.hessian(
        x,
        sense * weight,
        rowWeights,
        hessian.lower.values,
        lowRank.vectors.values,
        lowRank.weights);
    nanoseconds += System.nanoTime();
  }

  @Override
  public void hessianProduct(double[] x, double[] v, double[] product) {
    if (noWeights == null) {
      noWeights = new double[file.rowCount()];
    }
    showDifferencesTheWay(x);
    evaluator.hessianProduct(x, sense, noWeights, v, product);
  }

  /** Calls without a Hessian take differences towards the last point: make that one in the box. */
  private void showDifferencesTheWay(double[] x) {
    boolean differenced = false;
    for (Signature signature : file.signatures()) {
      differenced |= signature.lacksHessian();
    }
    if (differenced) {
      double[] near = box().displaced(x, DIFFERENCE_REACH, 1, 1);
      objective(near);
      rows(near, new double[file.rowCount()]);
      objective(x);
    }
  }

  private double[] writtenReducedCosts() {
    Optional<double[]> lower = file.suffix(SuffixKind.VARIABLE, "ipopt_zL_in");
    Optional<double[]> upper = file.suffix(SuffixKind.VARIABLE, "ipopt_zU_in");
    double[] costs = new double[lower.isPresent() || upper.isPresent() ? size : 0];
    Vectors.add(1, lower.orElse(new double[0]), costs);
    Vectors.add(1, upper.orElse(new double[0]), costs);
    return costs;
  }

  @Override
  public double sense() {
    return sense;
  }

  @Override
  public boolean hasObjective() {
    return !evaluator.isConstantObjective();
  }

  @Override
  public boolean isQuadratic() {
    return evaluator.isQuadraticObjective();
  }

  @Override
  public boolean hasKinks() {
    return evaluator.hasKinks();
  }

  @Override
  public boolean hasCurvature() {
    if (curved == null) {
      // Imported functions are differenced one by one, and the rest of their model stays exact.
      curved =
          !(adjustments.approximatesHessian && file.signatures().isEmpty())
              && evaluator.hessianEntryBound()
                  <= Math.max(MOST_HESSIAN_ENTRIES, MOST_HESSIAN_ENTRIES_PER_VARIABLE * size);
    }
    return curved;
  }

  @Override
  public boolean isSmooth() {
    return evaluator.isSmooth();
  }

  @Override
  public boolean hasKinkNear(double[] x, double[] y) {
    return evaluator.hasKinkNear(x, y);
  }

  @Override
  public boolean isLinearRow(int i) {
    return evaluator.isLinearRow(i);
  }

  @Override
  public boolean isLinearVariable(int j) {
    if (nonlinear == null) {
      nonlinear = NonlinearVariables.of(file);
    }
    return !nonlinear.get(j);
  }

  @Override
  public int complementedVariable(int i) {
    return file.complementedVariable(i);
  }

  @Override
  public ScalingFactors scales() {
    if (adjustments.skipsScaling) {
      return ScalingFactors.ONES.timesObjective(adjustments.objectiveFactor);
    }
    double[] none = new double[0];
    double[] objectives = file.suffix(SuffixKind.OBJECTIVE, SCALING_SUFFIX).orElse(none);
    return new ScalingFactors(
            objective >= 0 && objective < objectives.length ? objectives[objective] : 0,
            file.suffix(SuffixKind.ROW, SCALING_SUFFIX).orElse(none),
            file.suffix(SuffixKind.VARIABLE, SCALING_SUFFIX).orElse(none))
        .timesObjective(adjustments.objectiveFactor);
  }

  @Override
  public String variableName(int j) {
    return file.names().variable(j);
  }

  @Override
  public String rowName(int i) {
    return file.names().row(i);
  }

  @Override
  public String explainUndefined(double[] x) {
    return evaluator.explainUndefined(x).orElse("a value or a derivative overflows");
  }
}
