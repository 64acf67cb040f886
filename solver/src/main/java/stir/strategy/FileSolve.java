package stir.strategy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import stir.api.Options;
import stir.box.Box;
import stir.dag.Dag;
import stir.input.AdjustableModel;
import stir.input.Adjustments;
import stir.input.Imports;
import stir.input.NlProgram;
import stir.nl.NlException;
import stir.nl.NlModel;
import stir.nl.NlReader;
import stir.nl.SolWriter;
import stir.nl.Solution;
import stir.nl.SuffixKind;
import stir.parallel.Workers;
import stir.problem.Progress;
import stir.search.Discreteness;
import stir.search.OrderedSet;
import stir.verify.Tolerances;
import stir.verify.Verifier;

/** The solves of an .nl file: reading, solving, and writing the .sol. */
public final class FileSolve extends Session {
  private final Workers workers;
  private final Adjustments adjustments;

  /** That of the next solve. The first one's clock runs while the file is read. */
  private Progress progress;

  private NlModel file;
  private Imports imports;
  private NlProgram program;
  private Discreteness discreteness;
  private Answer refusal;
  private int objective;
  private double readSeconds;

  /** Starts the clock for the time limit. */
  public FileSolve(Options options, Tolerances tolerances, Adjustments adjustments) {
    super(options, tolerances);
    this.adjustments = adjustments;
    progress = new Progress(options);
    workers = new Workers(threads(options));
  }

  /** Reads the file, and returns what it holds. */
  public NlModel read(Path nl) throws NlException {
    long started = System.nanoTime();
    file = NlReader.read(nl, workers);
    readSeconds = (System.nanoTime() - started) * 1e-9;
    return file;
  }

  @Override
  public AdjustableModel model() {
    prepare();
    if (refusal != null) {
      throw new IllegalStateException(refusal.message);
    }
    progress = null;
    return model;
  }

  @Override
  public Answer solve() {
    prepare();
    if (refusal != null) {
      return refusal;
    }
    Progress current = progress == null ? new Progress(options) : progress;
    progress = null;
    Answer answer = solve(current, false);
    Optional<String> integers = file.freeIntegers();
    return integers.isEmpty() || !adjustments.relaxesIntegers
        ? answer
        : answer.with("ignoring the integrality of " + integers.get());
  }

  private void prepare() {
    checkOpen();
    if (program == null && refusal == null) {
      refusal = compile();
      model = program;
    }
  }

  /** Makes the program of the file that was read, and returns null or why there is none. */
  private Answer compile() {
    int number = options.objectiveNumber();
    objective = Math.min(number, file.objectiveCount()) - 1;
    if (number > Math.max(1, file.objectiveCount())) {
      return refuse(
          "objno=" + number + ", but the model has " + file.objectiveCount() + " objectives");
    }
    if (file.unsupportedFeature().isPresent()) {
      return refuse(file.unsupportedFeature().get());
    }
    String misfit = readDiscreteness();
    if (misfit != null) {
      return refuse(misfit);
    }
    if (!file.signatures().isEmpty()) {
      imports = new Imports();
      try {
        imports.link(
            file.signatures(), options.functionLibraries(), !adjustments.approximatesHessian);
      } catch (IOException e) {
        return refuse(e.getMessage());
      }
      for (String failure : imports.failures) {
        progress.note("Notice: " + failure + ".");
      }
    }
    if (file.objectiveCount() > 1 && objective >= 0) {
      progress.note(
          "Optimizing "
              + file.names().objective(objective)
              + ", one of "
              + file.objectiveCount()
              + " objectives; objno= picks another.");
    }
    try {
      long started = System.nanoTime();
      program = new NlProgram(file, objective, adjustments, workers);
      readSeconds += (System.nanoTime() - started) * 1e-9;
      return null;
    } catch (OutOfMemoryError e) {
      program = null;
      double[] start = new Box(file.lower(), file.upper()).clamp(file.start());
      return new Answer(
          Verifier.outOfMemory(start, file.rowCount()).with(Progress.heapAdvice()), 0);
    }
  }

  /** Reads the integers and the sets, and returns null or why they cannot be honoured. */
  private String readDiscreteness() {
    Optional<double[]> numbers = file.suffix(SuffixKind.VARIABLE, "sosno");
    BitSet integers = adjustments.relaxesIntegers ? new BitSet() : file.integers();
    if (integers.isEmpty() && numbers.isEmpty()) {
      return null;
    }
    double[] zeros = new double[file.variableCount()];
    discreteness =
        new Discreteness(
            integers,
            OrderedSet.of(
                numbers.orElse(zeros), file.suffix(SuffixKind.VARIABLE, "ref").orElse(zeros)),
            file.suffix(SuffixKind.VARIABLE, "priority").orElse(new double[0]));
    BitSet discrete = discreteness.variables();
    for (int i = 0; i < file.rowCount(); i++) {
      int j = file.complementedVariable(i);
      if (j >= 0 && discrete.get(j) && file.lower()[j] < file.upper()[j]) {
        return "Constraint "
            + file.names().row(i)
            + " complements "
            + file.names().variable(j)
            + ", which is an integer or in a special ordered set. Branching would change the bounds"
            + " that the condition is about; let the constraint complement a continuous copy.";
      }
    }
    return null;
  }

  @Override
  Discreteness discreteness() {
    return discreteness != null && discreteness.isOpenWithin(model.box()) ? discreteness : null;
  }

  @Override
  public Dag dag() {
    return file.dag(objective, program.sense(), progress()::checkStop);
  }

  @Override
  public boolean hasOnlyOwnFunctions() {
    return imports == null;
  }

  @Override
  AdjustableModel twin() {
    return new NlProgram(file, objective, adjustments, workers);
  }

  private static Answer refuse(String cause) {
    return new Answer(Verifier.refused(cause), 0);
  }

  /** Returns the index of the objective that is optimized, or -1. */
  public int objective() {
    return objective;
  }

  /** Returns -1 if that objective is maximized, and otherwise 1. */
  public double sense() {
    return program == null ? 1 : program.sense();
  }

  /** Writes a .sol for the file that was read. */
  public void write(Path sol, Solution solution) throws IOException {
    SolWriter.write(sol, file.header(), solution, workers);
  }

  /** Returns the time for reading the file and finding its structure. */
  public double readSeconds() {
    return readSeconds;
  }

  public double evaluationSeconds() {
    return program == null ? 0 : program.seconds();
  }

  @Override
  public void close() {
    super.close();
    workers.close();
    if (imports != null) {
      imports.close();
    }
  }
}
