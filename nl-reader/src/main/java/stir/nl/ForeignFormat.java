package stir.nl;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** Says what a file is that is not an {@code .nl} file. */
final class ForeignFormat {
  private static final String MPS =
      "this is an MPS file, not an .nl file; load it in JuMP or another modelling tool and call"
          + " stir from there";
  private static final String LP =
      "this is an LP-format file, not an .nl file; in Pyomo, write the model with format='nl'";
  private static final String MOD =
      "this is the source of an AMPL model, not an .nl file; in AMPL, use \"option solver stir;"
          + " solve;\" or write stub.nl with \"write gstub;\"";

  private ForeignFormat() {}

  static NlException describe(Path file, String head) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String cause = "this is not an .nl file: it does not start with a header such as \"g3 1 1 0\"";
    if (head.isBlank()) {
      cause = "the file is empty";
    } else if (hasEnding(name, "mps|qps") || hasLine(head, "(ROWS|COLUMNS)\\s*$")) {
      cause = MPS;
    } else if (hasEnding(name, "mod|run|dat") || hasLine(head, "\\s*(var|param|set) .*;")) {
      cause = MOD;
    } else if (hasEnding(name, "lp") || hasLine(head, "(?i)(subject to|s\\.t\\.)\\s*$")) {
      cause = LP;
    } else if (head.startsWith("\u00fd7zXZ") || head.startsWith("PK") || head.startsWith("BZh")) {
      cause = "this is a compressed file; unpack it first (only gzip is read directly)";
    }
    return new NlException(file, "line 1: " + cause);
  }

  private static boolean hasEnding(String name, String endings) {
    return Pattern.compile("\\.(" + endings + ")(\\.gz)?$").matcher(name).find();
  }

  private static boolean hasLine(String text, String start) {
    return Pattern.compile("(?m)^" + start).matcher(text).find();
  }
}
