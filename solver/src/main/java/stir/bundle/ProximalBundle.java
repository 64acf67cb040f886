package stir.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stir.box.Box;
import stir.box.Interior;
import stir.box.Snap;
import stir.linear.matrix.Vectors;
import stir.problem.Ending;
import stir.problem.Evidence;
import stir.problem.FirstOrder;
import stir.problem.Goal;
import stir.problem.Iterate;
import stir.problem.IterativeMethod;
import stir.problem.Optimality;
import stir.problem.Outcome;
import stir.problem.Progress;

/**
 * Finishes a minimization that stalled at a kink, by a proximal bundle method.
 *
 * <p>Newton steps see one side of a kink at a time. A bundle keeps gradients from all sides, each
 * with the error of its linearization at x, and steps along their best convex combination. When
 * that combination and its error both vanish, x is a minimum.
 */
public final class ProximalBundle extends IterativeMethod {
  private static final int MAX_CUTS = 100;
  private static final long MAX_STORED = 20_000_000;
  private static final double ACCEPT = 0.1;
  private static final int PATIENCE = 200;

  /** Weighs distance into a cut's error, since a nonconvex function's far cuts prove nothing. */
  private static final double LOCALITY = 0.1;

  private final FirstOrder objective;
  private final Box box;
  private final Goal goal;
  private final double[] x;
  private final double[] combined;
  private final double[] step;
  private final List<Cut> cuts = new ArrayList<>();
  private final int capacity;
  private Iterate nearlyMet;
  private double value;
  private double reach;

  /** The size of a gradient over that of x: the unit of a curvature. */
  private double stiffness;

  private double combinedError;

  private final class Cut {
    double[] point;
    double[] gradient;
    double error;
    double distance;
    double weight;

    double penalty() {
      return Math.max(Math.abs(error), LOCALITY * stiffness * distance * distance);
    }
  }

  /** Prepares to go on from x, which is taken over. */
  public ProximalBundle(FirstOrder objective, double[] x, Goal goal, Progress progress) {
    super(progress);
    this.objective = objective;
    this.x = x;
    this.goal = goal;
    box = objective.box();
    combined = new double[x.length];
    step = new double[x.length];
    capacity =
        (int) Math.max(4, Math.min(Math.min(2L * x.length + 4, MAX_CUTS), MAX_STORED / x.length));
  }

  @Override
  protected Outcome iterate() {
    progress.note("Method: proximal bundle.");
    double tolerance = progress.options().tolerance();
    value = objective.value(x);
    if (!Double.isFinite(value) || !addCut(x, value)) {
      return ended(Ending.STALLED);
    }
    cuts.get(0).weight = 1;
    double slopeUnit = Vectors.largest(cuts.get(0).gradient);
    double size = Math.max(1, Vectors.largest(x));
    stiffness = slopeUnit / size;
    reach = 1 / stiffness;
    double marked = value;
    double[] trial = new double[x.length];
    for (int idle = 0; idle < PATIENCE && slopeUnit > 0; idle++) {
      combine();
      double negligible = tolerance * Math.max(slopeUnit * size, Math.abs(value));
      double stationarity = Vectors.largest(step) / slopeUnit;
      if (stationarity <= Math.sqrt(tolerance) && combinedError <= negligible) {
        Optional<Iterate> minimum = offer();
        if (minimum.isPresent()) {
          return new Outcome(Ending.CONVERGED, minimum.get());
        }
      }
      if (progress.isSpent()) {
        return ended(Ending.STOPPED);
      }
      double predicted = reach * Vectors.dot(step, step) + combinedError;
      Interior.project(box, x, -reach, step, 1, step);
      Interior.move(box, x, step, trial);
      boolean accepted = tryPoint(trial, predicted);
      progress.iterate(
          value, Double.NaN, stationarity, Vectors.norm(step), accepted ? "bundle" : "cut");
      if (Vectors.largest(x) > 10 * Optimality.HUGE) {
        return ended(Ending.DIVERGED);
      }
      if (value < marked - negligible) {
        marked = value;
        idle = 0;
      }
    }
    return ended(Ending.STALLED);
  }

  @Override
  protected Iterate current() {
    return nearlyMet != null ? nearlyMet : new Iterate(x);
  }

  /**
   * Offers the point, and then the same with the entries that the cuts surround zero in put there.
   */
  private Optional<Iterate> offer() {
    List<double[]> points = new ArrayList<>();
    double[] weights = new double[cuts.size()];
    double[] spread = new double[x.length];
    for (Cut cut : cuts) {
      if (cut.weight > 0) {
        weights[points.size()] = cut.weight;
        points.add(cut.point);
        for (int j = 0; j < x.length; j++) {
          spread[j] = Math.max(spread[j], Math.abs(cut.point[j] - x[j]));
        }
      }
    }
    for (double[] centre : List.of(x.clone(), Snap.toLimits(box, x, spread))) {
      Iterate candidate =
          new Iterate(
              centre,
              new Evidence.Cuts(objective, centre, points, Arrays.copyOf(weights, points.size())));
      if (goal.isMet(candidate)) {
        return Optional.of(candidate);
      }
      nearlyMet = goal.isNearlyMet(candidate) ? candidate : nearlyMet;
    }
    return Optional.empty();
  }

  private boolean tryPoint(double[] trial, double predicted) {
    double trialValue = objective.value(trial);
    double decrease = value - trialValue;
    if (!Double.isFinite(trialValue) || !addCut(trial, trialValue)) {
      reach /= 4;
      return false;
    }
    if (decrease < ACCEPT * predicted) {
      reach /= cuts.get(cuts.size() - 1).penalty() > predicted ? 2 : 1;
      return false;
    }
    for (Cut cut : cuts) {
      cut.error -= decrease + Vectors.dot(cut.gradient, step);
      cut.distance += Vectors.norm(step);
    }
    cuts.get(cuts.size() - 1).distance = 0;
    reach *= decrease > predicted / 2 ? 2 : 1;
    Vectors.copy(trial, x);
    value = trialValue;
    return true;
  }

  /** Adds the cut at x + step, and returns false if the gradient is undefined there. */
  private boolean addCut(double[] point, double pointValue) {
    Cut cut = new Cut();
    cut.point = point.clone();
    cut.gradient = new double[x.length];
    objective.gradient(point, cut.gradient);
    if (!Vectors.isFinite(cut.gradient)) {
      return false;
    }
    cut.error = value - pointValue + Vectors.dot(cut.gradient, step);
    cut.distance = Vectors.norm(step);
    if (cuts.size() == capacity) {
      makeRoom();
    }
    cuts.add(cut);
    return true;
  }

  /** Drops the oldest of the cuts that count least. */
  private void makeRoom() {
    int least = 0;
    for (int k = 1; k < cuts.size(); k++) {
      least = cuts.get(k).weight < cuts.get(least).weight ? k : least;
    }
    double freed = cuts.remove(least).weight;
    for (Cut cut : cuts) {
      cut.weight /= 1 - freed;
    }
  }

  /** Finds the best combination; the step receives it without the entries that a bound holds. */
  private void combine() {
    int count = cuts.size();
    double[] weights = new double[count];
    double[] penalties = new double[count];
    for (int k = 0; k < count; k++) {
      weights[k] = cuts.get(k).weight;
      penalties[k] = cuts.get(k).penalty();
    }
    mix(weights);
    double[] scale = new double[x.length];
    double[][] gram = new double[count][count];
    for (int pass = 0; pass < 3 && (updateScale(scale) || pass == 0); pass++) {
      for (int k = 0; k < count; k++) {
        for (int i = 0; i <= k; i++) {
          gram[i][k] = gram[k][i] = Vectors.dot(cuts.get(i).gradient, scale, cuts.get(k).gradient);
        }
      }
      SimplexProgram.minimize(gram, penalties, weights);
      mix(weights);
    }
    combinedError = Vectors.dot(weights, penalties);
    for (int j = 0; j < x.length; j++) {
      step[j] = isHeld(j) ? 0 : combined[j];
    }
  }

  private void mix(double[] weights) {
    Arrays.fill(combined, 0);
    for (int k = 0; k < weights.length; k++) {
      cuts.get(k).weight = weights[k];
      Vectors.add(weights[k], cuts.get(k).gradient, combined);
    }
  }

  private boolean updateScale(double[] scale) {
    boolean changed = false;
    for (int j = 0; j < x.length; j++) {
      double next = isHeld(j) ? 0 : reach;
      changed |= next != scale[j];
      scale[j] = next;
    }
    return changed;
  }

  private boolean isHeld(int j) {
    return box.distanceDownhill(j, x[j], combined[j])
        <= progress.options().tolerance() * Math.max(1, Math.abs(x[j]));
  }
}
