package stir.sensitivity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stir.api.Quantity;
import stir.box.Box;
import stir.linear.matrix.Vectors;
import stir.problem.Model;
import stir.verify.NameList;

/**
 * The variables and then the rows of a model, numbered through. Each such item has bounds, a value
 * and a multiplier. A <i>place</i> numbers the values, then the multipliers, then the objective.
 */
final class Items {
  final Model model;
  final int variables;
  final int count;
  final Box bounds;

  /** The other item of each one's complementarity pair, or -1; empty if there are no pairs. */
  private int[] partners = new int[0];

  /** Takes the bounds that the variables are to have. */
  Items(Model model, Box box) {
    this.model = model;
    variables = box.size();
    Box rows = model.rowBounds();
    count = variables + rows.size();
    bounds = new Box(joined(box.lower, rows.lower), joined(box.upper, rows.upper));
    for (int i = 0; i < rows.size(); i++) {
      int j = model.complementedVariable(i);
      // The row of a fixed variable keeps only its sign.
      if (j >= 0 && !box.isEquality(j)) {
        if (!hasPairs()) {
          partners = new int[count];
          Arrays.fill(partners, -1);
        }
        partners[j] = variables + i;
        partners[variables + i] = j;
      }
    }
  }

  static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  boolean hasPairs() {
    return partners.length > 0;
  }

  int partner(int item) {
    return hasPairs() ? partners[item] : -1;
  }

  int objectivePlace() {
    return 2 * count;
  }

  int[] places(List<Quantity> quantities) {
    int[] places = new int[quantities.size()];
    int k = 0;
    for (Quantity quantity : quantities) {
      Quantity.Kind kind = quantity.kind();
      boolean ofRow = kind == Quantity.Kind.ROW || kind == Quantity.Kind.DUAL;
      int size = kind == Quantity.Kind.OBJECTIVE ? 1 : ofRow ? count - variables : variables;
      if (quantity.index() < 0 || quantity.index() >= size) {
        throw new IllegalArgumentException(
            "there is no "
                + (kind == Quantity.Kind.OBJECTIVE
                    ? "objective "
                    : ofRow ? "constraint " : "variable ")
                + quantity.index()
                + "; the model has "
                + size
                + ", counted from 0");
      }
      int first =
          switch (kind) {
            case VARIABLE -> 0;
            case ROW -> variables;
            case REDUCED_COST -> count;
            case DUAL -> count + variables;
            case OBJECTIVE -> objectivePlace();
          };
      places[k++] = first + quantity.index();
    }
    return places;
  }

  /** Returns the items of quantities that must all be values. */
  int[] values(List<Quantity> quantities) {
    int[] places = places(quantities);
    for (int place : places) {
      if (place >= count) {
        throw new IllegalArgumentException(name(place) + " is neither a variable nor a constraint");
      }
    }
    return places;
  }

  /** Returns the items of quantities that must all be parameters. */
  int[] parameters(List<Quantity> quantities) {
    int[] items = values(quantities);
    for (int item : items) {
      if (item < variables ? !bounds.isEquality(item) : partner(item) >= 0) {
        throw new IllegalArgumentException(
            name(item)
                + " is no parameter, since "
                + (item < variables ? "its bounds differ" : "it complements a variable"));
      }
    }
    return items;
  }

  /** Returns how far the bounds of each item move when some parameters change. */
  double[] shifts(List<Quantity> quantities, double[] changes) {
    int[] items = parameters(quantities);
    if (changes.length != items.length || !Vectors.isFinite(changes)) {
      throw new IllegalArgumentException(
          "each of the " + items.length + " parameters needs one finite change");
    }
    double[] shifts = new double[count];
    for (int k = 0; k < items.length; k++) {
      shifts[items[k]] += changes[k];
    }
    return shifts;
  }

  String name(int place) {
    if (place >= count) {
      return place == objectivePlace()
          ? "the objective"
          : "the multiplier of " + name(place - count);
    }
    return place < variables ? model.variableName(place) : model.rowName(place - variables);
  }

  String names(BitSet places) {
    return NameList.of(places.stream().toArray(), this::name);
  }
}
