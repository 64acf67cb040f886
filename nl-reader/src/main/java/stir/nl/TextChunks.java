package stir.nl;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * Supplies the parser with tokenized chunks in file order. Other threads may tokenize ahead into a
 * ring; the parser does so itself whenever its next chunk is not ready, which balances the load.
 */
final class TextChunks {
  static final int MAX_LINE = 1 << 22;

  /** A chunk and its tokens fit the second-level cache. */
  private static final int CHUNK_BYTES = 1 << 15;

  /** The ring holds about a millisecond of the parser's work. */
  private static final int RING = 12;

  /** Waiting threads sleep, since the JIT has use for the core. */
  private static final long PAUSE_NANOS = 50_000;

  private final ModelFile file;
  private final TextChunk[] ring;

  /** The start of a line that the last chunk could not finish. */
  private byte[] carry = new byte[0];

  private int carried;
  private long claimed;
  private volatile boolean exhausted;

  /** Why a chunk that another thread claimed will never be ready, or null. */
  private volatile Throwable failure;

  /** The sequence number of the chunk that the parser is using. */
  private volatile long inUse = -1;

  TextChunks(ModelFile file, boolean shared) {
    this.file = file;
    ring = new TextChunk[shared ? RING : 1];
  }

  /** Gives up the current chunk and returns the next. An empty one marks the end. */
  TextChunk next() {
    long wanted = inUse + 1;
    inUse = wanted;
    while (true) {
      TextChunk chunk = chunkAt(wanted);
      if (chunk.sequence == wanted) {
        return chunk;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw new IllegalStateException(failure);
      }
      if (!tokenizeOne()) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  /** Tokenizes ahead of the parser until the file ends or {@link #stop} is called. */
  void readAhead() {
    try {
      while (!exhausted) {
        if (!tokenizeOne()) {
          LockSupport.parkNanos(PAUSE_NANOS);
        }
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  void stop() {
    exhausted = true;
  }

  private TextChunk chunkAt(long sequence) {
    int place = (int) (sequence % ring.length);
    synchronized (ring) {
      if (ring[place] == null) {
        ring[place] = new TextChunk();
      }
      return ring[place];
    }
  }

  private boolean tokenizeOne() {
    long sequence;
    TextChunk chunk;
    synchronized (this) {
      if (exhausted || claimed >= Math.max(inUse, 0) + ring.length) {
        return false;
      }
      sequence = claimed++;
      chunk = chunkAt(sequence);
      try {
        fill(chunk);
      } catch (IOException e) {
        chunk.length = 0;
        chunk.failure = NlReader.describe(e);
      }
      if (chunk.length == 0) {
        exhausted = true;
      }
    }
    chunk.tokenize();
    chunk.sequence = sequence;
    return true;
  }

  private void fill(TextChunk chunk) throws IOException {
    int capacity = Math.max((int) Math.min(CHUNK_BYTES, file.size + 2), 2 * carried);
    if (chunk.bytes.length < capacity) {
      chunk.bytes = new byte[capacity];
    }
    System.arraycopy(carry, 0, chunk.bytes, 0, carried);
    int filled = carried;
    chunk.length = 0;
    while (true) {
      byte[] bytes = chunk.bytes;
      filled += file.in.readNBytes(bytes, filled, bytes.length - filled);
      if (filled < bytes.length) {
        if (filled > 0 && bytes[filled - 1] != '\n') {
          bytes[filled++] = '\n';
        }
        chunk.length = filled;
        carried = 0;
        return;
      }
      chunk.length = wholeLines(bytes);
      if (chunk.length > 0) {
        carried = filled - chunk.length;
        carry = carry.length < carried ? new byte[2 * carried] : carry;
        System.arraycopy(bytes, chunk.length, carry, 0, carried);
        return;
      }
      if (filled >= MAX_LINE) {
        chunk.failure = "the line is longer than " + MAX_LINE + " bytes";
        return;
      }
      chunk.bytes = Arrays.copyOf(bytes, 2 * filled);
    }
  }

  /** Returns the length of the complete lines. A CR in the last byte may yet get its LF. */
  private static int wholeLines(byte[] bytes) {
    int end = bytes[bytes.length - 1] == '\r' ? bytes.length - 1 : bytes.length;
    while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
      end--;
    }
    return end;
  }
}
