package stir.strategy;

import java.util.Arrays;
import stir.api.Status;
import stir.complementarity.Pairs;
import stir.complementarity.ProductRelaxation;
import stir.linear.matrix.Indices;
import stir.linear.matrix.Vectors;
import stir.presolve.DefinedStart;
import stir.presolve.Restriction;
import stir.problem.Box;
import stir.problem.Outcome;
import stir.problem.Program;
import stir.problem.ScalingFactors;

/**
 * Solves a program with complementarity pairs by the augmented Lagrangian, in two phases. The
 * product form shows which side of each pair is active; with those sides fixed, an ordinary program
 * is left, whose solution is complementary exactly.
 */
final class PairSearch {
  private PairSearch() {}

  static Outcome solve(Task task, Pairs pairs, ScalingFactors scales) {
    ProductRelaxation relaxation = new ProductRelaxation(task.program, pairs);
    Outcome relaxed =
        new ConstrainedSearch(task.derive(relaxation, relaxation.extendStart(task.start)), scales)
            .search(new double[0], false);
    double[] x = Arrays.copyOf(relaxed.x, task.start.length);
    Outcome rough =
        new Outcome(relaxed.status, x, Arrays.copyOf(relaxed.duals, pairs.variables.length));
    if (!relaxed.status.isSuccess() && relaxed.status != Status.STALLED) {
      return rough;
    }
    task.progress.note("Fixing the active side of each complementarity pair.");
    Restriction branch = branchAt(task.program, pairs, x);
    double[] start = DefinedStart.interior(branch.box(), Vectors.gather(x, branch.variables));
    if (start.length == 0) {
      return branch.expand(new Outcome(relaxed.status, start, rough.duals));
    }
    if (!new DefinedStart(branch).isDefined(start)) {
      return rough;
    }
    return branch.expand(
        new ConstrainedSearch(
                task.derive(branch, start), scales.select(branch.rows, branch.variables))
            .search(rough.duals, false));
  }

  private static Restriction branchAt(Program program, Pairs pairs, double[] x) {
    Box box = program.box();
    Box rowBounds = program.rowBounds().copy();
    double[] rows = new double[rowBounds.size()];
    program.rows(x, rows);
    double[] point = x.clone();
    boolean[] fixed = new boolean[x.length];
    for (int i : pairs.rows()) {
      int j = pairs.variables[i];
      rowBounds.lower[i] = rowBounds.upper[i] = 0;
      if (box.distanceDownhill(j, x[j], rows[i]) < Math.abs(rows[i])) {
        fixed[j] = true;
        point[j] = rows[i] > 0 ? box.lower[j] : box.upper[j];
        (rows[i] > 0 ? rowBounds.upper : rowBounds.lower)[i] =
            Math.copySign(Double.POSITIVE_INFINITY, rows[i]);
      }
    }
    return new Restriction(
        program, box, rowBounds, Indices.except(fixed), Indices.all(rows.length), point);
  }
}
