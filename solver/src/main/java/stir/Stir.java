package stir;

import java.io.IOException;
import java.nio.file.Path;
import stir.api.Bounds;
import stir.api.Constrained;
import stir.api.Differentiable;
import stir.api.Equations;
import stir.api.Options;
import stir.api.Result;
import stir.api.TwiceDifferentiable;
import stir.explain.Explainer;
import stir.input.AdjustableModel;
import stir.input.EquationsModel;
import stir.input.FunctionModel;
import stir.strategy.Session;

/**
 * The solver as a library. The types that it takes and returns are in {@code stir.api}.
 *
 * <p>Any number of solves may run at once. How a solve ended is told by its {@link Result}, never
 * by an exception; an exception that a callback throws ends the solve and reaches the caller.
 */
public final class Stir {
  private Stir() {}

  /**
   * Solves the model in an .nl file. No .sol file is written.
   *
   * @throws IOException if the file is missing, unreadable or malformed; the message names the
   *     place and the cause
   */
  public static Result solve(Path nl, Options options) throws IOException {
    try (Solver solver = Solver.of(nl, options)) {
      return solver.solve();
    }
  }

  /**
   * Finds a local minimum within bounds. Unless the function is {@link TwiceDifferentiable}, its
   * curvature is taken from differences of gradients.
   *
   * @param start may lie outside the bounds; entries that are not finite count as 0
   * @throws IllegalArgumentException if the sizes of the start, bounds and pattern disagree
   */
  public static Result minimize(
      Differentiable function, double[] start, Bounds bounds, Options options) {
    return solveOnce(new FunctionModel(function, start, bounds), options);
  }

  /**
   * Finds a local minimum within bounds on the variables and on the rows. A {@link Solver} does
   * that many times, and checks the derivatives.
   *
   * @param start may lie outside the bounds; entries that are not finite count as 0
   * @throws IllegalArgumentException if the sizes of the start, bounds and patterns disagree
   */
  public static Result minimize(
      Constrained problem, double[] start, Bounds bounds, Bounds rowBounds, Options options) {
    try (Solver solver = Solver.of(problem, start, bounds, rowBounds, options)) {
      return solver.solve();
    }
  }

  /**
   * Finds a point within bounds where all equations are zero. There may be more or fewer equations
   * than variables.
   *
   * @param start may lie outside the bounds; entries that are not finite count as 0
   * @throws IllegalArgumentException if the sizes of the start, bounds and pattern disagree
   */
  public static Result findRoot(
      Equations equations, double[] start, Bounds bounds, Options options) {
    return solveOnce(new EquationsModel(equations, start, bounds), options);
  }

  private static Result solveOnce(AdjustableModel model, Options options) {
    try (Session session = new Session(options, model)) {
      return Explainer.explain(session, session.solve());
    }
  }
}
