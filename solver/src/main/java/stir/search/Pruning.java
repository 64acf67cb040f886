package stir.search;

import java.util.function.Supplier;
import stir.api.Options;
import stir.api.Status;
import stir.box.Box;
import stir.dag.Propagator;
import stir.linear.matrix.Vectors;
import stir.problem.Bracket;
import stir.problem.Evaluation;
import stir.problem.Program;
import stir.verify.Verdict;

/**
 * The whole rule for closing a node. A node is closed if its bound reaches the incumbent's
 * objective less the gap, and a bound has one of these grounds:
 *
 * <ul>
 *   <li>Propagation: the range of the objective, or that no point is left.
 *   <li>The {@link LagrangianBound} of an iterate, or of a least violation.
 *   <li>The verifier: a smooth minimum of a convex model, to the full tolerance; bounds that
 *       contradict each other; or the values at a node that is a single point.
 * </ul>
 *
 * Whatever else a solver says is an estimate, which orders the nodes and closes none.
 */
final class Pruning {
  /** The error and the relative gap at which a solve may end, and may if it is branched on. */
  private static final double FINE = 1e-7;

  private static final double ROUGH = 1e-4;

  /** A point that misses integrality by this much is branched on, however well it converges. */
  private static final double CLEARLY_FRACTIONAL = 0.02;

  /** The rounding errors of a whole solve, relative to the terms of the objective. */
  private static final double ROUNDING = 256 * Vectors.EPSILON;

  /** Below this, sums of whole numbers are exact. */
  private static final double EXACT = 0x1p53;

  final ConvexParts convex;

  private final Domains domains;
  private final Options options;
  private final double sense;

  Pruning(ConvexParts convex, Domains domains, Options options, double sense) {
    this.convex = convex;
    this.domains = domains;
    this.options = options;
    this.sense = sense;
  }

  /** Returns the cutoff of a feasible point. It is in proportion to the objective's unit. */
  Cutoff cutoff(Verdict incumbent, Evaluation at) {
    double value = sense * incumbent.objective;
    double resolution = resolution(at.program, incumbent.x);
    double gap = Math.max(options.absoluteGap(), options.gap() * Math.abs(value));
    return new Cutoff(value, value - Math.max(gap, resolution), resolution);
  }

  /**
   * Returns how much of an objective is rounding: that of its terms, or all of it if rounding the
   * variables either way adds more, as it does to a square of zero. Beside a pole it does not.
   */
  private double resolution(Program program, double[] x) {
    double value = program.objective(x);
    double ofTerms = ROUNDING * program.objectiveMagnitude();
    double above = program.objective(domains.box.displaced(x, 16 * ROUNDING, 0, 1));
    double below = program.objective(domains.box.displaced(x, 16 * ROUNDING, 0, -1));
    return value > 0 && Math.min(above, below) > 2 * value ? value : ofTerms;
  }

  boolean closes(double bound, Cutoff cutoff) {
    return bound >= cutoff.threshold();
  }

  /** Returns whether a point lies below a bound by more than the verifier's tolerances explain. */
  boolean contradicts(Verdict found, double bound, Evaluation at) {
    if (!found.feasible || !(sense * found.objective < bound)) {
      return false;
    }
    Cutoff own = cutoff(found, at);
    double error =
        options.tolerance() * (1 + 100 * own.resolution() / ROUNDING)
            + Vectors.sumOfMagnitudes(found.duals) * found.infeasibility;
    return (found.infeasibility == 0 || (found.isSolution() && !found.tolerated))
        && own.value() + error < bound;
  }

  /** Gives a node what is known of its relaxation. */
  void record(TreeNode node, Relaxed relaxed) {
    node.relaxed = relaxed;
    node.bound = Math.max(node.bound, relaxed.bound());
    // A child's local minimum may lie below its parent's.
    boolean local =
        relaxed.kind() != Relaxed.Kind.UNDECIDED
            && (!convex.all() || relaxed.estimate() > relaxed.bound());
    node.estimate = Math.max(node.bound, local ? relaxed.estimate() : node.estimate);
  }

  /** Returns a node's ranges below the cutoff, or null if they close it. Raises its bound. */
  Propagator propagate(TreeNode node, Cutoff cutoff) {
    Propagator ranges = domains.of(node, cutoff.value());
    double least = ranges == null ? cutoff.value() : ranges.leastObjective();
    node.bound = Math.max(node.bound, least);
    node.estimate = Math.max(node.estimate, node.bound);
    return closes(node.bound, cutoff) ? null : ranges;
  }

  /** An integer variable can leave its bound only as far as its rate allows below the cutoff. */
  void excludeByReducedCosts(TreeNode node, Propagator ranges, Cutoff cutoff) {
    double room = cutoff.value() - node.relaxed.bound();
    double[] rates = node.relaxed.rates();
    for (int k = 0; k < rates.length; k++) {
      int j = domains.discreteness.integers[k];
      double steps = Math.floor((1 + ROUNDING) * room / Math.abs(rates[k]));
      double lower = rates[k] > 0 ? ranges.lower(j) : ranges.upper(j) - steps;
      if (steps < ranges.upper(j) - ranges.lower(j) && Math.abs(lower) + steps < EXACT) {
        ranges.restrict(j, lower, lower + steps);
        node.changes.with(j, lower, lower + steps);
      }
    }
  }

  /** Solves the relaxation within some ranges, as far as the search needs it. */
  Relaxed relax(Subsolver solver, Propagator ranges, Guess start, Cutoff cutoff) {
    Box box = domains.toBox(ranges);
    Reading reading = new Reading(solver, ranges, cutoff);
    Verdict verdict = solver.relax(box, domains.rowsWithin(box), start, reading);
    if (reading.result != null) {
      return reading.result;
    }
    Relaxed judged = verdict == null ? null : judge(verdict, ranges, solver);
    if (judged == null || judged.kind() == Relaxed.Kind.UNDECIDED) {
      Subsolver.Effort effort = convex.all() ? Subsolver.Effort.BRIEF : Subsolver.Effort.ROUGH;
      judged = judge(solver.solve(box, new Guess(start.x()), effort), ranges, solver);
    }
    return judged;
  }

  /** Returns what the verdict on a solve within the box of some ranges says of them. */
  Relaxed judge(Verdict verdict, Propagator ranges, Subsolver solver) {
    Box box = domains.toBox(ranges);
    boolean single = domains.isPoint(box);
    double objective = sense * verdict.objective;
    if (!verdict.sound && !verdict.isSolution() && ranges.needsTolerance()) {
      return Relaxed.EMPTY;
    }
    if ((verdict.isSolution() && (verdict.sound || !single))
        || (single && verdict.sound && Double.isFinite(objective))) {
      Guess point = Guess.of(verdict, sense);
      double bound = Double.NEGATIVE_INFINITY;
      if (single || (convex.all() && verdict.isStrictMinimum())) {
        bound = objective;
      } else if (convex.all()) {
        bound = Math.min(objective, lagrangian(solver, ranges).ofObjective(point));
      }
      return new Relaxed(Relaxed.Kind.SOLVED, objective, objective, bound, point, Relaxed.NO_RATES);
    }
    if (verdict.status == Status.CROSSED_BOUNDS
        || (verdict.isInfeasible() && isRefuted(verdict, ranges, solver))
        || (single && fails(box, solver))) {
      return Relaxed.EMPTY;
    }
    return Relaxed.open(
        verdict.isUnbounded()
            ? Relaxed.Kind.UNBOUNDED
            : verdict.isInfeasible() ? Relaxed.Kind.INFEASIBLE : Relaxed.Kind.UNDECIDED,
        new Guess(box.clamp(verdict.x)));
  }

  /** Returns what is known of a node with no choices left, whose solution is no incumbent. */
  Relaxed judgeLenient(Guess point, Propagator ranges) {
    return ranges.needsTolerance() ? Relaxed.EMPTY : Relaxed.open(Relaxed.Kind.INFEASIBLE, point);
  }

  private boolean isRefuted(Verdict verdict, Propagator ranges, Subsolver solver) {
    Guess offer = new Guess(verdict.x, verdict.certificate, new double[0]);
    return lagrangian(solver, ranges).provesInfeasibleButForRounding(offer, options.tolerance());
  }

  private LagrangianBound lagrangian(Subsolver solver, Propagator ranges) {
    return new LagrangianBound(solver.evaluation(), convex, domains.rowBounds, ranges);
  }

  /** Returns whether the only point of a box violates a row, or has no objective. */
  private static boolean fails(Box box, Subsolver solver) {
    Verdict check = solver.solve(box, new Guess(box.lower), Subsolver.Effort.CHECK);
    return !check.sound || !Double.isFinite(check.objective);
  }

  /** Follows the iterates of one relaxation, and has those judged that promise enough. */
  private final class Reading implements Subsolver.Reader {
    /** Null until an iterate has been enough. */
    Relaxed result;

    private final LagrangianBound judge;
    private final Cutoff cutoff;

    Reading(Subsolver solver, Propagator ranges, Cutoff cutoff) {
      this.cutoff = cutoff;
      judge = lagrangian(solver, ranges);
    }

    @Override
    public boolean isEnough(Bracket bracket, Supplier<Guess> iterate) {
      result = read(bracket, iterate);
      return result != null;
    }

    @Override
    public boolean takesMinimumAsBound() {
      return convex.all();
    }

    private Relaxed read(Bracket bracket, Supplier<Guess> iterate) {
      if (bracket.seemsInfeasible() && judge.provesInfeasible(iterate.get(), options.tolerance())) {
        return Relaxed.EMPTY;
      }
      boolean near = bracket.error() <= ROUGH;
      if (!near && !(convex.all() && cutoff.value() < Double.POSITIVE_INFINITY)) {
        return null;
      }
      double estimate = bracket.lowEstimate();
      boolean hopeless = closes(estimate, cutoff);
      if (!hopeless && !(near && error(bracket, estimate) <= ROUGH)) {
        return null;
      }
      Guess point = iterate.get();
      if (!hopeless && !suffices(bracket, estimate, point)) {
        return null;
      }
      double bound = convex.all() || hopeless ? judge.ofObjective(point) : Double.NEGATIVE_INFINITY;
      if (closes(bound, cutoff)) {
        return Relaxed.closed(bound);
      }
      if (!convex.all()) {
        return solved(bracket, estimate, bound, point, Relaxed.NO_RATES);
      }
      return suffices(bracket, bound, point)
          ? solved(bracket, bound, bound, point, judge.rates(domains.discreteness.integers))
          : null;
    }

    private static Relaxed solved(
        Bracket bracket, double estimate, double bound, Guess point, double[] rates) {
      return new Relaxed(Relaxed.Kind.SOLVED, bracket.objective(), estimate, bound, point, rates);
    }

    /** A node that may yet be closed is solved on, if need be until the verifier decides. */
    private boolean suffices(Bracket bracket, double lower, Guess point) {
      double error = error(bracket, lower);
      double highest = bracket.objective() + 10 * Math.abs(bracket.objective() - lower);
      return !closes(highest, cutoff)
          && (error <= FINE
              || (error <= ROUGH
                  && !domains.discreteness.holds(point.x(), CLEARLY_FRACTIONAL, error)));
    }

    private static double error(Bracket bracket, double lower) {
      return Math.max(bracket.error(), Math.abs(bracket.objective() - lower) / bracket.scale());
    }
  }
}
