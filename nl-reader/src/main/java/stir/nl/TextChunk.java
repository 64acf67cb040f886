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

  /** Stands for every first character that cannot start an item. */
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

  /** Tokenizes one line and returns the start of the next. */
  private int line(int start) {
    byte first = bytes[start];
    if (first >= 'A') {
      kinds[count] = first;
      values[count++] = start + 1;
      return numbers(start + 1);
    }
    if (first >= '0' && first <= '9') {
      kinds[count++] = Tokens.NO_KEY;
      return numbers(start);
    }
    return unusualLine(start);
  }

  private int unusualLine(int start) {
    int at = skipBlanks(start);
    if (at > start) {
      return line(at);
    }
    boolean signed = bytes[at] == '-' || bytes[at] == '+';
    boolean blank = NumberScanner.endsField(bytes[at]);
    kinds[count++] = signed ? Tokens.NO_KEY : blank ? BLANK_LINE : GARBAGE;
    return signed ? numbers(at) : nextLine(at);
  }

  /** Most numbers are small indices that end their line; those need no further call. */
  private int numbers(int start) {
    byte[] text = bytes;
    int first = start;
    while (true) {
      int at = first;
      int index = 0;
      byte next = text[at];
      for (; next >= '0' && next <= '9'; next = text[++at]) {
        index = 10 * index + next - '0';
      }
      double value = index;
      if (at == first || at > first + INT_DIGITS || (next != '\n' && next != ' ')) {
        first = skipBlanks(first);
        at = NumberScanner.endsField(text[first]) ? -1 : scanner.scan(text, first);
        if (at < 0) {
          return nextLine(first);
        }
        value = scanner.value;
        next = text[at];
      }
      kinds[count] = NUMBER;
      values[count++] = value;
      if (next == '\n') {
        return at + 1;
      }
      first = next == ' ' ? at + 1 : at;
    }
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
