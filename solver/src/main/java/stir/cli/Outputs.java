package stir.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Checks the files that a run is to write, and says why one cannot be. */
final class Outputs {
  private Outputs() {}

  /** Follows links, so that the file is replaced and not the link. */
  static Path resolve(String option, Path path, Path model) throws UsageException {
    try {
      if (Files.isSameFile(path, model)) {
        throw new UsageException(option + path + " would overwrite the model");
      }
      return Files.isSymbolicLink(path) ? path.toRealPath() : path;
    } catch (IOException e) {
      // The usual case: there is no such file yet.
      return path;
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
