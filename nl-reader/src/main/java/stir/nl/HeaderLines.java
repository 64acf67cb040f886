package stir.nl;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Reads the fields of the header, which is text in binary files too. */
final class HeaderLines {
  /** Whatever lies beyond this in a line can only be a comment. */
  private static final int KEPT = 512;

  private final ModelFile file;
  private final byte[] buffer = new byte[ModelFile.LOOKAHEAD];
  private int position;
  private int limit;
  private long consumed;
  private boolean crlf;

  private final byte[] line = new byte[KEPT + 1];
  private final NumberScanner scanner = new NumberScanner();
  private int lineNumber;
  private int at;

  HeaderLines(ModelFile file) {
    this.file = file;
  }

  /** Starts on the first line and returns its letter, in lower case. */
  char format() throws IOException, NlException {
    int letter = peek() | ' ';
    int second = 1;
    while (second < limit && buffer[second] == ' ') {
      second++;
    }
    boolean counted = second < limit && buffer[second] >= '0' && buffer[second] <= '9';
    if (!counted || "gbzh".indexOf(letter) < 0) {
      String head = new String(buffer, 0, limit, StandardCharsets.ISO_8859_1);
      throw ForeignFormat.describe(file.path, head);
    }
    nextLine();
    at = 1;
    return (char) letter;
  }

  void nextLine() throws IOException, NlException {
    lineNumber++;
    if (peek() < 0) {
      throw error("the file ends inside its header");
    }
    int length = 0;
    int c = next();
    for (; c >= 0 && c != '\n' && c != '\r'; c = next()) {
      if (length < KEPT) {
        line[length++] = (byte) c;
      }
    }
    // After the last line, an LF that follows a lone CR may be the first byte of binary data.
    if (c == '\r' && peek() == '\n' && (crlf || lineNumber < NlHeader.LINES)) {
      crlf = true;
      next();
    }
    line[length] = '\n';
    at = 0;
  }

  double number(String what) throws NlException {
    if (!nextField()) {
      throw error("the header lacks the " + what);
    }
    return scanner.value;
  }

  int count(String what, int max) throws NlException {
    if (!nextField()) {
      throw error("the header lacks the number of " + what);
    }
    return checked(what, max);
  }

  int optionalCount(String what, int max) throws NlException {
    return nextField() ? checked(what, max) : 0;
  }

  void skipFields(int count) {
    for (int k = 0; k < count; k++) {
      nextField();
    }
  }

  /** Leaves the file at the first byte of the body, and returns that byte's offset. */
  long finish() throws IOException {
    file.in.unread(buffer, position, limit - position);
    return consumed;
  }

  NlException error(String cause) {
    return new NlException(file.path, "line " + lineNumber + ": " + cause);
  }

  private int checked(String what, int max) throws NlException {
    double count = scanner.value;
    if (count < 0 || count != Math.rint(count)) {
      throw error("the header claims " + count + " " + what);
    }
    if (count > file.size || count > max) {
      String bound = count > file.size ? "a file of " + file.size + " bytes can hold" : "" + max;
      throw error("the header claims " + (long) count + " " + what + ", more than " + bound);
    }
    return (int) count;
  }

  private boolean nextField() {
    while (line[at] == ' ' || line[at] == '\t') {
      at++;
    }
    int end = scanner.scan(line, at);
    at = Math.max(at, end);
    return end >= 0;
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = file.in.readNBytes(buffer, 0, buffer.length);
    }
    return position < limit ? buffer[position] & 0xff : -1;
  }

  private int next() throws IOException {
    int c = peek();
    if (c >= 0) {
      position++;
      consumed++;
    }
    return c;
  }
}
