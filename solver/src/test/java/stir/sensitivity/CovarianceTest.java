package stir.sensitivity;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stir.sensitivity.Solved.variables;
import static stir.testing.Checks.assertContains;
import static stir.testing.Nl.INF;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.Solver;
import stir.api.Bounds;
import stir.api.Constrained;
import stir.api.Covariance;
import stir.api.Fit;
import stir.api.Options;
import stir.api.Quantity;
import stir.api.Sensitivity;
import stir.api.SensitivityException;
import stir.api.Sparsity;
import stir.testing.Matrices;
import stir.testing.Nl;

class CovarianceTest {
  /** Data for a formula in the parameters x0, x1, ... and the predictor T. Numbers are in words. */
  record Regression(String formula, String start, String predictors, String responses) {
    int size() {
      return numbers(start).length;
    }

    List<Quantity> parameters() {
      return Quantity.range(Quantity.Kind.VARIABLE, 0, size());
    }

    String residual(int i) {
      return formula.replace("T", "(" + numbers(predictors)[i] + ")")
          + " - "
          + numbers(responses)[i];
    }

    int count() {
      return numbers(predictors).length;
    }

    /** The residuals are rows without bounds, and the objective is a multiple of their squares. */
    Nl withRows(double factor) {
      Nl model = new Nl(size()).start(numbers(start));
      for (int i = 0; i < count(); i++) {
        model.range(-INF, residual(i), INF);
      }
      String objective = factor + "*(" + Nl.sum(0, count(), i -> "(" + residual(i) + ")^2") + ")";
      return factor < 0 ? model.maximize(objective) : model.minimize(objective);
    }

    Fit rows() {
      return Fit.of(Quantity.range(Quantity.Kind.ROW, 0, count()));
    }

    /** The residuals are variables, which equalities define. */
    Nl withVariables() {
      Nl model = new Nl(size() + count()).start(numbers(start));
      for (int i = 0; i < count(); i++) {
        model.equal(residual(i) + " - x" + (size() + i), 0);
      }
      return model.minimize(Nl.sum(size(), size() + count(), j -> "x" + j + "^2"));
    }

    Fit variables() {
      return Fit.of(Quantity.range(Quantity.Kind.VARIABLE, size(), size() + count()));
    }
  }

  record Certified(String name, Regression regression, String standardErrors) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final String TIMES = "0 1 2 3 4";
  private static final String HEIGHTS = "1 3 2 5 4";

  private static double[] numbers(String words) {
    return Arrays.stream(words.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** Data, second starts and certified values are from NIST's Statistical Reference Datasets. */
  static Stream<Certified> nist() {
    return Stream.of(
        new Certified(
            "Misra1a",
            new Regression(
                "x0*(1 - exp(0 - x1*T))",
                "250 0.0005",
                "77.6 114.9 141.1 190.8 239.9 289.0 332.8 378.4 434.8 477.3 536.8 593.1 689.1 760.0",
                "10.07 14.73 17.94 23.93 29.61 35.18 40.02 44.82 50.76 55.05 61.01 66.40 75.47 81.78"),
            "2.7070075241 7.2668688436e-6"),
        new Certified(
            "BoxBOD",
            new Regression(
                "x0*(1 - exp(0 - x1*T))", "100 0.75", "1 2 3 5 7 10", "109 149 149 191 213 224"),
            "12.354515176 0.10455993237"),
        new Certified(
            "Rat42",
            new Regression(
                "x0/(1 + exp(x1 - x2*T))",
                "75 2.5 0.07",
                "9 14 21 28 42 57 63 70 79",
                "8.93 10.8 18.59 22.33 39.35 56.11 61.73 64.62 67.08"),
            "1.7340283401 0.088295217536 0.0034465663377"),
        new Certified(
            "MGH09",
            new Regression(
                "x0*(T^2 + T*x1)/(T^2 + T*x2 + x3)",
                "0.25 0.39 0.415 0.39",
                "4 2 1 0.5 0.25 0.167 0.125 0.1 0.0833 0.0714 0.0625",
                "0.1957 0.1947 0.1735 0.16 0.0844 0.0627 0.0456 0.0342 0.0323 0.0235 0.0246"),
            "0.011435312227 0.19633220911 0.080842031232 0.090025542308"));
  }

  @ParameterizedTest
  @MethodSource("nist")
  void certifiedStandardErrorsAreMetToSevenDigits(Certified certified) {
    Regression fit = certified.regression;
    double[] expected = numbers(certified.standardErrors);
    for (boolean rows : new boolean[] {true, false}) {
      try (Solved solved = new Solved(rows ? fit.withRows(1) : fit.withVariables())) {
        Covariance found =
            solved.sensitivity.covariance(fit.parameters(), rows ? fit.rows() : fit.variables());
        assertEquals(List.of(), found.remarks());
        assertEquals(fit.count() - fit.size(), found.degreesOfFreedom());
        for (int k = 0; k < expected.length; k++) {
          assertEquals(expected[k], found.standardErrors()[k], 1e-7 * expected[k]);
        }
      }
    }
  }

  /** The line is 1.4 + 0.8 T, its squares add up to 3.6, and X'X is [5 10; 10 30]. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, -3})
  void aLineHasTheTextbookCovariance(double factor) {
    Regression line = new Regression("x0 + x1*T", "0 0", TIMES, HEIGHTS);
    try (Solved solved = new Solved(line.withRows(factor))) {
      for (boolean exact : new boolean[] {false, true}) {
        Fit fit = line.rows().withExactHessian(exact);
        Covariance estimated = solved.sensitivity.covariance(line.parameters(), fit);
        assertEquals(1.2, estimated.variance(), 1e-9);
        assertArrayEquals(new double[] {0.72, -0.24}, estimated.toArray()[0], 1e-9);
        assertEquals(-2 / Math.sqrt(6), estimated.correlations()[1][0], 1e-9);
        assertEquals(3.182446305 * Math.sqrt(0.12), estimated.margins(0.95)[1], 1e-7);
        Covariance given = solved.sensitivity.covariance(line.parameters(), fit.withVariance(10));
        assertEquals(1.959963985, given.margins(0.95)[1], 1e-7);
      }
    }
  }

  /**
   * At the fit of (x0, x0^2) to (2, 0.5), x0 = 1: R'R is 5, and the residuals' curvature adds 1.
   */
  @Test
  void theExactHessianCountsTheResidualsCurvature() {
    Regression curve = new Regression("x0^T", "0.8", "1 2", "2 0.5");
    try (Solved solved = new Solved(curve.withVariables())) {
      Fit fit = curve.variables().withVariance(1);
      assertEquals(1 / 5.0, solved.sensitivity.covariance(variables(0), fit).get(0, 0), 1e-8);
      Fit exact = fit.withExactHessian(true);
      assertEquals(1 / 6.0, solved.sensitivity.covariance(variables(0), exact).get(0, 0), 1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatTheDataCannotTellApartIsNamed(boolean rows) {
    Regression line = new Regression("x0 + 1e6*x1 + x2*T + 0*x3", "1 1e-6 1 1", TIMES, HEIGHTS);
    try (Solved solved = new Solved(rows ? line.withRows(1) : line.withVariables())) {
      for (boolean exact : new boolean[] {false, true}) {
        Fit fit = (rows ? line.rows() : line.variables()).withExactHessian(exact);
        Covariance found = solved.sensitivity.covariance(line.parameters(), fit);
        assertArrayEquals(
            new double[] {NaN, NaN, Math.sqrt(0.12), NaN}, found.standardErrors(), 1e-8);
        assertEquals(3, found.degreesOfFreedom());
        assertEquals(2, found.remarks().size());
        assertContains(
            found.remarks().toString(),
            "cannot tell apart x0, x1: changing them in the ratio 1 : -0.000001",
            "the data do not determine x3");
      }
    }
  }

  @Test
  void aProductIsDeterminedWhereItsFactorsAreNot() {
    Regression line = new Regression("x0*x1 + x2*T", "1 3 1", TIMES, HEIGHTS);
    try (Solved solved = new Solved(line.withRows(1).range(-INF, "x0*x1", INF))) {
      List<Quantity> of = List.of(Quantity.variable(0), Quantity.variable(1), Quantity.row(5));
      Covariance found = solved.sensitivity.covariance(of, line.rows());
      assertArrayEquals(new double[] {NaN, NaN, Math.sqrt(0.72)}, found.standardErrors(), 1e-7);
      assertContains(found.remarks().toString(), "cannot tell apart x0, x1");
    }
  }

  @Test
  void aParameterOnItsBoundHasNoStandardError() {
    Regression line = new Regression("x0 + x1*T", "0 0", TIMES, HEIGHTS);
    try (Solved solved = new Solved(line.withRows(1).bound(1, -INF, 0))) {
      Covariance found = solved.sensitivity.covariance(line.parameters(), line.rows());
      assertArrayEquals(new double[] {Math.sqrt(0.5), NaN}, found.standardErrors(), 1e-9);
      assertEquals(
          List.of("held on a bound, and so without a standard error: x1"), found.remarks());
      assertEquals(
          List.of("the errors assume that these stay on their bounds: x1"),
          solved.sensitivity.covariance(variables(0), line.rows()).remarks());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x1", "3e5*x1", "exp(x1) - 1"})
  void norHasWhatAnInequalityHolds(String row) {
    Regression line = new Regression("x0 + x1*T", "0 0", TIMES, HEIGHTS);
    try (Solved solved = new Solved(line.withRows(1).atMost(row, 0).range(-INF, "2^x1", INF))) {
      List<Quantity> of = List.of(Quantity.variable(0), Quantity.variable(1), Quantity.row(6));
      Covariance found = solved.sensitivity.covariance(of, line.rows());
      assertArrayEquals(new double[] {Math.sqrt(0.5), NaN, NaN}, found.standardErrors(), 1e-7);
      assertContains(found.remarks().toString(), "without a standard error: x1, r6");
    }
  }

  @Test
  void anEqualityLeavesAnErrorOfZero() {
    Regression line = new Regression("x0 + x1*T", "0 0", TIMES, HEIGHTS);
    try (Solved solved = new Solved(line.withRows(1).equal("x1", 0))) {
      Covariance found = solved.sensitivity.covariance(line.parameters(), line.rows());
      assertArrayEquals(new double[] {Math.sqrt(0.5), 0}, found.standardErrors(), 1e-7);
      assertEquals(List.of(), found.remarks());
    }
  }

  /** Against the normal equations in natural units, with weights and a constant. */
  @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
  void aLinearFitHasItsCovarianceInAnyUnits(
      @ForAll long seed, @ForAll @IntRange(max = 4) int decades, @ForAll boolean exact) {
    Random random = new Random(seed);
    int count = 8;
    double[] units = random.doubles(3, -decades, decades + 0.1).map(e -> Math.pow(10, e)).toArray();
    double[][] columns = Matrices.random(random, 3, count, 1);
    double[] data = Matrices.vector(random, count);
    Nl model = new Nl(3);
    String[] residuals = new String[count];
    for (int i = 0; i < count; i++) {
      int row = i;
      residuals[i] = Nl.sum(0, 3, j -> columns[j][row] / units[j] + "*x" + j) + " - " + data[i];
      model.range(-INF, residuals[i], INF);
    }
    String squares = Nl.sum(0, count, i -> "(" + residuals[i] + ")^2");
    model.minimize(random.nextDouble(-50, 50) + " + " + units[0] + "*(" + squares + ")");
    double[][] normal = new double[3][];
    Arrays.setAll(normal, j -> Matrices.times(columns, columns[j]));
    double[] moments = Matrices.times(columns, data);
    double least =
        Matrices.dot(data, data) - Matrices.dot(moments, Matrices.solve(normal, moments));
    double[] first = Matrices.solve(normal, new double[] {least / (count - 3), 0, 0});
    try (Solved solved = new Solved(model)) {
      Fit fit = Fit.of(Quantity.range(Quantity.Kind.ROW, 0, count)).withExactHessian(exact);
      Covariance found = solved.sensitivity.covariance(variables(0, 1, 2), fit);
      for (int j = 0; j < 3; j++) {
        assertEquals(first[j], found.get(0, j) / (units[0] * units[j]), 1e-7);
      }
    }
  }

  @Test
  void whatTheArithmeticCannotTellApartIsNotBlamedOnTheData() {
    String minutes = "1700000000 1700000060 1700000120 1700000180 1700000240";
    Regression line =
        new Regression("x0 + x1*T", "-22666665.266666666 0.013333333333333334", minutes, HEIGHTS);
    try (Solved solved = new Solved(line.withRows(1))) {
      Covariance found = solved.sensitivity.covariance(line.parameters(), line.rows());
      assertArrayEquals(new double[] {NaN, NaN}, found.margins(0.95));
      assertEquals(1, found.remarks().size());
      assertContains(found.remarks().get(0), "too ill-conditioned for stir's arithmetic in x0, x1");
    }
  }

  /** The mean is 1, with a standard error of 1e-12, and the start passes for the solution. */
  @Test
  void theIntervalOfPreciseDataHoldsTheMinimum() {
    Regression mean =
        new Regression("x0*T", "1.0000000001", "1 1", "0.999999999999 1.000000000001");
    try (Solved solved = new Solved(mean.withRows(1), 1e-4)) {
      Covariance found = solved.sensitivity.covariance(variables(0), mean.rows());
      assertEquals(1e-12, found.standardErrors()[0], 1e-15);
      assertEquals(1, solved.result.x()[0], found.margins(0.5)[0]);
    }
  }

  /** The best intercept is 1.4, so the minimum has x0 = 0. */
  @ParameterizedTest
  @ValueSource(strings = {"1 1", "0.1 0", "0 1"})
  void aMinimumWhereTheJacobianLosesRankHasNoErrors(String start) {
    Regression line = new Regression("x1*T - x0^2", start, TIMES, HEIGHTS);
    for (boolean rows : new boolean[] {true, false}) {
      try (Solved solved = new Solved(rows ? line.withRows(1) : line.withVariables())) {
        Covariance found =
            solved.sensitivity.covariance(variables(1), rows ? line.rows() : line.variables());
        assertEquals(NaN, found.standardErrors()[0]);
        assertContains(found.remarks().toString(), "curvature outweighs it in x0;");
      }
    }
  }

  @Test
  void aVariableWithoutSlopeCountsOnlyIfItReachesTheResiduals() {
    for (boolean reaches : new boolean[] {true, false}) {
      Regression line = new Regression("x1*T" + (reaches ? " - x2" : ""), "0 1 0", TIMES, HEIGHTS);
      try (Solved solved = new Solved(line.withRows(1).equal("x2 - x0^4", 0))) {
        assertEquals(
            reaches ? NaN : Math.sqrt((55 - 38 * 38 / 30.0) / 4 / 30),
            solved.sensitivity.covariance(variables(1), line.rows()).standardErrors()[0],
            1e-7);
      }
    }
  }

  @Test
  void theResidualsMustBeTheObjectives() {
    Regression line = new Regression("x0 + x1*T", "0 0", TIMES, HEIGHTS);
    try (Solved solved = new Solved(line.withRows(1))) {
      Fit fewer = Fit.of(Solved.rows(0, 1, 2));
      assertContains(
          assertThrows(
                  IllegalArgumentException.class,
                  () -> solved.sensitivity.covariance(variables(0), fewer))
              .getMessage(),
          "multiple of the residuals' squares");
    }
  }

  @Test
  void aPerfectFitNeedsItsVariance() {
    Regression line = new Regression("x0 + x1*T", "0 0", "0 1", "1 3");
    try (Solved solved = new Solved(line.withRows(1))) {
      assertThrows(
          SensitivityException.class,
          () -> solved.sensitivity.covariance(variables(1), line.rows()));
      Fit given = line.rows().withVariance(1).withExactHessian(true);
      assertEquals(2, solved.sensitivity.covariance(variables(1), given).get(0, 0), 1e-9);
    }
  }

  /** The residuals x - 1 and x - 4 as callbacks, without second derivatives. */
  private static final class Mean implements Constrained {
    @Override
    public double value(double[] x) {
      return (x[0] - 1) * (x[0] - 1) + (x[0] - 4) * (x[0] - 4);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
      gradient[0] = 4 * x[0] - 10;
    }

    @Override
    public Sparsity jacobianPattern() {
      return Sparsity.dense(2, 1);
    }

    @Override
    public void rows(double[] x, double[] values) {
      values[0] = x[0] - 1;
      values[1] = x[0] - 4;
    }

    @Override
    public void jacobian(double[] x, double[] values) {
      Arrays.fill(values, 1);
    }
  }

  @Test
  void theGaussNewtonFormNeedsNoHessian() {
    try (Solver solver =
        Solver.of(new Mean(), new double[1], Bounds.none(1), Bounds.none(2), Options.defaults())) {
      solver.solve();
      try (Sensitivity sensitivity = solver.sensitivity()) {
        Fit fit = Fit.of(Solved.rows(0, 1));
        assertEquals(1.5, sensitivity.covariance(variables(0), fit).standardErrors()[0], 1e-7);
        assertThrows(
            SensitivityException.class,
            () -> sensitivity.covariance(variables(0), fit.withExactHessian(true)));
      }
    }
  }
}
