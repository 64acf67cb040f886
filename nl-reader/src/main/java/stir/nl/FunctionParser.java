package stir.nl;

import stir.expression.DoubleList;
import stir.expression.IntList;
import stir.expression.NetworkBuilder;
import stir.expression.NetworkBuilder.Family;

/**
 * Reads the expression of a function. Its outer sums and constant factors dissolve as they are
 * read, so that only one summand at a time is ever held.
 */
final class FunctionParser {
  private final Tokens in;
  private final TermParser terms;
  private final NetworkBuilder network;

  // Operands still to come, as runs of equal weight. The innermost run is kept out of the lists.
  private final IntList outerCounts = new IntList();
  private final DoubleList outerWeights = new DoubleList();
  private int count;
  private double weight;

  private Family family;
  private int function;

  FunctionParser(Tokens in, TermParser terms, NetworkBuilder network) {
    this.in = in;
    this.terms = terms;
    this.network = network;
  }

  void read(Family owners, int owner) throws NlException {
    family = owners;
    function = owner;
    count = 1;
    weight = 1;
    while (count > 0 || outerCounts.size() > 0) {
      if (count == 0) {
        count = outerCounts.removeLast();
        weight = outerWeights.removeLast();
      }
      count--;
      summand(weight);
    }
  }

  private void summand(double runWeight) throws NlException {
    double factor = runWeight;
    terms.start();
    int key = in.key();
    while (key == 'o') {
      int code = in.opcode();
      if (code != Opcodes.TIMES && code != Opcodes.NEGATE) {
        operator(code, factor);
        return;
      }
      key = in.key();
      if (code == Opcodes.NEGATE) {
        factor = -factor;
      } else if (key == 'n' || key == 's' || key == 'l') {
        factor *= in.constant(key);
        key = in.key();
      } else {
        terms.operator(code);
        addTerm(key, factor);
        return;
      }
    }
    leaf(key, factor);
  }

  private void operator(int code, double factor) throws NlException {
    if (code == Opcodes.PLUS) {
      expect(2, factor);
    } else if (code == Opcodes.MINUS) {
      expect(1, -factor);
      expect(1, factor);
    } else if (code == Opcodes.SUM) {
      in.item();
      expect(in.count(), factor);
    } else {
      terms.operator(code);
      network.addTerm(family, function, factor, terms.finish());
    }
  }

  private void leaf(int key, double factor) throws NlException {
    if (key == 'n') {
      network.addConstant(family, function, factor * in.real());
    } else if (key == 'v') {
      network.addSlot(family, function, terms.slot(), factor);
    } else {
      addTerm(key, factor);
    }
  }

  private void addTerm(int key, double factor) throws NlException {
    terms.node(key);
    network.addTerm(family, function, factor, terms.finish());
  }

  private void expect(int operands, double factor) {
    if (count > 0 && (factor != weight || operands > Integer.MAX_VALUE - count)) {
      outerCounts.add(count);
      outerWeights.add(weight);
      count = 0;
    }
    count += operands;
    weight = factor;
  }
}
