package stir.explain;

import java.util.ArrayList;
import java.util.List;
import stir.api.Explanations;
import stir.api.SensitivityException;
import stir.api.Status;
import stir.dag.Dag;
import stir.dag.Definedness;
import stir.input.AdjustableModel;
import stir.linear.FactorizationFailure;
import stir.linear.matrix.StopRequest;
import stir.strategy.Answer;
import stir.strategy.ConflictMembers;
import stir.strategy.Session;

/** Says what to change in a model. It reads the end of a solve, and changes no verdict. */
public final class Explainer {
  /** Up to so many variables and derivatives, a factorization takes a few milliseconds. */
  private static final long SMALL = 3000;

  /** Up to this size it needs no native library, and is little beside a long solve. */
  private static final long MEDIUM = 20_000;

  /**
   * An evaluation is next to nothing beside so many iterations, and a factorization beside more.
   */
  private static final int SOME_ITERATIONS = 20;

  private static final int MANY_ITERATIONS = 100;

  private final Session session;
  private final AdjustableModel model;
  private final Answer answer;
  private final boolean all;
  private final List<String> lines = new ArrayList<>();
  private ConflictMembers members = ConflictMembers.NONE;

  private Explainer(Session session, Answer answer) {
    this.session = session;
    this.answer = answer;
    model = session.model();
    all = session.options.explanations() == Explanations.ALL;
  }

  /** Returns the answer of a session's last solve, with whatever explains it. */
  public static Answer explain(Session session, Answer answer) {
    if (session.options.explanations() == Explanations.NONE
        || answer.status == Status.UNSUPPORTED
        || answer.status == Status.OUT_OF_MEMORY) {
      return answer;
    }
    Explainer explainer = new Explainer(session, answer);
    try {
      explainer.examine();
    } catch (StopRequest | FactorizationFailure | SensitivityException | OutOfMemoryError e) {
      // The answer stands, with what has been found so far.
    }
    return explainer.lines.isEmpty() && explainer.members.isEmpty()
        ? answer
        : answer.explained(explainer.lines, explainer.members);
  }

  private void examine() {
    session.progress().checkStop();
    if (answer.isSolution()) {
      examineSolution();
      return;
    }
    switch (answer.status) {
      case INFEASIBLE, CROSSED_BOUNDS, NO_INTEGER_SOLUTION, STALLED -> {
        if (!answer.isFeasible()) {
          findConflict();
        }
        examineStall();
      }
      case ITERATION_LIMIT -> examineStall();
      case UNDEFINED -> examineDomain();
      default -> {}
    }
  }

  private long size() {
    return (long) model.box().size() + model.jacobianPattern().columns.length;
  }

  private void examineSolution() {
    // Whoever starts from multipliers has solved the model before, and is in a hurry.
    if (!all && model.startDuals().length + model.startReducedCosts().length > 0) {
      return;
    }
    long size = size();
    boolean plateau = false;
    if (all || size <= MEDIUM || answer.iterations >= SOME_ITERATIONS) {
      Scales scales = new Scales(model, answer.x, session.hasOnlyOwnFunctions());
      plateau = Plateau.describe(scales, lines);
      scales.describe(Scales.EXTREME, lines);
    }
    boolean smooth = answer.status != Status.KINK && !session.isDiscrete();
    long limit = answer.iterations >= MANY_ITERATIONS ? MEDIUM : SMALL;
    if (smooth && (all || (size <= limit && size + hessianEntries() <= limit))) {
      Ambiguity.describe(session, answer, !plateau, lines);
    }
    // Discrete conditions determine variables too, and no count of equations shows it.
    if (!session.isDiscrete()) {
      Structure.describeFreedom(model, session.progress(), lines);
    }
  }

  private long hessianEntries() {
    return model.hasObjective() && model.hasCurvature() ? model.newHessian().entries() : 0;
  }

  private void findConflict() {
    members = Conflict.ofCrossedBounds(model);
    if (!members.isEmpty() || (answer.x.length == 0 && !session.isDiscrete())) {
      return;
    }
    ConflictSearch search =
        new ConflictSearch(session, new Budget(session, size(), answer.iterations));
    try {
      if (session.isDiscrete()) {
        search.afterSearch(answer.status);
      } else {
        search.from(answer);
      }
    } finally {
      model.confineTo(model.box());
      members = search.conflict == null ? members : search.conflict.toMembers();
      lines.addAll(search.lines());
    }
    if (answer.status != Status.CROSSED_BOUNDS && !session.isDiscrete()) {
      Structure.describeSingularity(model, search.conflict, session.progress(), lines);
    }
  }

  private void examineDomain() {
    Dag dag = session.dag();
    if (dag != null && Definedness.failsThroughout(dag, model.box().lower, model.box().upper)) {
      lines.add(
          "no start can help: the argument of a logarithm or a root is negative everywhere"
              + " within the bounds");
    }
  }

  private void examineStall() {
    if (answer.x.length > 0
        && answer.iterations > 0
        && members.isEmpty()
        && !session.isDiscrete()) {
      Scales scales = new Scales(model, answer.x, session.hasOnlyOwnFunctions());
      Obstacles.describe(scales, answer, lines);
      scales.describe(Scales.WIDE, lines);
    }
  }
}
