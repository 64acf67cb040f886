package stir;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import stir.api.Bounds;
import stir.api.Constrained;
import stir.api.Options;
import stir.api.Result;
import stir.api.Sensitivity;
import stir.api.SensitivityException;
import stir.explain.Explainer;
import stir.input.Adjustments;
import stir.input.ConstrainedModel;
import stir.nl.NlException;
import stir.sensitivity.Analysis;
import stir.strategy.Answer;
import stir.strategy.FileSolve;
import stir.strategy.Session;
import stir.verify.DerivativeCheck;
import stir.verify.Tolerances;

/**
 * A model that is solved again and again, with other bounds or from other starts, as in a
 * controller or a sweep. It is read, differentiated and analysed once. A parameter is a variable
 * whose bounds are equal.
 *
 * <p>A solve depends only on the present bounds and start, and not on earlier solves. A solver
 * serves one thread at a time; several may work at once.
 */
public final class Solver implements AutoCloseable {
  private final Session session;

  /** The end of the last solve; null before the first, and once the bounds have changed. */
  private Answer last;

  private Solver(Session session) {
    this.session = session;
  }

  /**
   * Reads an .nl file, with its bounds and its start. If stir refuses the model, {@link #solve}
   * says why, and the other methods throw an {@link IllegalStateException}.
   *
   * @throws IOException if the file is missing, unreadable or malformed; the message names the
   *     place and the cause
   */
  public static Solver of(Path nl, Options options) throws IOException {
    FileSolve file = new FileSolve(options, new Tolerances(), new Adjustments());
    boolean read = false;
    try {
      file.read(nl);
      read = true;
      return new Solver(file);
    } catch (NlException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      if (!read) {
        file.close();
      }
    }
  }

  /**
   * Takes a function to minimize with its rows.
   *
   * @param start may lie outside the bounds; entries that are not finite count as 0
   * @throws IllegalArgumentException if the sizes of the start, bounds and patterns disagree
   */
  public static Solver of(
      Constrained problem, double[] start, Bounds bounds, Bounds rowBounds, Options options) {
    return new Solver(
        new Session(options, new ConstrainedModel(problem, start, bounds, rowBounds)));
  }

  /** Returns the present bounds of the variables. */
  public Bounds bounds() {
    return Bounds.of(session.model().box().lower, session.model().box().upper);
  }

  /** Returns the present bounds of the rows. */
  public Bounds rowBounds() {
    return Bounds.of(session.model().rowBounds().lower, session.model().rowBounds().upper);
  }

  /**
   * Replaces the bounds of the variables.
   *
   * @throws IllegalArgumentException if their number is wrong
   */
  public void setBounds(Bounds bounds) {
    session.model().setBounds(bounds);
    last = null;
  }

  /**
   * Replaces the bounds of the rows.
   *
   * @throws IllegalArgumentException if their number is wrong
   */
  public void setRowBounds(Bounds bounds) {
    session.model().setRowBounds(bounds);
    last = null;
  }

  /**
   * Replaces the start. Multipliers make it a warm start. They mean what those of a {@link Result}
   * do, and either array may be empty or null.
   *
   * @throws IllegalArgumentException if an array's length is wrong
   */
  public void setStart(double[] x, double[] duals, double[] reducedCosts) {
    session
        .model()
        .setStart(
            Objects.requireNonNull(x, "a start needs the values of the variables"),
            duals == null ? new double[0] : duals,
            reducedCosts == null ? new double[0] : reducedCosts);
  }

  /**
   * Solves with the present bounds, from the present start. The limits apply to each solve anew.
   */
  public Result solve() {
    last = null;
    last = Explainer.explain(session, session.solve());
    return last;
  }

  /**
   * Factors at the solution of the last solve, for derivatives, estimates and covariances. The
   * result stays that of this solution whatever the solver does later. Close it after use.
   *
   * @throws IllegalStateException if there has been no solve with the present bounds
   * @throws SensitivityException if the solve found no solution, or one without derivatives
   */
  public Sensitivity sensitivity() {
    if (last == null) {
      throw new IllegalStateException("there has been no solve with the present bounds");
    }
    return Analysis.of(session, last, false);
  }

  /**
   * Compares the derivatives at the start with finite differences, and returns a line for each of
   * the first 20 wrong entries. It evaluates the model twice for each variable.
   */
  public List<String> checkDerivatives() {
    return DerivativeCheck.faultsOf(
        session.model(), session.model().box().clamp(session.model().start()));
  }

  /** Frees the native memory, the threads and the function libraries. */
  @Override
  public void close() {
    session.close();
  }
}
