package stir.nl;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The bytes of a model, with gzip, UTF-16 and a byte-order mark undone. */
final class ModelFile implements Closeable {
  private static final int BUFFER = 1 << 15;

  /** The header is read ahead in one piece, and what follows it is put back. */
  static final int LOOKAHEAD = 1 << 10;

  final Path path;

  /** No count in the file can exceed this, since every item takes a byte. */
  final long size;

  final PushbackInputStream in;

  private ModelFile(Path path, long size, PushbackInputStream in) {
    this.path = path;
    this.size = size;
    this.in = in;
  }

  static ModelFile open(Path path) throws IOException, NlException {
    File file = path.toFile();
    if (!file.isFile()) {
      String cause = file.isDirectory() ? "this is a folder" : "this is not a regular file";
      throw new NlException(path, file.exists() ? cause : "no such file");
    }
    if (!file.canRead()) {
      throw new NlException(path, "no permission to read the file");
    }
    PushbackInputStream in = new PushbackInputStream(new FileInputStream(file), LOOKAHEAD);
    try {
      long size = file.length();
      if (skip(in, false, 0x1f, 0x8b)) {
        size = inflatedSize(file);
        in = new PushbackInputStream(Gzip.open(in), LOOKAHEAD);
      }
      boolean little = skip(in, true, 0xff, 0xfe) || skip(in, false, 'g', 0);
      if (little || skip(in, true, 0xfe, 0xff) || skip(in, false, 0, 'g')) {
        in = new PushbackInputStream(Utf16.open(in, little), LOOKAHEAD);
      } else {
        skip(in, true, 0xef, 0xbb, 0xbf);
      }
      return new ModelFile(path, size, in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  static boolean isUtf16Mark(int first, int second) {
    return (first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Tells whether the stream starts with these bytes, and drops them if it does and is asked. */
  private static boolean skip(PushbackInputStream in, boolean drop, int... mark)
      throws IOException {
    byte[] head = new byte[mark.length];
    int length = in.readNBytes(head, 0, head.length);
    boolean found = length == mark.length;
    for (int k = 0; found && k < length; k++) {
      found = (head[k] & 0xff) == mark[k];
    }
    if (!found || !drop) {
      in.unread(head, 0, length);
    }
    return found;
  }

  /** The size in a gzip trailer is a claim like any other, so the bytes are counted. */
  private static long inflatedSize(File file) throws IOException {
    try (InputStream raw = new FileInputStream(file);
        InputStream inflated = Gzip.open(raw)) {
      return inflated.transferTo(OutputStream.nullOutputStream());
    }
  }

  /** A class of its own, so that plain files do not load the zip classes. */
  private static final class Gzip {
    static InputStream open(InputStream in) throws IOException {
      return new GZIPInputStream(in, BUFFER);
    }
  }

  /** Keeps the ASCII of UTF-16 text; the rest can only be in comments and names. */
  private static final class Utf16 extends InputStream {
    private final InputStream in;
    private final int low;
    private final byte[] pairs = new byte[BUFFER];

    private Utf16(InputStream in, boolean littleEndian) {
      this.in = in;
      low = littleEndian ? 0 : 1;
    }

    static InputStream open(InputStream in, boolean littleEndian) {
      return new Utf16(in, littleEndian);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.readNBytes(pairs, 0, 2 * Math.min(length, BUFFER / 2)) / 2;
      for (int k = 0; k < count; k++) {
        byte unit = pairs[2 * k + low];
        target[offset + k] = unit >= 0 && pairs[2 * k + 1 - low] == 0 ? unit : (byte) '?';
      }
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
