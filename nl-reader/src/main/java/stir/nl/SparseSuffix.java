package stir.nl;

import stir.expression.DoubleList;
import stir.expression.IntList;

/** A suffix as the file lists it. */
final class SparseSuffix {
  final SuffixKind kind;
  final String name;
  final IntList indices = new IntList();
  final DoubleList values = new DoubleList();

  private SparseSuffix(SuffixKind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  /** Reads an 'S' segment after its key. */
  static SparseSuffix read(Tokens in, NlHeader header) throws NlException {
    int code = in.integer();
    SuffixKind kind = SuffixKind.of(code);
    int count = in.count();
    SparseSuffix suffix = new SparseSuffix(kind, in.name());
    int limit = header.count(kind) + (kind == SuffixKind.ROW ? header.logicalRows : 0);
    for (int k = 0; k < count; k++) {
      in.item();
      suffix.indices.add(in.index("suffix index", limit));
      // Pyomo declares the weights of sets as integers, and then writes them as they are.
      boolean real = (code & SuffixKind.REAL) != 0 || in instanceof TextTokens;
      suffix.values.add(real ? in.real() : in.integer());
    }
    return suffix;
  }

  double[] dense(int length) {
    double[] dense = new double[length];
    for (int k = 0; k < indices.size(); k++) {
      if (indices.get(k) < length) {
        dense[indices.get(k)] = values.get(k);
      }
    }
    return dense;
  }
}
