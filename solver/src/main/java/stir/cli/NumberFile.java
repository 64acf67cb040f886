package stir.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import stir.linear.matrix.Indices;

/** One of k_aug's text files, in which a tab comes before each number. */
final class NumberFile implements AutoCloseable {
  private final Path path;
  private final Writer out;

  /** Starts the file anew, and makes its folder if need be. */
  NumberFile(Path path) throws IOException {
    this.path = path;
    try {
      Path parent = path.toAbsolutePath().getParent();
      if (!Files.isDirectory(parent)) {
        Files.createDirectory(parent);
      }
      out = Files.newBufferedWriter(path, StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private static IOException failure(Path path, IOException cause) {
    return new IOException(path + ": " + Outputs.reason(cause), cause);
  }

  void line(double... numbers) throws IOException {
    try {
      for (double number : numbers) {
        out.write('\t');
        out.write(
            number == (int) number ? Integer.toString((int) number) : Double.toString(number));
      }
      out.write('\n');
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  void column(double[] numbers) throws IOException {
    for (double number : numbers) {
      line(number);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Reads a file that must have so many numbers, one to a line. */
  static double[] read(Path path, long expected) throws UsageException {
    double[] numbers = new double[Indices.lengthOf(expected)];
    long count = 0;
    long line = 0;
    try (BufferedReader in = Files.newBufferedReader(path, StandardCharsets.UTF_8)) {
      for (String text = in.readLine(); text != null; text = in.readLine()) {
        line++;
        String word = text.replace("\uFEFF", "").strip();
        if (!word.isEmpty()) {
          double number = word.equalsIgnoreCase("nan") ? Double.NaN : Values.real(word);
          if (count++ < expected) {
            numbers[(int) count - 1] = number;
          }
        }
      }
    } catch (IOException e) {
      throw new UsageException("cannot read " + path + " as text: " + Outputs.reason(e));
    } catch (IllegalArgumentException e) {
      throw new UsageException(path + ", line " + line + ": " + e.getMessage());
    }
    if (count != expected) {
      throw new UsageException(
          path
              + " has "
              + count
              + " numbers, but this model needs "
              + expected
              + "; run k_aug on it first");
    }
    return numbers;
  }
}
