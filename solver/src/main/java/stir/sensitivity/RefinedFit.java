package stir.sensitivity;

import java.util.List;
import stir.api.Fit;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.problem.Model;
import stir.strategy.Session;
import stir.verify.Verdict;

/**
 * The covariance of a fit with its point. The solver's tolerance knows nothing of how precise the
 * data are, so a point that is short of the minimum is moved there, if a few Gauss-Newton steps end
 * at one that is feasible and no worse.
 */
public final class RefinedFit {
  /** Precise data need one step or two. */
  private static final int MOST_STEPS = 5;

  public final double[] x;
  public final FitCovariance covariance;

  private RefinedFit(double[] x, FitCovariance covariance) {
    this.x = x;
    this.covariance = covariance;
  }

  /** Takes a point that a solve has verified, with its duals in the user's sense. */
  public static RefinedFit of(
      Session session, double[] solved, double[] duals, List<Quantity> of, Fit fit) {
    try (Analysis analysis = Analysis.ofSolution(session, solved, duals)) {
      FitCovariance first = analysis.covariance(of, fit);
      FitCovariance last = first;
      boolean lower = false;
      for (int step = 0; step < MOST_STEPS && last.isShort(); step++) {
        Verdict trial = session.examine(last.shortfall.minimum);
        double[] values = valuesAt(session.model(), trial.x);
        if (!first.shortfall.isNoWorse(values)) {
          break;
        }
        lower |= trial.feasible && first.shortfall.isLower(values);
        try (Analysis next = Analysis.ofSolution(session, trial.x, duals)) {
          last = next.covariance(of, fit);
        } catch (SensitivityException e) {
          // What fails at a trial point says nothing about the solve's.
          break;
        }
        if (last.shortfall != null && !last.isShort() && trial.feasible) {
          return new RefinedFit(trial.x, last);
        }
      }
      return new RefinedFit(solved, lower ? analysis.covariance(of, fit, true) : first);
    }
  }

  private static double[] valuesAt(Model model, double[] x) {
    double[] rows = new double[model.rowBounds().size()];
    model.rows(x, rows);
    return Items.joined(x, rows);
  }
}
