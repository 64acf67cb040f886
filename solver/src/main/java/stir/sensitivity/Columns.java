package stir.sensitivity;

import java.util.Arrays;
import java.util.List;
import stir.api.Table;

/** A table that is stored by columns, which are handed over without copying. */
public class Columns implements Table {
  public final double[][] columns;
  private final int rows;
  private final List<String> remarks;

  Columns(int rows, double[][] columns, List<String> remarks) {
    this.rows = rows;
    this.columns = columns;
    this.remarks = List.copyOf(remarks);
  }

  @Override
  public final double get(int row, int column) {
    return columns[column][row];
  }

  @Override
  public final double[][] toArray() {
    double[][] array = new double[rows][columns.length];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns.length; column++) {
        array[row][column] = columns[column][row];
      }
    }
    return array;
  }

  @Override
  public final List<String> remarks() {
    return remarks;
  }

  @Override
  public final String toString() {
    return Arrays.deepToString(toArray()) + (remarks.isEmpty() ? "" : " " + remarks);
  }
}
