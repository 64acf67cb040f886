package stir.cli;

/** The executable. */
public final class Main {
  private Main() {}

  /** Runs stir, and ends the process. */
  public static void main(String[] arguments) {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(interruption);
    Command command = new Command(System.out, System.err, interruption);
    int status = Command.INTERNAL_ERROR;
    try {
      status = command.run(arguments, System.getenv(CommandLine.VARIABLE));
    } catch (RuntimeException | Error e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place =
          trace.length == 0
              ? ""
              : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
      command.fail(status, "internal error, please report it with the model: " + e + place);
    } finally {
      // Exiting would wait for the hook, which waits for this.
      Runtime.getRuntime().halt(status);
    }
  }
}
