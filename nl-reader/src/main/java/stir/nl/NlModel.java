package stir.nl;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import stir.dag.Dag;
import stir.expression.Network;
import stir.expression.Unfolding;
import stir.imported.Signature;

/** A model as its file states it. Arrays are handed over without copying. */
public final class NlModel {
  /** Everything but the functions; the duals are null if the file has none. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Data(
      BoundSegment variables,
      BoundSegment rows,
      double[] start,
      double[] duals,
      BitSet maximized,
      List<SparseSuffix> suffixes) {}

  private final NlHeader header;
  private final Names names;
  private final Network network;
  private final Data data;
  private final Unsupported unsupported;

  NlModel(NlHeader header, Names names, Network network, Data data, Unsupported unsupported) {
    this.header = header;
    this.names = names;
    this.network = network;
    this.data = data;
    this.unsupported = unsupported;
  }

  public int variableCount() {
    return header.variables;
  }

  public int rowCount() {
    return header.rows;
  }

  public int objectiveCount() {
    return header.objectives;
  }

  /** Returns the variables' lower bounds, infinite where absent. */
  public double[] lower() {
    return data.variables.lower;
  }

  /** Returns the variables' upper bounds, infinite where absent. */
  public double[] upper() {
    return data.variables.upper;
  }

  /** Returns the finite starting point, 0 where absent. It may violate the bounds. */
  public double[] start() {
    return data.start;
  }

  /** Returns the rows' lower bounds, infinite where absent. Those of a pair give its sign. */
  public double[] rowLower() {
    return data.rows.lower;
  }

  /** Returns the rows' upper bounds, infinite where absent. */
  public double[] rowUpper() {
    return data.rows.upper;
  }

  /** Returns a guess for each row's dual, if the file has one for any. */
  public Optional<double[]> initialDuals() {
    return Optional.ofNullable(data.duals);
  }

  /** Returns the variable that a row complements, from 0, or -1 for an ordinary row. */
  public int complementedVariable(int row) {
    return data.rows.complements.length == 0 ? -1 : data.rows.complements[row] - 1;
  }

  public boolean maximizes(int objective) {
    return objective >= 0 && data.maximized.get(objective);
  }

  /** Returns a sentence, with names, if the model is outside a continuous solver's reach. */
  public Optional<String> unsupportedFeature() {
    return unsupported.sentence(names);
  }

  /** Returns the variables that are declared to be integers. */
  public BitSet integers() {
    BitSet integers = new BitSet();
    for (int group = 0; group < header.integerRanges.length; group += 2) {
      int end = header.integerRanges[group];
      integers.set(Math.max(0, end - header.integerRanges[group + 1]), end);
    }
    return integers;
  }

  /** Counts and names the integer variables that their bounds do not fix at a whole number. */
  public Optional<String> freeIntegers() {
    BitSet free = integers();
    for (int j = free.nextSetBit(0); j >= 0; j = free.nextSetBit(j + 1)) {
      free.set(j, lower()[j] != upper()[j] || lower()[j] != Math.rint(lower()[j]));
    }
    return free.isEmpty()
        ? Optional.empty()
        : Optional.of(Unsupported.phrase(free, "integer variable", names));
  }

  /** Returns a new array with a suffix's values, 0 where absent, if the file has that suffix. */
  public Optional<double[]> suffix(SuffixKind kind, String name) {
    for (SparseSuffix suffix : data.suffixes) {
      if (suffix.kind == kind && suffix.name.equals(name)) {
        return Optional.of(suffix.dense(header.count(kind)));
      }
    }
    return Optional.empty();
  }

  /** Returns the ways in which imported functions are called. Link each before evaluating. */
  public List<Signature> signatures() {
    return network.signatures;
  }

  public Names names() {
    return names;
  }

  public NlHeader header() {
    return header;
  }

  /**
   * Returns the rows and a multiple of an objective, or of none for -1, as a graph.
   *
   * @param checkStop is run now and then in all long work on the graph, and may throw
   */
  public Dag dag(int objective, double factor, Runnable checkStop) {
    return new Unfolding(network, checkStop).dag(objective, factor);
  }

  /** Returns the functions, for the evaluator; their type is not exported. */
  public Network network() {
    return network;
  }
}
