package stir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stir.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stir.testing.Nl;

class ForeignOptionsTest {
  private static Settings as(String role, String options) throws UsageException {
    return new CommandLine(Run.call(options, "--as=" + role, "model")).settings;
  }

  private static String refusal(String role, String options) {
    return assertThrows(UsageException.class, () -> as(role, options)).getMessage();
  }

  @Test
  void bonminClosesTheGapUnlessToldOtherwise() throws UsageException {
    assertEquals(0, as("bonmin", "").options.gap() + as("bonmin", "").options.absoluteGap());
    assertEquals(0.1, as("bonmin", "bonmin.allowable_fraction_gap 0.1").options.gap());
    assertEquals(0, as("bonmin", "bonmin.allowable_gap -1").options.absoluteGap());
    assertContains(refusal("stir", "mipgap=-1"), "negative");
  }

  @Test
  void theLimitOfAnInnerSearchIsNotThatOfTheSolve() throws UsageException {
    for (String prefix :
        List.of("pump_for_minlp", "rins", "rens", "oa_decomposition", "local_branch")) {
      Settings settings = as("bonmin", prefix + ".time_limit 5 " + prefix + ".solution_limit 1");
      assertEquals(Double.POSITIVE_INFINITY, settings.options.maxSeconds());
      assertContains(settings.echo.get(0), "Bonmin's; it has no effect");
    }
    assertEquals(3, as("bonmin", "bonmin.Gomory_cuts 0 bonmin.mu_init 1 cutoff 9").echo.size());
  }

  @Test
  void aMisspellingAfterAPrefixIsAnError() {
    assertContains(refusal("bonmin", "bonmin.time_limt 5"), "nearest is \"bonmin.time_limit\"");
    assertContains(refusal("stir", "bonmin.algoritm B-OA"), "nearest is \"bonmin.algorithm\"");
    assertContains(refusal("bonmin", "rins.time_limt 5"), "unknown option");
    assertContains(refusal("stir", "cutoff 9"), "unknown option");
  }

  @Test
  void aValueThatIpoptLacksIsAnError() throws UsageException {
    assertContains(refusal("stir", "hessian_approximation=limited_memory"), "limited-memory");
    assertContains(refusal("stir", "nlp_scaling_method=off"), "none", "gradient-based");
    assertTrue(as("ipopt", "hessian_approximation=1").adjustments.approximatesHessian);
    assertTrue(as("ipopt", "nlp_scaling_method=None").adjustments.skipsScaling);
  }

  @Test
  void kaugReadsItsOwnVariable() throws UsageException {
    Invocation call =
        new Invocation(
            List.of("--as=k_aug", "model"), Map.of("k_aug_options", "dsdp_mode"), Path.of(""));
    assertTrue(new CommandLine(call).settings.dsdpMode);
  }

  @Test
  void asIpoptTheLogListsTheOptions(@TempDir Path folder) throws IOException {
    String model = new Nl(1).minimize("x0^2").write(folder).toString();
    String log =
        Run.of(
                "--as=ipopt",
                model,
                "tol=1e-09",
                "ignore_suffix_error=yes",
                "print_user_options=yes")
            .out()
            .replaceAll(" +", " ");
    assertContains(log, "This is Ipopt version", "tol = 1e-09 yes", "ignore_suffix_error = yes no");
  }
}
