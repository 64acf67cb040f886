package stir.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import stir.nl.Stub;

/** Checks the files that a run is to write, and says why one cannot be. */
final class Outputs {
  /** More links in a row than this are a loop. */
  private static final int MOST_LINKS = 40;

  final Path sol;

  /** Null if there is to be none. */
  final Path report;

  /** The files that the run reads or writes, each with what a message calls it. */
  private final Map<Path, String> taken = new LinkedHashMap<>();

  /** Refuses an output that is one of the run's other files, under whatever name. */
  Outputs(CommandLine line, Stub stub, Path folder) throws UsageException {
    Settings settings = line.settings;
    String base = stub.sol().toString();
    base = base.substring(0, base.lastIndexOf('.'));
    taken.put(stub.nl(), "the model");
    taken.put(Path.of(base + ".col"), "the names of the variables");
    taken.put(Path.of(base + ".row"), "the names of the constraints");
    for (String name : settings.optionFiles) {
      taken.put(folder.resolve(name), "the file of options");
    }
    for (Path library : settings.options.functionLibraries()) {
      taken.put(library, "a function library");
    }
    sol = line.output == null ? stub.sol() : claim("-o ", folder.resolve(line.output));
    taken.put(sol, "the .sol");
    if (!settings.outputFile.isEmpty()) {
      taken.put(claim("output_file=", folder.resolve(settings.outputFile)), "the output_file");
    }
    report = settings.report.isEmpty() ? null : claim("report=", folder.resolve(settings.report));
  }

  /** Returns the file behind any links, so that it is replaced and not the link. */
  private Path claim(String option, Path path) throws UsageException {
    for (Map.Entry<Path, String> other : taken.entrySet()) {
      if (isSameFile(path, other.getKey())) {
        throw new UsageException(option + path + " would overwrite " + other.getValue());
      }
    }
    return Files.isSymbolicLink(path) ? target(path) : path;
  }

  private static boolean isSameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException e) {
      // The usual case: one of them does not exist yet.
      return target(a).equals(target(b));
    }
  }

  /** Returns the file that writing to a path would reach. It need not exist. */
  private static Path target(Path path) {
    Path file = path.toAbsolutePath();
    try {
      for (int k = 0; k < MOST_LINKS && Files.isSymbolicLink(file); k++) {
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
      Path parent = file.getParent();
      return parent == null ? file : parent.toRealPath().resolve(file.getFileName());
    } catch (IOException e) {
      // Without its folder it cannot be written, and that gets a message of its own.
      return file;
    }
  }

  static Optional<String> obstacle(Path file) {
    // The .sol is renamed into place, which would destroy a device or a pipe.
    if (file.toFile().exists() && !file.toFile().isFile()) {
      return Optional.of("it is not an ordinary file");
    }
    return Files.isWritable(file.toAbsolutePath().getParent())
        ? Optional.empty()
        : Optional.of("its folder is missing or read-only");
  }

  static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return e instanceof FileSystemException named && named.getReason() != null
        ? named.getReason()
        : e.getMessage();
  }
}
