package stir.nl;

/**
 * Some whole lines of a text file, and their tokens. Every line gives one token for its key and one
 * for each number that follows. Lines mean the same wherever they stand, so any thread can do this.
 */
final class TextChunk {
  // Kinds of token other than the letters that are keys.
  static final byte NUMBER = 0;
  static final byte END_OF_CHUNK = 1;
  static final byte BLANK_LINE = 2;

  /** Stands for every first character that is not printable ASCII. */
  static final byte GARBAGE = 0x7f;

  /** Digits that cannot overflow an int. */
  private static final int INT_DIGITS = 9;

  byte[] bytes = new byte[0];
  int length;
  byte[] kinds = {END_OF_CHUNK};

  /** A number, or for a key the offset of the byte after it. */
  double[] values = new double[0];

  int lines;

  /** Why the file could not be read beyond the previous chunk, or null. */
  String failure;

  /** The chunk's place in the file, set once the tokens are complete. */
  volatile long sequence = -1;

  private final NumberScanner scanner = new NumberScanner();
  private int count;

  void tokenize() {
    if (kinds.length <= length + 1) {
      // A token takes a byte or more: the key of a line without one is charged to its line end.
      kinds = new byte[bytes.length + 2];
      values = new double[kinds.length];
    }
    count = 0;
    int lineCount = 0;
    for (int at = 0; at < length; lineCount++) {
      at = line(at);
    }
    kinds[count] = END_OF_CHUNK;
    lines = lineCount;
  }

  /** Reads the commonest line, a key and a small integer, and leaves the rest to other methods. */
  private int line(int start) {
    byte[] text = bytes;
    byte key = text[start];
    if (key < 'i') {
      return otherLine(start);
    }
    kinds[count++] = key;
    int at = start + 1;
    int value = 0;
    for (int digit = text[at] - '0'; digit >= 0 && digit <= 9; digit = text[++at] - '0') {
      value = 10 * value + digit;
    }
    if (text[at] != '\n' || at == start + 1 || at > start + 1 + INT_DIGITS) {
      return fields(start + 1);
    }
    kinds[count] = NUMBER;
    values[count++] = value;
    return at + 1;
  }

  private int otherLine(int start) {
    int at = skipBlanks(start);
    byte first = bytes[at];
    if (first == '\n' || first == '\r' || first == '#') {
      kinds[count++] = BLANK_LINE;
      return nextLine(at);
    }
    boolean keyless = (first >= '0' && first <= '9') || first == '-' || first == '+';
    kinds[count] = keyless ? (byte) Tokens.NO_KEY : first > ' ' ? first : GARBAGE;
    values[count++] = at + 1;
    return fields(keyless ? at : at + 1);
  }

  private int fields(int start) {
    int at = skipBlanks(start);
    while (!NumberScanner.endsField(bytes[at])) {
      int end = scanner.scan(bytes, at);
      if (end < 0) {
        break;
      }
      kinds[count] = NUMBER;
      values[count++] = scanner.value;
      at = skipBlanks(end);
    }
    return nextLine(at);
  }

  int skipBlanks(int start) {
    int at = start;
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
    return at;
  }

  int lineEnd(int start) {
    int at = start;
    while (bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  int nextLine(int start) {
    int end = lineEnd(start);
    return bytes[end] == '\r' && end + 1 < length && bytes[end + 1] == '\n' ? end + 2 : end + 1;
  }
}
