package stir.testing;

import stir.api.Options;
import stir.linear.LinearAlgebra;
import stir.linear.kkt.Analyses;
import stir.presolve.Presolve;
import stir.problem.Model;
import stir.problem.Progress;
import stir.problem.Task;
import stir.verify.Tolerances;
import stir.verify.Verifier;

/** A model as the methods and the verifier see it, for tests of one part alone. */
public final class Bench {
  public final Verifier verifier;
  public final Task task;

  public Bench(Nl nl, Tolerances tolerances) {
    Options options = Options.defaults();
    Model model = nl.program();
    Presolve presolve = new Presolve(model, options.tolerance());
    Progress progress = new Progress(options);
    verifier = new Verifier(model, presolve, options.tolerance(), tolerances);
    task =
        new Task(
            presolve.restriction(),
            verifier,
            new LinearAlgebra(options.linearSolver(), 1, progress, new Analyses()),
            progress);
  }

  public Bench(Nl nl) {
    this(nl, new Tolerances());
  }
}
