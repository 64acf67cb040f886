package stir.nl;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import stir.parallel.Workers;

/** Writes {@code .sol} files, always as text, which every caller reads. */
public final class SolWriter {
  /** AMPL's library reads no fewer options than this. */
  private static final int MIN_OPTIONS = 3;

  /** Readers take a message line in one piece only up to about 500 bytes. */
  public static final int MAX_MESSAGE_LINE = 400;

  /** Where a long line is broken, the best first. JuMP joins lines with nothing between. */
  private static final List<String> BREAKS = List.of("; ", ", ", " ");

  private final OutputStream out;
  private final NumberLines numbers;

  private SolWriter(OutputStream out, Workers workers) {
    this.out = out;
    numbers = new NumberLines(out, workers);
  }

  /** Replaces the file at once when all is written. After a failure, nothing has changed. */
  public static void write(Path sol, NlHeader header, Solution solution, Workers workers)
      throws IOException {
    check(solution.primals(), header.variables);
    check(solution.duals(), header.rows);
    File draft = createDraft(sol);
    boolean moved = false;
    try {
      try (OutputStream out = new FileOutputStream(draft)) {
        new SolWriter(out, workers).writeAll(header, solution);
      }
      // The plain rename is as atomic and loads fewer classes, but gives no reason if it fails.
      if (!draft.renameTo(sol.toFile())) {
        Files.move(draft.toPath(), sol, StandardCopyOption.ATOMIC_MOVE);
      }
      moved = true;
    } finally {
      if (!moved) {
        Files.deleteIfExists(draft.toPath());
      }
    }
  }

  private static void check(double[] values, int count) {
    if (values.length != 0 && values.length != count) {
      throw new IllegalArgumentException(values.length + " values in place of " + count);
    }
  }

  private static File createDraft(Path sol) throws IOException {
    while (true) {
      String name = ".stir-".concat(Long.toHexString(System.nanoTime())).concat(".tmp");
      File draft = sol.resolveSibling(name).toFile();
      if (draft.createNewFile()) {
        return draft;
      }
    }
  }

  private void writeAll(NlHeader header, Solution solution) throws IOException {
    StringBuilder text = new StringBuilder();
    addMessage(solution.message(), solution.keepsLetters(), text);
    int options = Math.max(header.options.length, MIN_OPTIONS);
    text.append("\nOptions\n").append(header.hasBoundTolerance() ? options + 2 : options);
    for (int k = 0; k < options; k++) {
      text.append('\n').append(k < header.options.length ? header.options[k] : 0);
    }
    text.append('\n').append(header.rows).append('\n').append(solution.duals().length);
    text.append('\n').append(header.variables).append('\n').append(solution.primals().length);
    flush(text.append('\n'));
    if (header.hasBoundTolerance()) {
      numbers.write(new double[] {header.boundTolerance});
    }
    numbers.write(solution.duals());
    numbers.write(solution.primals());
    if (solution.resultCode() == Solution.NO_CODE) {
      return;
    }
    text.append("objno ").append(Math.max(solution.objective(), 0));
    flush(text.append(' ').append(solution.resultCode()).append('\n'));
    for (Suffix suffix : solution.suffixes()) {
      boolean whole = !suffix.words().isEmpty();
      text.append("suffix ").append(suffix.kind().code | (whole ? 0 : SuffixKind.REAL));
      text.append(' ').append(suffix.entryCount()).append(' ').append(suffix.name().length() + 1);
      // Pyomo misreads the table of a suffix that it does not import, but writes no binary models.
      String table = whole && header.isBinary() ? suffix.words() + "\n" : "";
      text.append(' ').append(table.length()).append(' ').append(lineCount(table)).append('\n');
      flush(text.append(suffix.name()).append('\n').append(table));
      numbers.write(suffix);
    }
  }

  private static int lineCount(String text) {
    return text.length() - text.replace("\n", "").length();
  }

  /** An empty line would end the message, and "Options" would start the next part. */
  private static void addMessage(String message, boolean keepsLetters, StringBuilder text) {
    String trimmed = message.strip();
    int start = 0;
    do {
      int newline = trimmed.indexOf('\n', start);
      int end = newline < 0 ? trimmed.length() : newline;
      int cut = cut(trimmed, start, end);
      if (cut == start || trimmed.startsWith("Options", start)) {
        text.append(' ');
      }
      for (int k = start; k < cut; k++) {
        char c = trimmed.charAt(k);
        text.append(
            (c >= ' ' && c <= '~') || (keepsLetters && c > '\u00a0')
                ? c
                : Character.isWhitespace(c) ? ' ' : '?');
      }
      text.append('\n');
      start = cut == end ? end + 1 : cut;
    } while (start < trimmed.length());
  }

  /** Returns where a line is to end. */
  private static int cut(String message, int start, int end) {
    int last = start + MAX_MESSAGE_LINE;
    if (end <= last) {
      return end;
    }
    for (String mark : BREAKS) {
      int found = message.lastIndexOf(mark, last - mark.length() + 1);
      if (found > start) {
        return found + mark.length() - 1;
      }
    }
    return last;
  }

  private void flush(StringBuilder text) throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
