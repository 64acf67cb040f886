package stir.sensitivity;

import static stir.testing.Checks.assertSolved;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stir.Solver;
import stir.api.Bounds;
import stir.api.Options;
import stir.api.Quantity;
import stir.api.Result;
import stir.api.Sensitivity;
import stir.api.Table;
import stir.testing.Nl;

/** A model with its solver, its solution and the sensitivity there. */
final class Solved implements AutoCloseable {
  final Solver solver;
  final Result result;
  final Sensitivity sensitivity;
  private final Path folder;
  private final Bounds bounds;
  private final Bounds rowBounds;

  Solved(Nl model) {
    this(model, Options.defaults().tolerance());
  }

  Solved(Nl model, double tolerance) {
    this(model, Options.defaults().withTolerance(tolerance));
  }

  Solved(Nl model, Options options) {
    try {
      folder = Files.createTempDirectory("stir");
      solver = Solver.of(model.write(folder), options.withThreads(1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    bounds = solver.bounds();
    rowBounds = solver.rowBounds();
    result = assertSolved(solver.solve());
    sensitivity = solver.sensitivity();
  }

  static List<Quantity> variables(int... indices) {
    return Arrays.stream(indices).mapToObj(Quantity::variable).toList();
  }

  static List<Quantity> rows(int... indices) {
    return Arrays.stream(indices).mapToObj(Quantity::row).toList();
  }

  static double[] column(Table table, int column) {
    return Arrays.stream(table.toArray()).mapToDouble(row -> row[column]).toArray();
  }

  /** Returns the variables, the reduced costs, the duals and the objective. */
  List<Quantity> everything() {
    List<Quantity> all = new ArrayList<>();
    all.addAll(Quantity.range(Quantity.Kind.VARIABLE, 0, result.x().length));
    all.addAll(Quantity.range(Quantity.Kind.REDUCED_COST, 0, result.x().length));
    all.addAll(Quantity.range(Quantity.Kind.DUAL, 0, result.duals().length));
    all.add(Quantity.objective());
    return all;
  }

  /** Returns the numbers of a solution in that order. */
  static double[] flat(double[] x, double[] reducedCosts, double[] duals, double objective) {
    double[] all = Items.joined(Items.joined(x, Arrays.copyOf(reducedCosts, x.length)), duals);
    return Items.joined(all, new double[] {objective});
  }

  /** Solves anew with one parameter changed. */
  double[] solveWith(Quantity parameter, double change) {
    boolean row = parameter.kind() == Quantity.Kind.ROW;
    double[] lower = (row ? rowBounds : bounds).lower();
    double[] upper = (row ? rowBounds : bounds).upper();
    lower[parameter.index()] += change;
    upper[parameter.index()] += change;
    solver.setBounds(row ? bounds : Bounds.of(lower, upper));
    solver.setRowBounds(row ? Bounds.of(lower, upper) : rowBounds);
    solver.setStart(result.x(), result.duals(), result.reducedCosts());
    Result next = assertSolved(solver.solve());
    return flat(next.x(), next.reducedCosts(), next.duals(), next.objective());
  }

  @Override
  public void close() {
    sensitivity.close();
    solver.close();
    try {
      for (String name : List.of("model.nl", "model.col", "model.row", "")) {
        Files.delete(folder.resolve(name));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
