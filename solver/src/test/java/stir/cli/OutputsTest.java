package stir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stir.testing.Nl;

class OutputsTest {
  private static final List<String> OUTPUTS = List.of("output_file=", "report=", "-o");

  @TempDir Path folder;
  private String model;

  @BeforeEach
  void writeModel() throws IOException {
    model = new Nl(1).minimize("(x0 - 1)^2").write(folder).toString();
  }

  @Test
  void noOutputReplacesAnInputUnderAnyName() throws IOException {
    Path options = Files.writeString(folder.resolve("my.opt"), "tol 1e-7");
    Files.writeString(folder.resolve("model.col"), "x");
    Files.writeString(folder.resolve("model.row"), "f");
    Path around = Files.createDirectory(folder.resolve("inner")).resolve("..");
    for (String name : List.of("model.nl", "model.col", "model.row", "my.opt")) {
      Path input = folder.resolve(name);
      String before = Files.readString(input);
      Path soft = Files.createSymbolicLink(folder.resolve("soft-" + name), Path.of(name));
      Path hard = Files.createLink(folder.resolve("hard-" + name), input);
      for (Path alias : List.of(input, around.resolve(name), soft, hard)) {
        for (String output : OUTPUTS) {
          Run.of(model, "optfile=" + options, output + alias).assertFails(1, "would overwrite");
        }
      }
      assertEquals(before, Files.readString(input));
    }
  }

  @Test
  void noTwoOutputsShareAFileThatDoesNotExistYet() throws IOException {
    Path sol = folder.resolve("model.sol");
    Path here = Files.createSymbolicLink(folder.resolve("here"), folder);
    Path dangling = Files.createSymbolicLink(folder.resolve("link"), Path.of("model.sol"));
    for (Path alias : List.of(sol, here.resolve("model.sol"), dangling)) {
      Run.of(model, "output_file=" + alias).assertFails(1, "would overwrite the .sol");
      Run.of(model, "report=" + alias).assertFails(1, "would overwrite the .sol");
    }
    Path log = folder.resolve("log");
    Run.of(model, "output_file=" + log, "report=" + here.resolve("log"))
        .assertFails(1, "would overwrite the output_file");
    Run.of(model, "-o" + log, "output_file=" + log).assertFails(1, "would overwrite the .sol");
    assertFalse(Files.exists(sol) || Files.exists(log));
  }

  @Test
  void ipoptsOwnFileOfOptionsIsKeptToo() throws IOException {
    Path options = folder.resolve("ipopt.opt");
    Files.writeString(options, "output_file '" + options + "'");
    Run.of("--as=ipopt", model, "option_file_name=" + options)
        .assertFails(1, "would overwrite the file of options");
  }

  @Test
  void noneIsNoFile() throws UsageException {
    Settings settings =
        new CommandLine(Run.call(null, model, "report=None", "output_file=none", "optfile=none"))
            .settings;
    assertEquals("", settings.report + settings.outputFile);
  }
}
