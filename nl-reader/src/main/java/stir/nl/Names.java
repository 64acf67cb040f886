package stir.nl;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import stir.expression.IntList;

/**
 * The names in the {@code .col} and {@code .row} files, which are read when first needed. Where a
 * name is missing or unreadable, AMPL's generic one stands in. All are safe to print.
 */
public final class Names {
  /** Longer names are cut, so that a message stays a line. */
  private static final int MAX_LENGTH = 200;

  /** The text of a larger file might not fit a string. */
  private static final int MAX_FILE_BYTES = 1_000_000_000;

  private final Path model;
  private final NlHeader header;
  private Lines columns;
  private Lines rows;
  private Runnable writer;

  Names(Path model, NlHeader header) {
    this.model = model;
    this.header = header;
  }

  /** Has somebody write the files, once, before they are first read. */
  public synchronized void askFor(Runnable filesWriter) {
    writer = filesWriter;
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
  public static String printable(String text) {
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

  private synchronized Lines rowLines() {
    if (rows == null) {
      rows = read(".row");
    }
    return rows;
  }

  private static String pick(Lines lines, long line, String generic, int index) {
    String name = lines.get(line);
    return name.isEmpty() ? generic + "[" + (index + 1) + "]" : sanitize(name);
  }

  private Lines read(String ending) {
    if (writer != null) {
      writer.run();
      writer = null;
    }
    File file = new File(Stub.withoutEnding(model.toString()) + ending);
    if (!file.isFile() || file.length() > MAX_FILE_BYTES) {
      return new Lines("");
    }
    try (InputStream in = new FileInputStream(file)) {
      byte[] bytes = in.readAllBytes();
      boolean wide = bytes.length >= 2 && ModelFile.isUtf16Mark(bytes[0] & 0xff, bytes[1] & 0xff);
      return new Lines(new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    } catch (IOException e) {
      // Names only decorate messages: the generic ones serve.
      return new Lines("");
    }
  }

  /** A text and where its lines start, without an object for each of millions of names. */
  private static final class Lines {
    private final String text;
    private final IntList starts = new IntList();

    Lines(String text) {
      this.text = text;
      starts.add(text.startsWith("\uFEFF") ? 1 : 0);
      for (int k = 0; k < text.length(); k++) {
        char c = text.charAt(k);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", k + 1))) {
          starts.add(k + 1);
        }
      }
      starts.add(text.length());
    }

    String get(long line) {
      return line + 1 < starts.size()
          ? text.substring(starts.get((int) line), starts.get((int) line + 1)).strip()
          : "";
    }
  }
}
