package stir.derivatives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import stir.nl.NlFile;
import stir.nl.NlModel;
import stir.parallel.Workers;

/** An evaluator's results as new dense vectors, with its promises about structure checked. */
public final class Dense {
  /** Central differences with this step are good to about ten digits on tame functions. */
  static final double STEP = 1e-6;

  static final double DIFFERENCE_TOLERANCE = 1e-6;

  final Evaluator evaluator;
  private final int variables;
  private final int rows;

  public Dense(Evaluator evaluator, int variables, int rows) {
    this.evaluator = evaluator;
    this.variables = variables;
    this.rows = rows;
  }

  static Dense of(NlFile file) {
    return of(file.read(), new Workers(1));
  }

  static Dense of(NlModel model, Workers workers) {
    Evaluator evaluator = Evaluator.compile(model, model.objectiveCount() > 0 ? 0 : -1, workers);
    return new Dense(evaluator, model.variableCount(), model.rowCount());
  }

  /** Returns an array that shows whether a method sets all of it. */
  static double[] dirty(int length) {
    return filled(length, Double.NaN);
  }

  static double[] filled(int length, double value) {
    double[] array = new double[length];
    Arrays.fill(array, value);
    return array;
  }

  /** Compares in the maximum norm, relative to the expected vector's size or to 1. */
  static void assertClose(double[] expected, double[] actual, double tolerance) {
    double size = Arrays.stream(expected).map(Math::abs).reduce(1, Math::max);
    assertEquals(expected.length, actual.length);
    for (int k = 0; k < expected.length; k++) {
      assertEquals(expected[k], actual[k], tolerance * size, "entry " + k);
    }
  }

  double[] gradient(double... x) {
    double[] g = dirty(variables);
    evaluator.gradient(x, g);
    return g;
  }

  double[] rows(double... x) {
    double[] c = dirty(rows);
    evaluator.rows(x, c);
    return c;
  }

  int rank() {
    return evaluator.hessianStructure().lowRankStart().length - 1;
  }

  public double[] lagrangianGradient(double[] x, double objectiveWeight, double[] rowWeights) {
    double[] g = Arrays.stream(gradient(x)).map(value -> objectiveWeight * value).toArray();
    int[] start = evaluator.jacobianRowStart();
    int[] columns = evaluator.jacobianColumns();
    assertSorted(start, columns);
    double[] values = dirty(columns.length);
    evaluator.jacobian(x, values);
    for (int i = 0; i < rows; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        g[columns[k]] += rowWeights[i] * values[k];
      }
    }
    return g;
  }

  public double[] product(double[] x, double objectiveWeight, double[] rowWeights, double[] v) {
    double[] product = dirty(variables);
    evaluator.hessianProduct(x, objectiveWeight, rowWeights, v, product);
    return product;
  }

  public double[] assembledProduct(double[] x, double weight, double[] rowWeights, double[] v) {
    long bound = evaluator.hessianEntryBound();
    HessianStructure h = evaluator.hessianStructure();
    assertTrue(bound >= h.columns().length + h.lowRankColumns().length, "the bound holds");
    assertSorted(h.rowStart(), h.columns());
    assertSorted(h.lowRankStart(), h.lowRankColumns());
    double[] values = dirty(h.columns().length);
    double[] vectors = dirty(h.lowRankColumns().length);
    double[] weights = dirty(rank());
    evaluator.hessian(x, weight, rowWeights, values, vectors, weights);
    double[] product = new double[variables];
    for (int i = 0; i < variables; i++) {
      assertEquals(i, h.columns()[h.rowStart()[i + 1] - 1], "the diagonal is last");
      for (int k = h.rowStart()[i]; k < h.rowStart()[i + 1]; k++) {
        int j = h.columns()[k];
        product[i] += values[k] * v[j];
        product[j] += j == i ? 0 : values[k] * v[i];
      }
    }
    for (int r = 0; r < weights.length; r++) {
      double along = 0;
      for (int k = h.lowRankStart()[r]; k < h.lowRankStart()[r + 1]; k++) {
        along += vectors[k] * v[h.lowRankColumns()[k]];
      }
      for (int k = h.lowRankStart()[r]; k < h.lowRankStart()[r + 1]; k++) {
        product[h.lowRankColumns()[k]] += weights[r] * along * vectors[k];
      }
    }
    return product;
  }

  /** Checks both Hessian products against central differences of the gradient. */
  void assertHessianMatchesDifferences(double[] x, double weight, double[] y, double[] v) {
    double[] ahead = lagrangianGradient(moved(x, STEP, v), weight, y);
    double[] behind = lagrangianGradient(moved(x, -STEP, v), weight, y);
    double[] expected = new double[variables];
    Arrays.setAll(expected, j -> (ahead[j] - behind[j]) / (2 * STEP));
    double[] product = product(x, weight, y, v);
    assertClose(expected, product, DIFFERENCE_TOLERANCE);
    assertClose(product, assembledProduct(x, weight, y, v), 1e-10);
  }

  static double[] moved(double[] x, double step, double[] direction) {
    double[] point = new double[x.length];
    Arrays.setAll(point, j -> x[j] + step * direction[j]);
    return point;
  }

  private static void assertSorted(int[] start, int[] columns) {
    assertEquals(columns.length, start[start.length - 1]);
    for (int i = 0; i + 1 < start.length; i++) {
      for (int k = start[i] + 1; k < start[i + 1]; k++) {
        assertTrue(columns[k - 1] < columns[k], "columns ascend");
      }
    }
  }
}
