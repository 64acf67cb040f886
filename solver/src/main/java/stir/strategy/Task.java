package stir.strategy;

import stir.api.Method;
import stir.linear.LinearAlgebra;
import stir.problem.Optimality;
import stir.problem.Program;
import stir.problem.Progress;

/** What presolve leaves to be solved, with the tools of the solve. */
public final class Task {
  public final Program program;

  /** Strictly interior, and the program is defined there. */
  public final double[] start;

  final Optimality optimality;
  final LinearAlgebra algebra;
  final Progress progress;

  Task(
      Program program,
      double[] start,
      Optimality optimality,
      LinearAlgebra algebra,
      Progress progress) {
    this.program = program;
    this.start = start;
    this.optimality = optimality;
    this.algebra = algebra;
    this.progress = progress;
  }

  /** Returns a task for another program with the same tools. */
  Task derive(Program other, double[] otherStart) {
    return new Task(other, otherStart, optimality, algebra, progress);
  }

  Method method() {
    return progress.options().method();
  }
}
