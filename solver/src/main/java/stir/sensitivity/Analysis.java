package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.api.Fit;
import stir.api.Quantity;
import stir.api.Sensitivity;
import stir.api.SensitivityException;
import stir.api.Status;
import stir.box.Box;
import stir.linear.matrix.SparseMatrix;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.sensitivity.Resources.Limits;
import stir.strategy.Answer;
import stir.strategy.Session;

/** The way into this package. Once made for the Java library, it evaluates its model no more. */
public final class Analysis implements Sensitivity {
  private final Items items;
  private final Resources resources;

  /** Null if the model lacks the second derivatives that this needs. */
  private final Basis basis;

  private final Expansion start;

  /** Null if they can wait for a fit: within a run, the model stays as it is. */
  private final Neighbours neighbours;

  private boolean closed;

  private Analysis(
      Session session, Box box, double[] x, double[] duals, double[] given, Limits limits) {
    Model model = session.model();
    items = new Items(model, box);
    start = new Expansion(items, x, duals);
    neighbours =
        model.hasObjective() && limits == Limits.OF_QUESTION ? new Neighbours(start) : null;
    resources = new Resources(session, limits);
    try {
      basis =
          model.hasCurvature() || !model.hasObjective() ? new Basis(start, given, resources) : null;
    } catch (RuntimeException e) {
      resources.close();
      throw e;
    }
  }

  /**
   * Analyses the end of a solve.
   *
   * @param asSipopt whether a variable with equal bounds follows the rows that determine it, and
   *     the time limit is for the whole run. Otherwise each question gets that time anew.
   * @throws SensitivityException unless it is a solution with multipliers
   */
  public static Analysis of(Session session, Answer answer, boolean asSipopt) {
    requireDerivatives(session, answer);
    Box box = asSipopt ? unpinned(session.model(), answer.x) : session.model().box();
    return at(session, box, answer.x, answer.duals, asSipopt ? Limits.OF_RUN : Limits.OF_QUESTION);
  }

  /**
   * Checks the end of a solve.
   *
   * @throws SensitivityException unless it is a solution with multipliers
   */
  public static void requireDerivatives(Session session, Answer answer) {
    if (!answer.isSolution()) {
      throw new SensitivityException(
          "sensitivities need a solution, but the solve ended with \"" + inOneLine(answer) + "\"");
    }
    if (session.isDiscrete()) {
      throw new SensitivityException(
          "a model with integer variables or ordered sets has no derivatives; fix them at their values and solve again");
    }
    if (answer.status == Status.KINK) {
      throw new SensitivityException("the solution is at a kink, where there are no derivatives");
    }
  }

  /**
   * Analyses a point that a solve has verified, with its duals in the user's sense, in the time
   * that the run has left.
   */
  public static Analysis ofSolution(Session session, double[] x, double[] duals) {
    return at(session, session.model().box(), x, duals, Limits.OF_RUN);
  }

  private static Analysis at(Session session, Box box, double[] x, double[] duals, Limits limits) {
    double[] inner = new double[duals.length];
    Vectors.scale(session.model().sense(), duals, inner);
    return new Analysis(session, box, x, inner, null, limits);
  }

  /** Analyses a model's start, which need be no solution and may lack multipliers. Rows win. */
  public static Analysis ofStart(Session session) {
    Model model = session.model();
    double[] x = model.box().clamp(model.start());
    double[] duals = Arrays.copyOf(model.startDuals(), model.rowBounds().size());
    double[] given = Items.joined(Arrays.copyOf(model.startReducedCosts(), x.length), duals);
    return new Analysis(session, unpinned(model, x), x, duals, given, Limits.OF_RUN);
  }

  /** IDAES both ties a parameter to its value by rows, and sets its bounds to that value. */
  private static Box unpinned(Model model, double[] x) {
    Box box = model.box();
    boolean any = false;
    for (int j = 0; j < box.size(); j++) {
      any |= box.isEquality(j);
    }
    if (!any) {
      return box;
    }
    SparseMatrix jacobian = model.newJacobian();
    model.jacobian(x, jacobian);
    BitSet determined = Determined.variables(jacobian, model.rowBounds(), box, false);
    Box wider = box.copy();
    for (int j = determined.nextSetBit(0); j >= 0; j = determined.nextSetBit(j + 1)) {
      if (box.isEquality(j)) {
        wider.lower[j] = Double.NEGATIVE_INFINITY;
        wider.upper[j] = Double.POSITIVE_INFINITY;
      }
    }
    return wider;
  }

  static String inOneLine(Answer answer) {
    return answer.message.replace("\n", "; ");
  }

  private Basis basis() {
    beginQuestion();
    if (basis == null) {
      throw new SensitivityException(
          "this needs the exact Hessian, which the model lacks or the options turn off");
    }
    return basis;
  }

  private void beginQuestion() {
    if (closed) {
      throw new IllegalStateException("the sensitivity is closed");
    }
    resources.beginQuestion();
  }

  private void requireObjective(String what) {
    if (!items.model.hasObjective()) {
      throw new SensitivityException("a model without an objective has no " + what);
    }
  }

  @Override
  public Columns derivatives(List<Quantity> of, List<Quantity> by) {
    return Derivatives.of(basis(), items.places(of), items.parameters(by));
  }

  @Override
  public Extrapolated estimate(List<Quantity> parameters, double[] changes) {
    return new Extrapolated(basis(), items.shifts(parameters, changes), true, resources);
  }

  @Override
  public Extrapolated linearEstimate(List<Quantity> parameters, double[] changes) {
    return new Extrapolated(basis(), items.shifts(parameters, changes), false, resources);
  }

  @Override
  public Columns inverseReducedHessian(List<Quantity> of) {
    requireObjective("reduced Hessian");
    int[] chosen = items.values(of);
    List<String> remarks = basis().allRemarks();
    BitSet held = new BitSet();
    for (int item : chosen) {
      held.set(item, basis.system.active.isHeld(item));
    }
    if (!held.isEmpty()) {
      remarks.add("held on a bound, and so with entries of zero: " + items.names(held));
    }
    BitSet reach = new WeakBounds(basis).reach();
    for (int item : chosen) {
      if (reach.get(item)) {
        remarks.add("weakly active, and taken as free: " + items.names(basis.weak));
        break;
      }
    }
    double[][] matrix =
        InverseHessian.of(basis.system, basis.degeneracy.undetermined, chosen, items.model.sense());
    return new Columns(chosen.length, matrix, remarks);
  }

  @Override
  public FitCovariance covariance(List<Quantity> of, Fit fit) {
    return covariance(of, fit, false);
  }

  /** The same, if a point is known to be lower than this one, or not. */
  FitCovariance covariance(List<Quantity> of, Fit fit, boolean beaten) {
    beginQuestion();
    requireObjective("covariance");
    Basis exact = fit.exactHessian() ? basis() : basis;
    LeastSquares squares =
        new LeastSquares(
            exact == null ? start : exact.solution,
            items.values(fit.residuals()),
            neighbours == null ? new Neighbours(start) : neighbours);
    return FitCovariance.of(start, beaten, exact, squares, items.values(of), fit, resources);
  }

  @Override
  public String toString() {
    return "Sensitivity[variables="
        + items.variables
        + ", rows="
        + (items.count - items.variables)
        + "]";
  }

  @Override
  public void close() {
    closed = true;
    if (basis != null) {
      basis.close();
    }
    resources.close();
  }
}
