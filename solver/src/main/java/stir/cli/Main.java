package stir.cli;

import java.nio.file.Path;
import java.util.Arrays;

/** The executable. */
public final class Main {
  private Main() {}

  /** Runs stir, and ends the process. */
  public static void main(String[] arguments) {
    int status = Command.INTERNAL_ERROR;
    try {
      Interruption interruption = new Interruption();
      Runtime.getRuntime().addShutdownHook(interruption);
      if (arguments.length == 2 && arguments[0].equals(Server.FLAG)) {
        status = new Server(System.in, System.out, arguments[1]).serve(interruption);
      } else {
        status =
            new Command(System.out, System.err, interruption)
                .run(new Invocation(Arrays.asList(arguments), System.getenv(), Path.of("")));
      }
    } finally {
      // Exiting would wait for the hook, which waits for this.
      Runtime.getRuntime().halt(status);
    }
  }
}
