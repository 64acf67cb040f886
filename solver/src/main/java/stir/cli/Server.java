package stir.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import stir.input.Imports;

/**
 * Makes one run after another for the Python package, which so pays for one start of the JVM. The
 * protocol is private to the two.
 *
 * <p>A call is a series of UTF-8 fields, each ended by a zero byte: the folder, the number of
 * arguments, the arguments, the number of variables, each one's name and value, and 1 if the parent
 * can name the model's parts or else 0. The reply is whatever the run and its function libraries
 * print, and then a line with the parent's mark, the exit status, and 1 if the process takes
 * another call or else 0.
 *
 * <p>Names are costly to make and seldom needed. A run that needs them prints a line with the mark
 * and the word "names". The parent then writes the .col and .row files, and sends an empty call.
 */
final class Server extends Thread {
  static final String FLAG = "--serve";

  /**
   * After a run that grew the heap by more, the process ends: nothing else gives all the memory
   * back, and such a run hardly notices a start.
   */
  private static final long LARGE_RUN = 64L << 20;

  private final InputStream in;
  private final PrintStream out;
  private final String mark;
  private final BlockingQueue<Invocation> calls = new LinkedBlockingQueue<>();

  private final Runnable asker =
      new Runnable() {
        @Override
        public void run() {
          out.print(mark + " names\n");
          out.flush();
          try {
            calls.take();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        }
      };

  Server(InputStream in, PrintStream out, String mark) {
    this.in = in;
    this.out = out;
    this.mark = mark;
  }

  /**
   * Serves until a signal comes, or a run leaves memory or a library behind. Returns the exit
   * status of the process.
   */
  int serve(Interruption interruption) {
    start();
    Runtime runtime = Runtime.getRuntime();
    long reserved = runtime.totalMemory();
    try {
      for (boolean more = true; more; ) {
        interruption.idle = true;
        if (interruption.getAsBoolean()) {
          break;
        }
        Invocation call = calls.take();
        interruption.idle = false;
        long before = used();
        int status = new Command(out, out, interruption).run(call);
        more =
            status != Command.INTERNAL_ERROR
                && !interruption.getAsBoolean()
                && !Imports.anyLingers()
                && used() - before < LARGE_RUN
                && runtime.totalMemory() - reserved < LARGE_RUN;
        out.print(mark + " " + status + (more ? " 1\n" : " 0\n"));
        out.flush();
        if (more && used() > LARGE_RUN) {
          System.gc();
        }
      }
      return Command.OK;
    } catch (InterruptedException e) {
      return Command.INTERNAL_ERROR;
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /**
   * Reads the calls. The pipe closes when the parent ends, however it ends; so does this process.
   */
  @Override
  public void run() {
    try {
      while (true) {
        Path folder = Path.of(field());
        List<String> arguments = new ArrayList<>();
        for (int left = Integer.parseInt(field()); left > 0; left--) {
          arguments.add(field());
        }
        Map<String, String> variables = new HashMap<>();
        for (int left = Integer.parseInt(field()); left > 0; left--) {
          variables.put(field(), field());
        }
        calls.add(new Invocation(arguments, variables, folder, field().equals("1") ? asker : null));
      }
    } catch (IOException | IllegalArgumentException e) {
      Runtime.getRuntime().halt(Command.BAD_INPUT);
    }
  }

  private String field() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = in.read(); next != 0; next = in.read()) {
      if (next < 0) {
        throw new IOException("the parent has ended");
      }
      bytes.write(next);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
