package stir.strategy;

/**
 * The members of a conflict. Each array has the variables and then the rows, or is empty.
 *
 * @param marks the suffix iis
 * @param multipliers with the signs of a minimization's, so that J' times the rows' cancels the
 *     variables'
 * @param proved whether the members cannot hold anywhere, even without the discrete conditions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record ConflictMembers(double[] marks, double[] multipliers, boolean proved) {
  public static final ConflictMembers NONE =
      new ConflictMembers(new double[0], new double[0], false);

  public boolean isEmpty() {
    return marks.length == 0;
  }
}
