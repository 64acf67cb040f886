package stir.nl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The items of the binary forms 'b', 'z' and 'h', in either byte order. */
final class BinaryTokens extends Tokens {
  private static final int BUFFER = 1 << 15;

  private final boolean bigEndian;
  private final boolean shortOpcodes;
  private final boolean longIntegers;
  private final byte[] buffer = new byte[BUFFER];
  private int at;
  private int limit;

  /** The offset in the file of the buffer's first byte. */
  private long offset;

  BinaryTokens(ModelFile file, NlHeader header) {
    super(file);
    bigEndian = header.bigEndian;
    shortOpcodes = header.format != 'b';
    longIntegers = header.format == 'h';
    offset = header.bytes;
  }

  @Override
  int key() throws NlException {
    return at < limit || refill(1) ? buffer[at++] & 0xff : END;
  }

  @Override
  void item() {}

  @Override
  int boundType() throws NlException {
    int key = key();
    if (key < '0' || key > '9') {
      throw unexpected(key, "a bound");
    }
    return key - '0';
  }

  @Override
  int integer() throws NlException {
    if (!longIntegers) {
      return int32();
    }
    long value = int64();
    if (value != (int) value) {
      throw error("the integer " + value + " is too large");
    }
    return (int) value;
  }

  @Override
  int opcode() throws NlException {
    return shortOpcodes ? int16() : int32();
  }

  @Override
  double real() throws NlException {
    return Double.longBitsToDouble(int64());
  }

  @Override
  double constant(int key) throws NlException {
    return key == 'n' ? real() : key == 's' ? int16() : int32();
  }

  @Override
  String name() throws NlException {
    return text(int32());
  }

  @Override
  String string() throws NlException {
    return text(integer());
  }

  @Override
  String position() {
    return "byte " + (offset + at);
  }

  private String text(int length) throws NlException {
    if (length < 0) {
      throw error("a string has the length " + length);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int k = 0; k < length; k++) {
      int c = key();
      if (c == END) {
        throw unexpected(END, "the rest of a string");
      }
      bytes.write(c);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private int int16() throws NlException {
    int p = take(Short.BYTES);
    short value = (short) ((buffer[p] & 0xff) | buffer[p + 1] << 8);
    return bigEndian ? Short.reverseBytes(value) : value;
  }

  private int int32() throws NlException {
    int value = littleEndian(take(Integer.BYTES));
    return bigEndian ? Integer.reverseBytes(value) : value;
  }

  private long int64() throws NlException {
    int p = take(Long.BYTES);
    long value = Integer.toUnsignedLong(littleEndian(p)) | (long) littleEndian(p + 4) << 32;
    return bigEndian ? Long.reverseBytes(value) : value;
  }

  private int littleEndian(int p) {
    byte[] b = buffer;
    return (b[p] & 0xff) | (b[p + 1] & 0xff) << 8 | (b[p + 2] & 0xff) << 16 | b[p + 3] << 24;
  }

  private int take(int length) throws NlException {
    if (limit - at < length && !refill(length)) {
      throw unexpected(END, "a number");
    }
    at += length;
    return at - length;
  }

  private boolean refill(int needed) throws NlException {
    System.arraycopy(buffer, at, buffer, 0, limit - at);
    offset += at;
    limit -= at;
    at = 0;
    try {
      limit += file.in.readNBytes(buffer, limit, buffer.length - limit);
    } catch (IOException e) {
      throw error(NlReader.describe(e));
    }
    return limit >= needed;
  }
}
