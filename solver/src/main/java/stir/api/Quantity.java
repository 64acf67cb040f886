package stir.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A number of a solution, by its kind and its place in the model.
 *
 * <p>A quantity can also name a parameter: a variable whose bounds are equal, or a row, whose
 * right-hand side is then meant. Both bounds of a range move together.
 *
 * @param index of the variable or the row, from 0; 0 for the objective
 */
public record Quantity(Kind kind, int index) {
  /** What a quantity is. Multipliers mean what those of a {@link Result} do. */
  public enum Kind {
    VARIABLE,
    ROW,
    REDUCED_COST,
    DUAL,
    OBJECTIVE
  }

  /** Checks that there is a kind. */
  public Quantity {
    Objects.requireNonNull(kind);
  }

  /** Returns the value of a variable. */
  public static Quantity variable(int j) {
    return new Quantity(Kind.VARIABLE, j);
  }

  /** Returns the value of a row's body. */
  public static Quantity row(int i) {
    return new Quantity(Kind.ROW, i);
  }

  /** Returns the multiplier of a variable's bounds. */
  public static Quantity reducedCost(int j) {
    return new Quantity(Kind.REDUCED_COST, j);
  }

  /** Returns the multiplier of a row. */
  public static Quantity dual(int i) {
    return new Quantity(Kind.DUAL, i);
  }

  /** Returns the optimal value. */
  public static Quantity objective() {
    return new Quantity(Kind.OBJECTIVE, 0);
  }

  /** Returns the quantities of a kind from one index up to, but without, another. */
  public static List<Quantity> range(Kind kind, int from, int to) {
    List<Quantity> all = new ArrayList<>();
    for (int index = from; index < to; index++) {
      all.add(new Quantity(kind, index));
    }
    return all;
  }
}
