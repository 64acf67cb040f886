package stir.cli;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import stir.api.Fit;
import stir.api.Quantity;
import stir.api.SensitivityException;
import stir.nl.NlModel;
import stir.problem.Progress;
import stir.sensitivity.Analysis;
import stir.sensitivity.Columns;
import stir.sensitivity.Extrapolated;
import stir.sensitivity.FitCovariance;
import stir.sensitivity.RefinedFit;
import stir.strategy.Answer;
import stir.strategy.FileSolve;

/**
 * A question of the Python package's to {@link Analysis}. The protocol is private to the two.
 *
 * <p>The file {@code query} beside the model holds little-endian doubles: the kind of question, and
 * then lists, each after its length. They are the variables and the duals of an earlier solve, or
 * empty for a new one; the quantities that are asked for; the parameters or residuals; and further
 * numbers. A quantity is its index times the number of kinds, plus its kind. The reply is the file
 * {@code remarks}, a line each, and unless those say why there is none, the doubles in {@code
 * reply}.
 */
final class Query {
  static final String FLAG = "--query";

  private enum Question {
    DERIVATIVES,
    ESTIMATE,
    LINEAR_ESTIMATE,
    INVERSE_REDUCED_HESSIAN,
    COVARIANCE,
    EXACT_COVARIANCE
  }

  private static final int CHUNK = 1 << 13;

  private final Path beside;
  private final Question question;
  private final double[] x;
  private final double[] duals;
  private final List<Quantity> of;
  private final List<Quantity> by;
  private final double[] numbers;
  private List<String> remarks;

  Query(Path beside, NlModel model) throws UsageException {
    this.beside = beside;
    Path path = beside.resolveSibling("query");
    try {
      DoubleBuffer in =
          ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
      question = Question.values()[(int) in.get()];
      x = list(in);
      duals = list(in);
      of = new Quantities(list(in));
      by = new Quantities(list(in));
      numbers = list(in);
    } catch (IOException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new UsageException(path + " is missing or malformed; stir_solver writes it");
    }
    if (hasPoint() && (x.length != model.variableCount() || duals.length != model.rowCount())) {
      throw new UsageException(path + " is about another model");
    }
  }

  private static double[] list(DoubleBuffer in) {
    double length = in.get();
    if (!(length >= 0 && length <= in.remaining())) {
      throw new BufferUnderflowException();
    }
    double[] list = new double[(int) length];
    in.get(list);
    return list;
  }

  /** Keeps no object for each of a large model's variables. */
  private static final class Quantities extends AbstractList<Quantity> {
    private final Quantity.Kind[] kinds = Quantity.Kind.values();
    private final double[] codes;

    Quantities(double[] codes) {
      this.codes = codes;
    }

    @Override
    public Quantity get(int k) {
      int index = (int) (codes[k] / kinds.length);
      return new Quantity(kinds[(int) (codes[k] - (double) index * kinds.length)], index);
    }

    @Override
    public int size() {
      return codes.length;
    }
  }

  boolean hasPoint() {
    return x.length > 0;
  }

  /** Replies about the end of a solve, or about the query's own point if that is null. */
  void answer(FileSolve solve, Answer solved) throws IOException {
    double[][] reply = null;
    try {
      if (solved != null) {
        Analysis.requireDerivatives(solve, solved);
      }
      reply = solved == null ? ask(solve, x, duals) : ask(solve, solved.x, solved.duals);
    } catch (SensitivityException | IllegalArgumentException e) {
      remarks = List.of(e.getMessage());
    } catch (OutOfMemoryError e) {
      remarks = List.of(Progress.heapAdvice());
    }
    try (OutputStream out = new FileOutputStream(file("remarks"))) {
      out.write(String.join("\n", remarks).getBytes(StandardCharsets.UTF_8));
    }
    if (reply != null) {
      write(reply);
    }
  }

  private File file(String name) {
    return beside.resolveSibling(name).toFile();
  }

  private double[][] ask(FileSolve solve, double[] point, double[] multipliers) {
    if (question == Question.COVARIANCE || question == Question.EXACT_COVARIANCE) {
      Fit plain = Fit.of(by).withExactHessian(question == Question.EXACT_COVARIANCE);
      Fit fit = numbers.length > 1 ? plain.withVariance(numbers[1]) : plain;
      return reply(RefinedFit.of(solve, point, multipliers, of, fit));
    }
    try (Analysis analysis = Analysis.ofSolution(solve, point, multipliers)) {
      return switch (question) {
        case DERIVATIVES -> reply(analysis.derivatives(of, by));
        case ESTIMATE -> reply(analysis.estimate(by, numbers));
        case LINEAR_ESTIMATE -> reply(analysis.linearEstimate(by, numbers));
        default -> reply(analysis.inverseReducedHessian(of));
      };
    }
  }

  private double[][] reply(Columns table) {
    remarks = table.remarks();
    return table.columns;
  }

  private double[][] reply(Extrapolated estimate) {
    remarks = estimate.remarks();
    return new double[][] {
      estimate.x(),
      estimate.rows(),
      estimate.reducedCosts(),
      estimate.duals(),
      {estimate.objective()}
    };
  }

  /** The numbers of this question are the confidence and, if it is given, the variance. */
  private double[][] reply(RefinedFit fit) {
    FitCovariance covariance = fit.covariance;
    remarks = covariance.remarks();
    List<double[]> parts = new ArrayList<>();
    parts.add(fit.x);
    parts.add(new double[] {covariance.variance(), covariance.degreesOfFreedom()});
    parts.add(covariance.standardErrors());
    parts.add(covariance.margins(numbers[0]));
    parts.addAll(List.of(covariance.toArray()));
    parts.addAll(List.of(covariance.correlations()));
    return parts.toArray(new double[0][]);
  }

  private void write(double[][] parts) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    DoubleBuffer doubles = bytes.asDoubleBuffer();
    try (OutputStream out = new FileOutputStream(file("reply"))) {
      for (double[] part : parts) {
        for (int from = 0; from < part.length; from += CHUNK) {
          int count = Math.min(CHUNK, part.length - from);
          doubles.put(0, part, from, count);
          out.write(bytes.array(), 0, count * Double.BYTES);
        }
      }
    }
  }
}
