package stir.nl;

/** The contents of a 'b' or 'r' segment. */
final class BoundSegment {
  private static final int COMPLEMENTARITY = 5;

  final double[] lower;
  final double[] upper;

  /** For each row the variable that it complements, from 1, or 0; empty if no row does. */
  int[] complements = new int[0];

  BoundSegment(int count) {
    lower = new double[count];
    upper = new double[count];
  }

  /** Reads the items. Only rows have variables that they may complement. */
  void read(Tokens in, int variables) throws NlException {
    for (int i = 0; i < lower.length; i++) {
      readItem(in, i, variables);
    }
  }

  private void readItem(Tokens in, int i, int variables) throws NlException {
    int type = in.boundType();
    double low = type == 0 || type == 2 || type == 4 ? in.real() : Double.NEGATIVE_INFINITY;
    double high = type == 0 || type == 1 ? in.real() : type == 4 ? low : Double.POSITIVE_INFINITY;
    if (type == COMPLEMENTARITY && variables > 0) {
      // The flag says which of the variable's bounds belong to the pair, and so the row's sign.
      int flag = in.integer();
      if (flag < 0 || flag > 3) {
        throw in.error("the flag " + flag + " of a complementarity constraint is outside 0 to 3");
      }
      low = (flag & 2) == 0 ? 0 : low;
      high = (flag & 1) == 0 ? 0 : high;
      readComplement(in, i, variables);
    } else if (type < 0 || type >= COMPLEMENTARITY) {
      throw in.error("the bound type " + type + " is not valid here");
    } else if (Double.isNaN(low) || Double.isNaN(high)) {
      throw in.error("a bound is not a number");
    }
    lower[i] = low;
    upper[i] = high;
  }

  private void readComplement(Tokens in, int row, int variables) throws NlException {
    int variable = in.integer();
    if (variable < 1 || variable > variables) {
      throw in.error(
          "the constraint complements variable " + variable + ", outside 1 to " + variables);
    }
    if (complements.length == 0) {
      complements = new int[lower.length];
    }
    complements[row] = variable;
  }
}
