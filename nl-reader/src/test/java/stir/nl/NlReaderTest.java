package stir.nl;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stir.derivatives.Evaluator;
import stir.nl.NlFile.Form;
import stir.parallel.Workers;

class NlReaderTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @EnumSource
  void readsEverySegment(Form form) {
    assertEverySegment(Samples.everySegment().read(form));
  }

  static Stream<Named<byte[]>> disguises() throws IOException {
    String text = Samples.everySegment().text().replace("h3:a\nb", "h1:a");
    String crlf = text.replace("\n", "\r\n");
    return Stream.of(
        Named.of("CRLF", crlf.getBytes(UTF_8)),
        Named.of("CR", text.replace('\n', '\r').getBytes(UTF_8)),
        Named.of("byte-order mark", ("\uFEFF" + text).getBytes(UTF_8)),
        Named.of("UTF-16 from PowerShell", ("\uFEFF" + crlf).getBytes(UTF_16LE)),
        Named.of("UTF-16, big-endian", ("\uFEFF" + text).getBytes(UTF_16BE)),
        Named.of("UTF-16 without a mark", text.getBytes(UTF_16LE)),
        Named.of("blank lines at the end", (text + "\n \r\n\t\n").getBytes(UTF_8)),
        Named.of("no last line end", text.strip().getBytes(UTF_8)),
        Named.of("capital letter", ("G" + text.substring(1)).getBytes(UTF_8)),
        Named.of("comments", text.replace("\n", "\t#größe 1 2\n").getBytes(UTF_8)),
        Named.of("remarks without #", text.replace("\n", " remark\n").getBytes(UTF_8)),
        Named.of(
            "long lines", text.replace("\n", " #" + "x".repeat(70_000) + "\n").getBytes(UTF_8)),
        Named.of("gzip", gzip(text.getBytes(UTF_8))),
        Named.of("gzip of binary", gzip(Samples.everySegment().bytes(Form.BIG_ENDIAN))));
  }

  @ParameterizedTest
  @MethodSource("disguises")
  void readsFilesAsPeopleHaveThem(byte[] bytes) throws NlException {
    assertEverySegment(NlFile.read(bytes, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsAheadAcrossChunksWithAnyLineEnd(String lineEnd) throws NlException {
    int n = 100_000;
    StringBuilder sum = new StringBuilder("o54 " + n);
    for (int j = 0; j < n; j++) {
      sum.append(" o2 n").append(j).append(" o44 v").append(j);
    }
    String text = new NlFile(n).minimize(sum.toString()).text().replace("\n", lineEnd);
    NlModel model = NlFile.read(text.getBytes(UTF_8), 4);
    double value = Evaluator.compile(model, 0, new Workers(1)).objective(model.start());
    assertEquals(n * (n - 1.0) / 2, value);
  }

  @Test
  void readsAStringThatSpansChunks() {
    String string = "h" + "o2\nv1\n".repeat(20_000) + "end";
    NlModel model = new NlFile(1).minimize("o61 3 " + string + " hother " + string).read();
    assertEquals(1, Evaluator.compile(model, 0, new Workers(1)).objective(model.start()));
  }

  @Test
  void sortsAndSumsLinearPartsGivenInAnyOrder() {
    NlModel model =
        new NlFile(3)
            .row("o2 n5 v1")
            .row("o5 v0 n2")
            .rowCoefficients(1, 2, 7)
            .rowCoefficients(0, 2, 1, 0, 2, 2, 3)
            .read();
    Evaluator evaluator = Evaluator.compile(model, -1, new Workers(1));
    double[] values = new double[5];
    evaluator.jacobian(new double[] {3, 0, 0}, values);
    assertArrayEquals(new int[] {0, 3, 5}, evaluator.jacobianRowStart());
    assertArrayEquals(new int[] {0, 1, 2, 0, 2}, evaluator.jacobianColumns());
    assertArrayEquals(new double[] {2, 5, 4, 6, 7}, values);
  }

  @Test
  void readsAModelWithNothingInIt() {
    NlModel model = new NlFile(0).read();
    assertEquals(0, model.start().length);
    assertEquals(Optional.empty(), model.initialDuals());
    assertEquals(0, Evaluator.compile(model, -1, new Workers(1)).objective(model.start()));
  }

  @ParameterizedTest
  @EnumSource
  void namesEverythingThatIsUnsupported(Form form) {
    NlModel model = Samples.unsupported().read(form);
    assertEquals(
        "The model has 1 logical constraint (_slogcon[1]), which stir cannot handle.",
        model.unsupportedFeature().orElseThrow());
    assertEquals(
        "4 integer variables (_svar[3], _svar[4], _svar[5], ...)",
        model.freeIntegers().orElseThrow());
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static void assertEverySegment(NlModel model) {
    assertArrayEquals(new double[] {-1, -INF, -4, -INF, 6}, model.lower());
    assertArrayEquals(new double[] {2, 3, INF, INF, 6}, model.upper());
    assertArrayEquals(new double[] {1, 2, 0, 0, 0}, model.start());
    assertArrayEquals(new double[] {-1, 2.5, 0}, model.rowLower());
    assertArrayEquals(new double[] {1, 2.5, INF}, model.rowUpper());
    assertArrayEquals(new double[] {0, -4, 0}, model.initialDuals().orElseThrow());
    assertEquals(-1, model.complementedVariable(0));
    assertEquals(3, model.complementedVariable(2));
    assertFalse(model.maximizes(0));
    assertTrue(model.maximizes(1));
    assertArrayEquals(
        new double[] {0.5, 0, 0, 8, 0},
        model.suffix(SuffixKind.VARIABLE, "scaling_factor").orElseThrow());
    assertArrayEquals(
        new double[] {0, 7, 0}, model.suffix(SuffixKind.ROW, "priority").orElseThrow());
    assertEquals(Optional.empty(), model.suffix(SuffixKind.ROW, "scaling_factor"));
    assertEquals(Optional.empty(), model.unsupportedFeature());

    double[] x = {1, 2, 3, 4, 5};
    double[] bodies = new double[3];
    Evaluator evaluator = Evaluator.compile(model, 0, new Workers(1));
    evaluator.rows(x, bodies);
    assertArrayEquals(new double[] {Math.sin(11) - 3, 100_003, -8.5}, bodies, 1e-15);
    assertEquals(-0.5 + 7 + 50, evaluator.objective(x));
    assertEquals(1, Evaluator.compile(model, 1, new Workers(1)).objective(x));
  }
}
