package stir.nl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import stir.expression.NetworkBuilder;
import stir.expression.NetworkBuilder.Family;

/** Reads the body of a file, segment by segment, in whatever order they come. */
final class SegmentParser {
  private final Tokens in;
  private final NlHeader header;
  private final NetworkBuilder network;
  private final Unsupported unsupported;
  private final TermParser terms;
  private final FunctionParser functions;

  private final BitSet rowsSeen = new BitSet();
  private final BitSet linearPartsSeen = new BitSet();
  private final BitSet objectivesSeen = new BitSet();
  private final BitSet maximized = new BitSet();
  private final List<SparseSuffix> suffixes = new ArrayList<>();
  private BoundSegment variableBounds;
  private BoundSegment rowBounds;
  private double[] start;
  private double[] duals;
  private long jacobianEntries;
  private long gradientEntries;

  SegmentParser(Tokens in, NlHeader header) {
    this.in = in;
    this.header = header;
    network =
        new NetworkBuilder(
            header.variables,
            header.rows,
            header.objectives,
            header.jacobianEntries,
            header.gradientEntries);
    unsupported = new Unsupported(header);
    terms = new TermParser(in, header, network, unsupported);
    functions = new FunctionParser(in, terms, network);
  }

  NlModel read() throws NlException {
    for (int key = in.key(); key != Tokens.END; key = in.key()) {
      if (key == 'C') {
        functions.read(Family.ROW, once("constraint", header.rows, rowsSeen));
      } else if (key == 'J') {
        int row = in.index("constraint", header.rows);
        linearPartsSeen.set(row);
        jacobianEntries += linearPart(Family.ROW, row);
      } else {
        otherSegment(key);
      }
    }
    checkComplete();
    return new NlModel(
        header,
        new Names(in.file.path, header),
        network.build(),
        new NlModel.Data(
            variableBounds == null ? new BoundSegment(0) : variableBounds,
            rowBounds == null ? new BoundSegment(0) : rowBounds,
            start == null ? new double[header.variables] : start,
            duals,
            maximized,
            suffixes),
        unsupported);
  }

  private void otherSegment(int key) throws NlException {
    switch (key) {
      case 'O' -> objective();
      case 'G' ->
          gradientEntries += linearPart(Family.OBJECTIVE, in.index("objective", header.objectives));
      case 'V' -> definedVariable();
      case 'L' -> logicalRow();
      case 'F' -> terms.declareFunction();
      case 'S' -> suffixes.add(SparseSuffix.read(in, header));
      case 'b' -> variableBounds = bounds(variableBounds, header.variables, 0);
      case 'r' -> rowBounds = bounds(rowBounds, header.rows, header.variables);
      case 'x' -> start = guesses(start, "variable", header.variables);
      case 'd' -> duals = guesses(duals, "constraint", header.rows);
      case 'k', 'K' -> skipColumnCounts();
      default -> throw in.unexpected(key, "the start of a segment");
    }
  }

  private int once(String what, int limit, BitSet seen) throws NlException {
    int index = in.index(what, limit);
    if (seen.get(index)) {
      throw in.error(what + " " + index + " is defined twice");
    }
    seen.set(index);
    return index;
  }

  private void objective() throws NlException {
    int objective = once("objective", header.objectives, objectivesSeen);
    maximized.set(objective, in.integer() != 0);
    functions.read(Family.OBJECTIVE, objective);
  }

  private int linearPart(Family family, int function) throws NlException {
    int count = in.count();
    for (int k = 0; k < count; k++) {
      coefficient(family, function);
    }
    return count;
  }

  private void coefficient(Family family, int function) throws NlException {
    in.item();
    network.addCoefficient(family, function, in.index("variable", header.variables), in.real());
  }

  private void definedVariable() throws NlException {
    int definition = terms.newDefinition();
    int count = in.count();
    in.integer(); // Where it is used, which the references show as well.
    int intermediate = network.newIntermediate();
    for (int k = 0; k < count; k++) {
      in.item();
      network.addSlot(Family.INTERMEDIATE, intermediate, terms.slot(), in.real());
    }
    functions.read(Family.INTERMEDIATE, intermediate);
    terms.define(definition, network.slotOf(intermediate));
  }

  private void logicalRow() throws NlException {
    in.index("logical constraint", header.logicalRows);
    terms.start();
    terms.finish();
  }

  private BoundSegment bounds(BoundSegment earlier, int count, int variables) throws NlException {
    if (earlier != null) {
      throw in.error("the bounds are given twice");
    }
    BoundSegment bounds = new BoundSegment(count);
    bounds.read(in, variables);
    return bounds;
  }

  /** A guess that is not a finite number is no guess. */
  private double[] guesses(double[] earlier, String what, int limit) throws NlException {
    int count = in.count();
    double[] values = earlier != null || count == 0 ? earlier : new double[limit];
    for (int k = 0; k < count; k++) {
      guess(values, what);
    }
    return values;
  }

  private void guess(double[] values, String what) throws NlException {
    in.item();
    int index = in.index(what, values.length);
    double value = in.real();
    values[index] = Double.isFinite(value) ? value : 0;
  }

  private void skipColumnCounts() throws NlException {
    for (int count = in.count(); count > 0; count--) {
      in.item();
      in.integer();
    }
  }

  /** A file cut between segments is well-formed, and only the header's counts give it away. */
  private void checkComplete() throws NlException {
    String missing = null;
    if (rowsSeen.nextClearBit(0) < header.rows) {
      missing = "the segment C" + rowsSeen.nextClearBit(0);
    } else if (objectivesSeen.nextClearBit(0) < header.objectives) {
      missing = "the segment O" + objectivesSeen.nextClearBit(0);
    } else if (rowBounds == null && header.rows > 0) {
      missing = "the bounds of the constraints (segment r)";
    } else if (variableBounds == null && header.variables > 0) {
      missing = "the bounds of the variables (segment b)";
    } else if (jacobianEntries < header.jacobianEntries && !mayLackLinearParts()) {
      missing = header.jacobianEntries + " entries in J segments, found " + jacobianEntries;
    } else if (gradientEntries < header.gradientEntries) {
      missing = header.gradientEntries + " entries in G segments, found " + gradientEntries;
    }
    if (missing != null) {
      throw in.unexpected(Tokens.END, missing);
    }
  }

  /** SCIP counts J segments of nonlinear rows that it leaves out. G segments follow those of J. */
  private boolean mayLackLinearParts() {
    return gradientEntries > 0 && linearPartsSeen.nextClearBit(0) < header.nonlinearRows;
  }
}
