package stir.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import stir.linear.matrix.Indices;
import stir.testing.Matrices;

class RecurrencesTest {
  /** Takes equations as their names, each followed by its variables. */
  private static List<String> openStarts(String... equations) {
    List<List<String>> words =
        Arrays.stream(equations).map(e -> List.of(e.split(" ", -1))).toList();
    List<String> names = words.stream().flatMap(e -> e.stream().skip(1)).distinct().toList();
    double[][] pattern = new double[equations.length][names.size()];
    for (int i = 0; i < equations.length; i++) {
      for (int j = 0; j < names.size(); j++) {
        pattern[i][j] = words.get(i).contains(names.get(j)) ? 1 : 0;
      }
    }
    return new Recurrences(Matrices.sparse(pattern), i -> words.get(i).get(0), names::get)
        .openStarts(Indices.all(names.size()));
  }

  @Test
  void theStateWithoutAnInitialConditionIsFound() {
    assertEquals(
        List.of("c[B,0]"),
        openStarts(
            "step[A,0.5] c[A,0.5]",
            "step[A,2] c[A,2] c[A,0.5]",
            "step[A,10] c[A,10] c[A,2]",
            "step[B,10] c[B,10] c[B,2]",
            "step[B,2] c[B,2] c[B,0.5]",
            "step[B,0.5] c[B,0.5] c[B,0]",
            "rate[2] r[2] c[A,2] c[B,2]"));
  }

  @Test
  void aFreeParameterIsNoRecurrence() {
    assertEquals(List.of(), openStarts("step[1] x[1] V", "step[2] x[2] x[1]", "step[3] x[3] x[2]"));
  }
}
