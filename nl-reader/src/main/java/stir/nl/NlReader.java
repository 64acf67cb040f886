package stir.nl;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import stir.parallel.Workers;

/** Reads {@code .nl} files: text or binary, plain or gzipped. */
public final class NlReader {
  /** A smaller file is read before a second thread could help. */
  private static final long READ_AHEAD_BYTES = 1 << 20;

  /** Tokenizing is at most this many times the parser's work. */
  private static final int MAX_READ_AHEAD_THREADS = 3;

  private NlReader() {}

  /** Reads a model, in time and memory linear in the size of the file. */
  public static NlModel read(Path file, Workers workers) throws NlException {
    try (ModelFile source = ModelFile.open(file)) {
      NlHeader header = new NlHeader(new HeaderLines(source));
      if (header.format != 'g') {
        return new SegmentParser(new BinaryTokens(source, header), header).read();
      }
      int helpers = Math.min(workers.threads() - 1, MAX_READ_AHEAD_THREADS);
      boolean shared = helpers > 0 && source.size >= READ_AHEAD_BYTES;
      TextChunks chunks = new TextChunks(source, shared);
      SegmentParser parser = new SegmentParser(new TextTokens(source, chunks), header);
      return shared ? new Pipeline(parser, chunks).run(workers, helpers) : parser.read();
    } catch (IOException e) {
      throw new NlException(file, describe(e));
    }
  }

  static String describe(IOException e) {
    return e instanceof EOFException
        ? "the compressed file ends early"
        : "the file cannot be read: " + e.getMessage();
  }

  /** Task 0 parses while the others tokenize ahead of it. */
  private static final class Pipeline implements IntConsumer {
    private final SegmentParser parser;
    private final TextChunks chunks;
    private NlModel model;
    private NlException failure;

    Pipeline(SegmentParser parser, TextChunks chunks) {
      this.parser = parser;
      this.chunks = chunks;
    }

    NlModel run(Workers workers, int helpers) throws NlException {
      workers.run(1 + helpers, this);
      if (failure != null) {
        throw failure;
      }
      return model;
    }

    @Override
    public void accept(int task) {
      if (task > 0) {
        chunks.readAhead();
        return;
      }
      try {
        model = parser.read();
      } catch (NlException e) {
        failure = e;
      } finally {
        chunks.stop();
      }
    }
  }
}
