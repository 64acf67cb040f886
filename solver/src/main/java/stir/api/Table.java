package stir.api;

import java.util.List;

/** An immutable matrix from a {@link Sensitivity}. Only the solver implements this interface. */
public interface Table {
  /** Returns one entry. */
  double get(int row, int column);

  /** Returns a copy of the entries, by rows. */
  double[][] toArray();

  /** Returns what explains an entry that is NaN, or limits the others. Usually there is nothing. */
  List<String> remarks();
}
