package stir.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a caller hands to one run.
 *
 * @param folder where the names of files start from; empty for the folder of the process
 * @param namesWriter has the caller write the model's files of names; null if it cannot
 */
record Invocation(
    List<String> arguments, Map<String, String> variables, Path folder, Runnable namesWriter) {
  Invocation(List<String> arguments, Map<String, String> variables, Path folder) {
    this(arguments, variables, folder, null);
  }
}
