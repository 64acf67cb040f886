package stir.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stir.api.Status;
import stir.box.Interior;
import stir.linear.matrix.Vectors;
import stir.problem.Box;
import stir.problem.FirstOrder;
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
public final class ProximalBundle {
  private static final int MAX_CUTS = 100;
  private static final long MAX_STORED = 20_000_000;
  private static final double ACCEPT = 0.1;
  private static final int PATIENCE = 200;

  /** Weighs distance into a cut's error, since a nonconvex function's far cuts prove nothing. */
  private static final double LOCALITY = 0.1;

  private final FirstOrder objective;
  private final Box box;
  private final Progress progress;
  private final double[] x;
  private final double[] combined;
  private final double[] step;
  private final List<Cut> cuts = new ArrayList<>();
  private final int capacity;
  private double value;
  private double reach = 1;
  private double combinedError;

  private static final class Cut {
    double[] gradient;
    double error;
    double distance;
    double weight;

    double penalty() {
      return Math.max(Math.abs(error), LOCALITY * distance * distance);
    }
  }

  private ProximalBundle(FirstOrder objective, double[] x, Progress progress) {
    this.objective = objective;
    this.x = x;
    this.progress = progress;
    box = objective.box();
    combined = new double[x.length];
    step = new double[x.length];
    capacity =
        (int) Math.max(4, Math.min(Math.min(2L * x.length + 4, MAX_CUTS), MAX_STORED / x.length));
  }

  /** Goes on from x, which is taken over. */
  public static Outcome minimize(FirstOrder objective, double[] x, Progress progress) {
    return new Outcome(new ProximalBundle(objective, x, progress).run(), x, new double[0]);
  }

  private Status run() {
    double tolerance = progress.options().tolerance();
    value = objective.value(x);
    if (!Double.isFinite(value) || !addCut(x, value)) {
      return Status.STALLED;
    }
    cuts.get(0).weight = 1;
    double slopeUnit = Math.max(1, Vectors.largest(cuts.get(0).gradient));
    double marked = value;
    double[] trial = new double[x.length];
    for (int idle = 0; idle < PATIENCE; idle++) {
      combine();
      double negligible = tolerance * Math.max(1, Math.abs(value));
      double stationarity = Vectors.largest(step) / slopeUnit;
      if (stationarity <= Optimality.ACCEPTABLE_FACTOR * tolerance && combinedError <= negligible) {
        return Status.KINK;
      }
      Optional<Status> limit = progress.limit();
      if (limit.isPresent()) {
        return limit.get();
      }
      double predicted = reach * Vectors.dot(step, step) + combinedError;
      Interior.project(box, x, -reach, step, 1, step);
      Interior.move(box, x, step, trial);
      boolean accepted = tryPoint(trial, predicted);
      progress.iterate(
          value, Double.NaN, stationarity, Vectors.norm(step), accepted ? "bundle" : "cut");
      if (value < marked - negligible) {
        marked = value;
        idle = 0;
      }
    }
    return Status.STALLED;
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

  /** Drops the oldest unused cut, or else merges the two oldest. */
  private void makeRoom() {
    for (int k = 0; k < cuts.size(); k++) {
      if (cuts.get(k).weight == 0) {
        cuts.remove(k);
        return;
      }
    }
    Cut old = cuts.remove(0);
    Cut kept = cuts.get(0);
    double share = old.weight / (old.weight + kept.weight);
    Vectors.scale(1 - share, kept.gradient, kept.gradient);
    Vectors.add(share, old.gradient, kept.gradient);
    kept.error += share * (old.error - kept.error);
    kept.distance += share * (old.distance - kept.distance);
    kept.weight += old.weight;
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
