package stir.problem;

import stir.linear.LinearAlgebra;

/** A program to solve, what counts as done, and the tools of the solve. */
public record Task(Program program, Goal goal, LinearAlgebra algebra, Progress progress) {
  /** Returns the same task in terms of a reformulation of its program. */
  public Task through(Reformulation reformulation) {
    return new Task(reformulation, new Restored(reformulation, goal), algebra, progress);
  }

  private record Restored(Reformulation reformulation, Goal goal) implements Goal {
    @Override
    public boolean isMet(Iterate iterate) {
      return goal.isMet(reformulation.restore(iterate));
    }

    @Override
    public boolean isNearlyMet(Iterate iterate) {
      return goal.isNearlyMet(reformulation.restore(iterate));
    }

    @Override
    public Iterate restore(Iterate iterate) {
      return goal.restore(reformulation.restore(iterate));
    }
  }
}
