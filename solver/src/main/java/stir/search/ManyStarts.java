package stir.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import stir.box.Box;
import stir.box.Interior;
import stir.box.Samples;
import stir.dag.Dag;
import stir.dag.Propagator;
import stir.linear.matrix.StopRequest;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.problem.Progress;
import stir.verify.Numbers;
import stir.verify.Verdict;

/** Solves from the user's start and from well-spread points, and keeps the best answer. */
public final class ManyStarts {
  /** So many starts are solved at once, which bounds the memory of their answers. */
  private static final int BATCH = 32;

  /** Solutions are the same if their objectives, or else their points, agree to these shares. */
  private static final double SAME_OBJECTIVE = 1e-7;

  private static final double SAME_POINT = 1e-3;

  /** A qualified solution may lie below the true minimum by this share. */
  private static final double QUALIFIED_ERROR = 1e-5;

  private static final int MOST_KEPT = 100;
  private static final int MOST_LISTED = 10;

  /** A solution, and how often it was reached. */
  private static final class Found {
    Verdict verdict;
    int count;
  }

  private final Model model;
  private final Supplier<Dag> graph;
  private final Box box;
  private final Box rowBounds;
  private final Guess start;
  private final Crew crew;
  private final Progress progress;
  private final double sense;

  /** The best first, and of equal ones the earliest. */
  private final List<Found> solutions = new ArrayList<>();

  /** Where the starts lie. The user's own does not wait for it. */
  private Box region;

  private int finished;
  private int solved;

  /** Takes a way to the model's graph, which narrows the region of the starts unless it is null. */
  public ManyStarts(Model model, Supplier<Dag> graph, Crew crew, Progress progress) {
    this.model = model;
    this.graph = graph;
    this.crew = crew;
    this.progress = progress;
    sense = model.sense();
    box = model.box();
    rowBounds = model.rowBounds();
    start = new Guess(model.start(), model.startDuals(), model.startReducedCosts());
  }

  public Verdict solve() {
    int count = progress.options().starts();
    progress.note("Method: " + count + " starts.");
    Verdict best = best(count);
    for (Found found : solutions.subList(0, Math.min(MOST_LISTED, solutions.size()))) {
      progress.note(describe(found, model));
    }
    return best.with(
        solved
            + " of "
            + finished
            + " starts reached a solution"
            + (solved == 0 ? "" : ", and " + solutions.get(0).count + " this one")
            + (finished < count ? "; a limit left out the other starts" : ""));
  }

  private static String describe(Found found, Model model) {
    StringBuilder line = new StringBuilder("Reached " + found.count + " times: ");
    if (model.hasObjective()) {
      line.append("objective ").append(Numbers.general(found.verdict.objective, 10)).append(" at ");
    }
    double[] x = found.verdict.x;
    for (int j = 0; j < Math.min(3, x.length); j++) {
      line.append(j > 0 ? ", " : "").append(model.variableName(j));
      line.append(" = ").append(Numbers.general(x[j], 6));
    }
    return line.append(x.length > 3 ? ", ..." : "").toString();
  }

  private synchronized Box region() {
    if (region == null) {
      Dag dag = rowBounds.size() == 0 ? null : graph.get();
      Propagator bounds =
          dag == null
              ? null
              : new Propagator(
                  dag, new BitSet(), box.lower, box.upper, rowBounds.lower, rowBounds.upper);
      region = bounds != null && bounds.propagate() ? region(bounds, box.size()) : box;
    }
    return region;
  }

  static Box region(Propagator bounds, int size) {
    Box region = Box.free(size);
    for (int j = 0; j < size; j++) {
      region.lower[j] = bounds.lower(j);
      region.upper[j] = bounds.upper(j);
    }
    return region;
  }

  /** Returns start k, from 1. Two in three fill the region, and the others lie around the first. */
  static double[] point(Box box, Box region, double[] first, int k) {
    double[] centre = region.clamp(first);
    return box.clamp(
        k % 3 == 0
            ? Samples.scattered(region, Interior.inside(region, centre), k / 3)
            : Samples.spread(region, centre, k - k / 3));
  }

  /** Returns the best solution, unless the first start has led to something better. */
  private Verdict best(int count) {
    Verdict best = null;
    Verdict own = null;
    for (int first = 0;
        first < count && (first == 0 || progress.limit().isEmpty());
        first += BATCH) {
      List<Attempt> attempts = new ArrayList<>();
      for (int k = first; k < Math.min(count, first + BATCH); k++) {
        attempts.add(new Attempt(k));
      }
      crew.run(attempts);
      for (Attempt attempt : attempts) {
        if (attempt.verdict != null) {
          finished++;
          own = attempt.number == 0 ? attempt.verdict : own;
          record(attempt.verdict);
          best = best == null || isBetter(attempt.verdict, best) ? attempt.verdict : best;
        }
      }
    }
    if (solutions.isEmpty() || own.isUnbounded()) {
      return own.isUnbounded() ? own : best;
    }
    Verdict lowest = solutions.get(0).verdict;
    double bought = own.infeasibility * Vectors.sumOfMagnitudes(lowest.duals);
    if (own.feasible
        && sense * own.objective + bought < sense * lowest.objective
        && !isLevel(own, lowest)) {
      return own.with("the other starts have led to no point as good as this one");
    }
    return best.isUnbounded()
        ? lowest.with("from another start, the objective is unbounded")
        : lowest;
  }

  /** Of two that are no solutions, a feasible point outweighs a claim that there is none. */
  private static boolean isBetter(Verdict offered, Verdict best) {
    return !best.isUnbounded() && (offered.isUnbounded() || (offered.feasible && !best.feasible));
  }

  private final class Attempt implements Crew.Job {
    private final int number;
    Verdict verdict;

    Attempt(int number) {
      this.number = number;
    }

    @Override
    public void run(Subsolver solver) {
      if (number == 0) {
        verdict = solver.solve(box, start, Subsolver.Effort.FULL);
      } else if (progress.limit().isEmpty()) {
        try {
          Guess guess = new Guess(point(box, region(), start.x(), number));
          verdict = solver.solve(box, guess, Subsolver.Effort.BRIEF);
        } catch (StopRequest e) {
          // The message tells of the starts that a limit has left out.
        }
      }
    }
  }

  private void record(Verdict verdict) {
    if (!verdict.isSolution()) {
      return;
    }
    solved++;
    Found found = new Found();
    found.verdict = verdict;
    for (Found earlier : solutions) {
      if (isSame(earlier.verdict, verdict)) {
        found = earlier;
        break;
      }
    }
    if (found.count++ > 0) {
      boolean stronger =
          isLevel(verdict, found.verdict) && verdict.status.code() < found.verdict.status.code();
      if (!stronger && !ranksAbove(verdict, found.verdict)) {
        return;
      }
      solutions.remove(found);
      found.verdict = verdict;
    }
    int place = solutions.size();
    while (place > 0 && ranksAbove(verdict, solutions.get(place - 1).verdict)) {
      place--;
    }
    solutions.add(place, found);
    if (solutions.size() > MOST_KEPT) {
      solutions.remove(MOST_KEPT);
    }
  }

  /** The lower comes before the higher, and of two level ones the stronger claim. */
  private boolean ranksAbove(Verdict a, Verdict b) {
    boolean inexact =
        a.status.isSuccess() != b.status.isSuccess()
            && Math.abs(a.objective - b.objective) <= QUALIFIED_ERROR * Math.abs(a.objective);
    return (inexact || isLevel(a, b))
        ? a.status.isSuccess() && !b.status.isSuccess()
        : sense * a.objective < sense * b.objective;
  }

  /** Objectives near zero are mostly rounding, and are level if their points are the same. */
  private static boolean isLevel(Verdict a, Verdict b) {
    double size = Math.max(Math.abs(a.objective), Math.abs(b.objective));
    return !(Math.abs(a.objective - b.objective) > SAME_OBJECTIVE * size)
        || isAt(a, b, SAME_OBJECTIVE);
  }

  private static boolean isAt(Verdict a, Verdict b, double share) {
    for (int j = 0; j < a.x.length; j++) {
      if (Math.abs(a.x[j] - b.x[j]) > share * (Math.abs(a.x[j]) + SAME_POINT)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSame(Verdict a, Verdict b) {
    boolean near = isAt(a, b, SAME_POINT);
    return a.reducedCosts.length > 0 ? isLevel(a, b) || (near && a.status == b.status) : near;
  }
}
