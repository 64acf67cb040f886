package stir.strategy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stir.api.Options;
import stir.box.Box;
import stir.input.NlProgram;
import stir.nl.NlException;
import stir.nl.NlModel;
import stir.nl.NlReader;
import stir.nl.SolWriter;
import stir.nl.Solution;
import stir.nl.Suffix;
import stir.nl.SuffixKind;
import stir.parallel.Workers;
import stir.problem.Progress;
import stir.verify.Tolerances;
import stir.verify.Verifier;

/** One solve of an .nl file: reading, solving, and writing the .sol. */
public final class FileSolve implements AutoCloseable {
  private final Progress progress;
  private final Workers workers;
  private final Pipeline pipeline;
  private final double boundRelaxation;
  private NlModel file;
  private NlProgram program;
  private int objective;
  private double readSeconds;

  /** Starts the clock for the time limit. */
  public FileSolve(Options options, Tolerances tolerances, double boundRelaxation) {
    this.boundRelaxation = boundRelaxation;
    progress = new Progress(options);
    workers = new Workers(Pipeline.threads(options));
    pipeline = new Pipeline(progress, tolerances);
  }

  /** Reads the file, and returns what it holds. */
  public NlModel read(Path nl) throws NlException {
    long started = System.nanoTime();
    file = NlReader.read(nl, workers);
    readSeconds = (System.nanoTime() - started) * 1e-9;
    return file;
  }

  /** Solves the file that was read. */
  public Answer solve() {
    int number = progress.options().objectiveNumber();
    objective = Math.min(number, file.objectiveCount()) - 1;
    if (number > Math.max(1, file.objectiveCount())) {
      return refuse(
          "objno=" + number + ", but the model has " + file.objectiveCount() + " objectives");
    }
    if (file.unsupportedFeature().isPresent()) {
      return refuse(file.unsupportedFeature().get());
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
      program = new NlProgram(file, objective, boundRelaxation, workers);
      readSeconds += (System.nanoTime() - started) * 1e-9;
      return pipeline.solve(program);
    } catch (OutOfMemoryError e) {
      program = null;
      double[] start = new Box(file.lower(), file.upper()).clamp(file.start());
      return new Answer(
          Verifier.outOfMemory(start, file.rowCount()).with(Progress.heapAdvice()), 0);
    }
  }

  private static Answer refuse(String cause) {
    return new Answer(Verifier.refused(cause), 0);
  }

  /** Writes an answer, with the solver's name before its message. */
  public void write(Path sol, String solver, Answer answer) throws IOException {
    List<Suffix> suffixes = new ArrayList<>();
    if (answer.reducedCosts.length > 0) {
      double sense = program.sense();
      double[] lower = new double[answer.x.length];
      double[] upper = new double[answer.x.length];
      for (int j = 0; j < lower.length; j++) {
        (sense * answer.reducedCosts[j] > 0 ? lower : upper)[j] = answer.reducedCosts[j];
      }
      suffixes.add(new Suffix(SuffixKind.VARIABLE, "rc", answer.reducedCosts));
      suffixes.add(new Suffix(SuffixKind.VARIABLE, "ipopt_zL_out", lower));
      suffixes.add(new Suffix(SuffixKind.VARIABLE, "ipopt_zU_out", upper));
    }
    Solution solution =
        new Solution(
            solver + ": " + answer.message,
            Math.max(0, objective),
            answer.status.code(),
            answer.x,
            answer.duals,
            suffixes);
    SolWriter.write(sol, file.header(), solution, workers);
  }

  /** Returns the time for reading the file and finding its structure. */
  public double readSeconds() {
    return readSeconds;
  }

  public double evaluationSeconds() {
    return program == null ? 0 : program.seconds();
  }

  public double linearAlgebraSeconds() {
    return pipeline.linearAlgebraSeconds();
  }

  @Override
  public void close() {
    workers.close();
  }
}
