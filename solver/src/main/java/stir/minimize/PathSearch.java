package stir.minimize;

import java.util.Optional;
import stir.box.Interior;
import stir.linear.matrix.Vectors;

/**
 * Turns a direction that may leave the box into an interior step. The candidates are points on the
 * projected and on the fully reflected path, the direction cut short at the first bound, and the
 * Cauchy point; the one with the best model value wins.
 */
final class PathSearch {
  private static final int MAX_HALVINGS = 10;

  /** A candidate with this share of the decrease that the direction predicts ends the search. */
  private static final double GOOD_SHARE = 0.9;

  private final LocalModel model;
  private double[] step;
  private double[] candidate;
  private double best;
  private String kind;

  PathSearch(LocalModel model) {
    this.model = model;
  }

  /** Writes the best step, overwrites the scratch vector, and returns the step's model value. */
  double search(double[] direction, double radius, double[] result, double[] scratch) {
    step = result;
    candidate = scratch;
    kind = null;

    double theta = model.scaling.fractionToBoundary();
    if (Interior.project(model.box, model.x, 1, direction, theta, step) == 0) {
      return model.change(step);
    }

    kind = "projected";
    best = model.change(step);
    double slope = Vectors.dot(model.gradient, direction);
    double curvature = model.curvatureAlong(direction);
    double predicted = slope + curvature / 2;
    if (!(best <= GOOD_SHARE * predicted)) {
      double reach = theta * Interior.stepToBoundary(model.box, model.x, direction);
      followPath(direction, reach, false, best);
      followPath(direction, reach, true, Double.POSITIVE_INFINITY);
      offerRay(direction, slope, curvature, Math.min(1, reach), "truncated");
      offerCauchyPoint(radius);
    }

    return best;
  }

  /** Returns a word for the last step, unless it is the direction itself. */
  Optional<String> kind() {
    return Optional.ofNullable(kind);
  }

  /** Halves the length while that helps, or nothing has decreased yet, down to the first bound. */
  private void followPath(
      double[] direction, double reach, boolean reflected, double atFullLength) {
    double previous = atFullLength;
    double length = reflected ? 1 : 0.5;
    for (int k = 0; k < MAX_HALVINGS && length > reach; k++, length /= 2) {
      Interior.follow(
          model.box,
          model.x,
          length,
          direction,
          model.scaling.fractionToBoundary(),
          reflected,
          candidate);
      double change = model.change(candidate);
      offer(change, reflected ? "reflected" : "projected");
      if (change > previous && previous < 0) {
        return;
      }
      previous = change;
    }
  }

  private void offerCauchyPoint(double radius) {
    model.steepestDescent(candidate);
    double reach =
        model.scaling.fractionToBoundary() * Interior.stepToBoundary(model.box, model.x, candidate);
    double slope = Vectors.dot(model.gradient, candidate);
    offerRay(
        candidate,
        slope,
        model.curvatureAlong(candidate),
        Math.min(radius / model.norm(candidate), reach),
        "gradient");
  }

  private void offerRay(double[] ray, double slope, double curvature, double longest, String name) {
    double length = curvature > 0 ? Math.max(0, Math.min(longest, -slope / curvature)) : longest;
    double change = length * (slope + length * curvature / 2);
    if (!(change >= best) && Double.isFinite(change)) {
      Interior.project(model.box, model.x, length, ray, 1, candidate);
      offer(model.change(candidate), name);
    }
  }

  private void offer(double change, String name) {
    if (change < best || Double.isNaN(best)) {
      best = change;
      kind = name;
      Vectors.copy(candidate, step);
    }
  }
}
