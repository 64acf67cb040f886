package stir.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static stir.testing.Checks.assertContains;
import static stir.testing.Checks.assertSolved;
import static stir.testing.Checks.assertStatus;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stir.api.Explanations;
import stir.api.Options;
import stir.api.Result;
import stir.api.Status;
import stir.strategy.Answer;
import stir.testing.Nl;
import stir.verify.NameList;

class RemarksTest {
  private static List<String> advice(Result result) {
    return ((Answer) result).advice;
  }

  private static Nl redundant(int n) {
    return new Nl(n)
        .minimize(Nl.sum(0, n, j -> "(x" + j + " - 1)^2"))
        .equal("x0 + x1", 1)
        .equal("x1 + x2", 3)
        .equal("x2 - x0", 2)
        .equal("x0 + x3^3", 2);
  }

  @Test
  void aHealthyModelGetsNone() {
    Nl vertex = new Nl(2).bounds(0, 1).minimize("-x0 - x1").atMost("x0 + x1", 2);
    Nl exact = new Nl(2).minimize("(x0 - 1)^2 + 1e-9*(x1 - 2)^2");
    for (Nl nl : List.of(vertex, exact, new Nl(50).bratu(1))) {
      assertEquals(List.of(), advice(assertSolved(nl.solve())));
    }
  }

  @Test
  void dependentConstraintsAreNamed() {
    assertEquals(
        List.of(
            "dependent constraints (one of these is redundant, at least to first order): r0, r1, r2"),
        advice(assertSolved(redundant(4).startAll(1).solve())));
  }

  @Test
  void aLargeModelIsFactoredOnlyOnRequest() {
    Nl large = redundant(3000).startAll(1);
    assertEquals(List.of(), advice(large.solve()));
    Options all = Options.defaults().withExplanations(Explanations.ALL);
    assertContains(large.solve(all).message(), "dependent constraints", "r0, r1, r2");
  }

  @Test
  void aFlatDirectionComesWithItsRatio() {
    Result result = new Nl(3).minimize("(x0 + 2*x1 - 3)^2 + (x2 - 1)^2").solve();
    assertContains(result.message(), "x0, x1 can change together, in the ratio 1 to -0.5");
  }

  @Test
  void aRateThatHasRunAwayIsAPlateau() {
    String errors = Nl.sum(1, 6, t -> "(x1 + exp(-x0*" + t + ") - " + Math.exp(-0.3 * t) + ")^2");
    Nl fit = new Nl(2).bounds(0, 500).minimize(errors);
    assertContains(fit.start(400, 1).solve().message(), "plateau", "responding to x0 = ");
    assertEquals(List.of(), advice(fit.start(1, 1).solve()));
  }

  @Test
  void aSystemWithSpareVariablesNamesThem() {
    Result result = new Nl(3).equal("x0^3 + x0", 2).equal("x0 + x1*x2", 3).startAll(1).solve();
    assertContains(result.message(), "1 degree of freedom", ": x1, x2");
  }

  @Test
  void extremeScalesAreNamed() {
    Nl nl = new Nl(2).equal("1e-9*(x0 + x1)", 3e-9).equal("1e9*(x0 - x1)", 1e9);
    assertContains(assertSolved(nl.solve()).message(), "badly scaled", "e-09 in r0 to", "in r1");
  }

  @Test
  void aStallAtAJumpNamesTheVariableAndTheFunction() {
    Result result = new Nl(2).equal("x0 + floor(x0)", 1.5).equal("x1^3", 1).startAll(0.5).solve();
    assertStatus(Status.STALLED, result);
    assertContains(result.message(), "a change in x0", "a jump", "derivative) in r0");
  }

  @Test
  void aFunctionThatIsDefinedNowhereIsToldFromABadStart() {
    Nl nowhere = new Nl(1).bounds(0, 1).minimize("log(x0 - 2)");
    assertContains(nowhere.solve().message(), "no start can help");
    Result somewhere = new Nl(1).minimize("sqrt(1e-20 - (x0 - 12345)^2)").solve();
    assertFalse(somewhere.message().contains("no start can help"), somewhere.message());
  }

  @Test
  void longListsAreGroupedByFamily() {
    Stream<String> stages =
        IntStream.rangeClosed(1, 40).filter(k -> k != 9).mapToObj(k -> "T[" + k + "]");
    assertEquals(
        "V[7], T[1..8], T[10..40]", NameList.of(Stream.concat(stages, Stream.of("V[7]")).toList()));
    assertEquals(
        "u[0].x[a], u[1].x[a], u[2].x[a], u[3].x[a], u[4].x[a], 95 more u[*].x[*]",
        NameList.of(IntStream.range(0, 100).toArray(), k -> "u[" + k + "].x[a]"));
    List<String> odd = List.of("a[", "a]", "a[]", "a[[1]", "a[1][", "a[99999999999]");
    assertContains(NameList.of(odd), odd.toArray(String[]::new));
  }
}
