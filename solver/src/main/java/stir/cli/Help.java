package stir.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The texts for {@code -v}, {@code -=} and {@code --help}. */
final class Help {
  private Help() {}

  /** Returns the name and version. */
  static String version() {
    // Asking the class loader would search every system module first.
    try (InputStream in = Help.class.getModule().getResourceAsStream("stir/version.txt")) {
      return "stir " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String keywords() {
    Settings defaults = new Settings(Role.STIR, Path.of(""));
    StringBuilder text = new StringBuilder();
    for (Keyword keyword : Keyword.values()) {
      text.append(Log.left(keyword.word(), 28)).append(keyword.description);
      text.append(" [default ").append(defaults.show(keyword));
      if (!keyword.aliases().isEmpty()) {
        text.append("; also ").append(String.join(", ", keyword.aliases()));
      }
      text.append("]\n");
    }
    return text.toString();
  }

  static String usage() {
    return """
        usage: stir [flags] model[.nl] [-AMPL] [option=value ...]

        Solves a model in AMPL's .nl format, and writes model.sol.

        flags:
          -AMPL             called by AMPL, Pyomo or JuMP: write the .sol and leave its message to the caller
          -o FILE           write the .sol to FILE
          -s                write the .sol whatever wantsol says
          -e                do not echo the options
          -i LIB            import functions from LIB, and not from what AMPLFUNC names
          -u                list the imported functions that are available
          --as=SOLVER       stand in for another program, such as ipopt, as a link of its name does
          -v, --version     print the version
          -=                list the options
          -?, -h, --help    print this text
          --                no more flags follow

        options, from the variable stir_options and then from the arguments:
        """
        + keywords();
  }
}
