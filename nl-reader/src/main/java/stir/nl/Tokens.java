package stir.nl;

/** The body of a file as a sequence of items, each an optional key and some fields. */
abstract class Tokens {
  /** The key after the last item. */
  static final int END = -1;

  /** The key of a text line that starts with a number. */
  static final int NO_KEY = '0';

  final ModelFile file;

  Tokens(ModelFile file) {
    this.file = file;
  }

  /** Starts the next item and returns its key. */
  abstract int key() throws NlException;

  /** Starts the next item, which has no key. */
  abstract void item() throws NlException;

  /** Starts the next item, a bound, and returns its type. */
  abstract int boundType() throws NlException;

  abstract int integer() throws NlException;

  abstract int opcode() throws NlException;

  abstract double real() throws NlException;

  /** Reads the number after the key 'n', 's' or 'l'. */
  abstract double constant(int key) throws NlException;

  /** Reads the name that ends an 'S' or 'F' item. */
  abstract String name() throws NlException;

  /** Reads the string after the key 'h'. */
  abstract String string() throws NlException;

  /** Returns the place of the current item, such as "line 12". */
  abstract String position();

  /** Reads an index from 0 up to but not including the limit. */
  final int index(String what, int limit) throws NlException {
    int index = integer();
    if (index < 0 || index >= limit) {
      throw outOfRange(what, index, limit);
    }
    return index;
  }

  /** Reads the number of items that follow. */
  final int count() throws NlException {
    int count = integer();
    if (count < 0 || count > file.size) {
      throw error("the count " + count + " is impossible in a file of " + file.size + " bytes");
    }
    return count;
  }

  final NlException error(String cause) {
    return new NlException(file.path, position() + ": " + cause);
  }

  final NlException unexpected(int key, String expected) {
    if (key == END) {
      return error("the file ends early: expected " + expected);
    }
    return error("expected " + expected + ", found " + describe(key));
  }

  String describe(int key) {
    return key > ' ' && key < 0x7f ? "'" + (char) key + "'" : "the byte " + key;
  }

  private NlException outOfRange(String what, int index, int limit) {
    String range = limit == 0 ? "declares none" : "allows 0 to " + (limit - 1);
    return error("there is no " + what + " " + index + ": the header " + range);
  }
}
