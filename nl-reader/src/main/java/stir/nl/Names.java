package stir.nl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The names in the {@code .col} and {@code .row} files, which are read when first needed. Where a
 * name is missing or unreadable, AMPL's generic one stands in. All are safe to print.
 */
public final class Names {
  /** Longer names are cut, so that a message stays a line. */
  private static final int MAX_LENGTH = 200;

  private final Path model;
  private final NlHeader header;
  private List<String> columns;
  private List<String> rows;

  Names(Path model, NlHeader header) {
    this.model = model;
    this.header = header;
  }

  /** Returns the name of a variable. */
  public synchronized String variable(int index) {
    if (columns == null) {
      columns = read(".col");
    }
    return pick(columns, index, "_svar", index);
  }

  /** Returns the name of a row. */
  public String row(int index) {
    return pick(rowLines(), index, "_scon", index);
  }

  /** Returns the name of an objective. */
  public String objective(int index) {
    return pick(rowLines(), (long) header.rows + header.logicalRows + index, "_sobj", index);
  }

  String logicalRow(int index) {
    return pick(rowLines(), (long) header.rows + index, "_slogcon", index);
  }

  /** Replaces whatever could end a line or steer a terminal. */
  static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int k = 0; k < chars.length; k++) {
      int type = Character.getType(chars[k]);
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        chars[k] = '?';
      }
    }
    return new String(chars);
  }

  static String sanitize(String name) {
    return printable(name.length() > MAX_LENGTH ? name.substring(0, MAX_LENGTH) + "..." : name);
  }

  private synchronized List<String> rowLines() {
    if (rows == null) {
      rows = read(".row");
    }
    return rows;
  }

  private static String pick(List<String> lines, long line, String generic, int index) {
    String name = line < lines.size() ? lines.get((int) line).strip() : "";
    return name.isEmpty() ? generic + "[" + (index + 1) + "]" : sanitize(name);
  }

  private List<String> read(String ending) {
    Path file = Path.of(Stub.withoutEnding(model.toString()).concat(ending));
    if (!file.toFile().isFile()) {
      return List.of();
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      boolean wide = bytes.length >= 2 && ModelFile.isUtf16Mark(bytes[0] & 0xff, bytes[1] & 0xff);
      String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      return text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines().toList();
    } catch (IOException e) {
      // Names only decorate messages: the generic ones serve.
      return List.of();
    }
  }
}
