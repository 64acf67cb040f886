package stir.constrained;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import stir.linear.matrix.Vectors;
import stir.problem.ProblemScaling;
import stir.problem.ScaledProgram;
import stir.problem.ScalingFactors;
import stir.problem.Task;
import stir.testing.Bench;
import stir.testing.Nl;

/** The parts of the interior method, each by itself. */
class PartsTest {
  private PrimalDual point;
  private NewtonSystem newton;

  /** Sets the parts up at a model's start, in its own units and with multipliers of zero. */
  private void setUp(Nl model, double... x) {
    Task task = new Bench(model).task;
    ProblemScaling ones = ProblemScaling.atStart(task.program(), x, ScalingFactors.ONES);
    point = new PrimalDual(new SlackForm(new ScaledProgram(task.program(), ones)));
    newton = new NewtonSystem(point, NewtonSystem.solverFor(task.program(), task.algebra()));
    point.at.moveTo(x);
    point.moveToEvaluated(0);
    Arrays.fill(point.barrier.multipliers, 1);
    point.measure();
  }

  @Test
  void theShiftGoesWhereTheCurvatureIsNegative() {
    setUp(new Nl(3).minimize("x0^2 + x1^2 - 50*x2^2").equal("x0 + x1", 1), 0, 0, 0);
    assertTrue(newton.factor(0.1) && newton.isShifted());
    assertTrue(newton.regularization.onVariable(2) >= 100);
    assertTrue(newton.regularization.onVariable(0) < newton.regularization.onVariable(2) / 100);
  }

  @Test
  void dependentRowsNeedNoShift() {
    setUp(
        new Nl(3).minimize("x0^2 + x1^2 + x2^2").equal("x0 + x1", 1).equal("2*x0 + 2*x1", 2),
        0,
        0,
        0);
    assertTrue(newton.factor(0.1));
    assertFalse(newton.isShifted());
    Direction step = new Direction(point);
    assertTrue(newton.solve(0.1, point.residual, step, false));
    assertArrayEquals(new double[] {0.5, 0.5, 0}, step.z, 1e-6);
  }

  @Test
  void theFirstMultipliersAreExactOnALongChain() {
    int n = 8000;
    Nl model = new Nl(n).minimize("x" + (n - 1)).equal("x0 + x0^2", 0);
    for (int j = 1; j < n; j++) {
      model.equal("x" + j + " - x" + (j - 1), 0);
    }
    setUp(model, new double[n]);
    new MultiplierFit(point, newton).fit();
    assertArrayEquals(Vectors.filled(n, 1), point.y, 1e-5);
  }

  @Test
  void inflatedMultipliersAreDeflated() {
    setUp(new Nl(2).minimize("3*x0 + 3*x1").equal("x0*x1", 2), 1, 1);
    point.y[0] = -1e7;
    assertTrue(newton.factor(0.1) && newton.isShifted());
    new MultiplierFit(point, newton).deflate(0.1);
    assertEquals(3, point.y[0], 1e-6);
  }

  @Test
  void muCollapsesWhereNoBoundIsInTheWay() {
    setUp(
        new Nl(2).bounds(0, 100).minimize("(x0 - 50)^2 + (x1 - 50)^2").equal("x0 - x1", 0), 49, 49);
    BarrierParameter parameter = new BarrierParameter(point, newton);
    assertTrue(newton.factor(parameter.mu()) && parameter.update(false, 1));
    assertTrue(parameter.isFree() && parameter.mu() < 0.1 * point.barrier.meanProduct());
  }

  /** Newton's step on this hyperbola overshoots a hundredfold. */
  @Test
  void aShortenedStepDampsTheNext() {
    setUp(new Nl(2).minimize("sqrt(x0^2 + 0.01)").equal("x0 - x1", 0), 1, 1);
    BarrierParameter parameter = new BarrierParameter(point, newton);
    FilterSearch search = new FilterSearch(point, newton, parameter);
    assertTrue(newton.factor(parameter.mu()));
    assertTrue(newton.solve(parameter.mu(), point.residual, parameter.plain(), false));
    assertTrue(search.search(parameter.plain()));
    assertEquals("shortened", search.last.kind());
    assertTrue(newton.regularization.isDamped() && point.at.objective() < 1);
  }

  @Test
  void aRunIsLostOnlyIfItGainsNothing() {
    setUp(new Nl(2).minimize("x0").equal("x0^2 + x1^2", -1), 0, 5);
    StallMonitor standing = new StallMonitor();
    StallMonitor descending = new StallMonitor();
    int lostAt = 0;
    while (!standing.isLost(point, lostAt)) {
      lostAt++;
    }
    assertEquals(150, lostAt);
    for (int k = 0; k < 1000; k++) {
      point.moveTo(new double[] {-1e-3 * k, 5});
      assertFalse(descending.isLost(point, k));
    }
  }
}
