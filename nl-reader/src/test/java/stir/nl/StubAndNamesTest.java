package stir.nl;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stir.parallel.Workers;

class StubAndNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "m, m.nl, m.sol",
    "m.nl, m.nl, m.sol",
    "m, m.NL, m.sol",
    "m.NL, m.NL, m.sol",
    "m, m.nl.gz, m.sol",
    "m.nl, m.nl.gz, m.sol",
    "m.nl.gz, m.nl.gz, m.sol",
    "m.pyomo, m.pyomo.nl, m.pyomo.sol",
    "m.nl, m.nl.nl, m.nl.sol",
    "m.mps, m.mps, m.mps.sol"
  })
  void findsTheFiles(String argument, String nl, String sol) throws IOException {
    Files.createFile(folder.resolve(nl));
    Stub stub = Stub.of(folder.resolve(argument).toString());
    assertEquals(folder.resolve(nl), stub.nl());
    assertEquals(folder.resolve(sol), stub.sol());
  }

  @Test
  void namesTheLikelyFileWhenThereIsNone() {
    assertEquals(Path.of("absent.nl"), Stub.of("absent").nl());
    assertEquals(Path.of("absent.nl"), Stub.of("absent.nl").nl());
  }

  @Test
  void readsSanitizesAndCompletesNames() throws IOException, NlException {
    Files.writeString(
        folder.resolve("m.col"), "\uFEFFgröße[1]\r\n\u001b[2Jx\u202e\r\r" + "y".repeat(999));
    Files.writeString(folder.resolve("m.row"), "\uFEFFbalance\r\neither\r\ncost", UTF_16LE);
    NlFile file = new NlFile(5).row("v0").logical("v0").minimize("v0").minimize("v1");
    Path nl = Files.writeString(folder.resolve("m.nl"), file.text());
    Names names = NlReader.read(nl, new Workers(1)).names();
    assertEquals("größe[1]", names.variable(0));
    assertEquals("?[2Jx?", names.variable(1));
    assertEquals("_svar[3]", names.variable(2));
    assertEquals("y".repeat(200) + "...", names.variable(3));
    assertEquals("_svar[5]", names.variable(4));
    assertEquals("balance", names.row(0));
    assertEquals("cost", names.objective(0));
    assertEquals("_sobj[2]", names.objective(1));
  }
}
