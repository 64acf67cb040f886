package stir.linear.iterative;

import java.util.Arrays;
import stir.linear.matrix.LinearMap;
import stir.linear.matrix.Observer;
import stir.linear.matrix.Vectors;

/** Restarted GMRES, preconditioned on the right so that it sees the true residual. */
public final class Gmres {
  /** As in Bellavia and Pieraccini. */
  static final int RESTART = 50;

  private final LinearMap matrix;
  private final LinearMap inverse;
  private final Observer observer;
  private final double[][] basis = new double[RESTART + 1][];

  /** The preconditioned basis; empty unless the iteration is flexible. */
  private final double[][] directions;

  private final double[][] triangle = new double[RESTART][];
  private final double[] cosines = new double[RESTART];
  private final double[] sines = new double[RESTART];
  private final double[] projected = new double[RESTART + 1];
  private final int order;
  private double[] work;

  /**
   * Prepares to solve.
   *
   * @param flexible whether to keep the preconditioned vectors, at twice the memory: that is stable
   *     however ill-conditioned the inverse is
   */
  public Gmres(int size, LinearMap matrix, LinearMap inverse, boolean flexible, Observer observer) {
    this.inverse = inverse;
    directions = new double[flexible ? RESTART : 0][];
    this.matrix = matrix;
    this.observer = observer;
    order = size;
    work = new double[flexible ? 0 : size];
  }

  /** Solves from zero, and returns the relative residual that was reached. */
  public double solve(double[] rhs, double[] x, double accuracy, int maxIterations) {
    Arrays.fill(x, 0);
    work = work.length == order ? work : new double[order];
    double start = Vectors.norm(rhs);
    double enough = accuracy * start;
    double size = start;
    Vectors.copy(rhs, vector(basis, 0));
    for (int left = maxIterations; size > enough && left > 0; left -= RESTART) {
      cycle(size, enough, Math.min(left, RESTART), x);
      matrix.apply(x, work);
      Vectors.combine(rhs, -1, work, basis[0]);
      double before = size;
      size = Vectors.norm(basis[0]);
      if (!(size < 0.9 * before)) {
        break;
      }
    }
    return start == 0 ? 0 : size / start;
  }

  /** Makes one cycle from zero, and returns its steps. The caller has to find the residual. */
  public int approach(double[] rhs, double[] x, double accuracy, int steps) {
    Arrays.fill(x, 0);
    double size = Vectors.norm(rhs);
    Vectors.copy(rhs, vector(basis, 0));
    return cycle(size, accuracy * size, steps, x);
  }

  /** Gives back the memory of the basis. */
  public void trim() {
    Arrays.fill(basis, null);
    Arrays.fill(directions, null);
  }

  private int cycle(double size, double enough, int steps, double[] x) {
    Vectors.scale(1 / size, basis[0], basis[0]);
    projected[0] = size;
    boolean flexible = directions.length > 0;
    int count = 0;
    while (count < steps && Math.abs(projected[count]) > enough) {
      observer.checkStop();
      double[] direction = flexible ? vector(directions, count) : work;
      inverse.apply(basis[count], direction);
      matrix.apply(direction, vector(basis, count + 1));
      extend(count++);
    }
    if (!flexible) {
      Arrays.fill(work, 0);
    }
    for (int k = count - 1; k >= 0; k--) {
      projected[k] /= triangle[k][k];
      for (int i = 0; i < k; i++) {
        projected[i] -= triangle[k][i] * projected[k];
      }
      Vectors.add(projected[k], flexible ? directions[k] : basis[k], flexible ? x : work);
    }
    if (!flexible) {
      inverse.apply(work, basis[0]);
      Vectors.add(1, basis[0], x);
    }
    return count;
  }

  /** One Arnoldi step, with the Givens rotation that keeps the least-squares problem triangular. */
  private void extend(int k) {
    double[] next = basis[k + 1];
    triangle[k] = triangle[k] == null ? new double[k + 1] : triangle[k];
    double[] column = triangle[k];
    for (int i = 0; i <= k; i++) {
      column[i] = Vectors.dot(basis[i], next);
      Vectors.add(-column[i], basis[i], next);
    }
    double length = Vectors.norm(next);
    Vectors.scale(1 / length, next, next);
    for (int i = 0; i < k; i++) {
      double upper = column[i];
      column[i] = cosines[i] * upper + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * upper;
    }
    double diagonal = Math.hypot(column[k], length);
    cosines[k] = column[k] / diagonal;
    sines[k] = length / diagonal;
    column[k] = diagonal;
    projected[k + 1] = -sines[k] * projected[k];
    projected[k] *= cosines[k];
  }

  private double[] vector(double[][] list, int k) {
    if (list[k] == null) {
      list[k] = new double[order];
    }
    return list[k];
  }
}
