package stir.nl;

import java.util.List;

/**
 * The contents of a {@code .sol} file.
 *
 * @param message what the caller shows to the user
 * @param objective the objective that was used, from 0
 * @param resultCode AMPL's {@code solve_result_num}
 * @param primals a value for each variable, or none
 * @param duals a value for each row, or none
 * @param suffixes further values
 * @param keepsLetters whether the caller reads UTF-8; otherwise the message is reduced to ASCII
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values are passed without copying.
public record Solution(
    String message,
    int objective,
    int resultCode,
    double[] primals,
    double[] duals,
    List<Suffix> suffixes,
    boolean keepsLetters) {
  /** In place of a result code: the file ends after the values, without any suffix. */
  public static final int NO_CODE = -1;

  public Solution(
      String message,
      int objective,
      int resultCode,
      double[] primals,
      double[] duals,
      List<Suffix> suffixes) {
    this(message, objective, resultCode, primals, duals, suffixes, false);
  }
}
