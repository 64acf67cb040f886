package stir.suitesparse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Loads the JNI library, which finds SuiteSparse and OpenBLAS in its own folder. */
final class NativeLibrary {
  private static final String FOLDER_PROPERTY = "stir.native.dir";
  private static final String JNI = "libjnisuitesparse.so";

  private NativeLibrary() {}

  /** Loads from the folder that {@code stir.native.dir} names, or else from this jar. */
  static void load() throws IOException {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      throw new IOException("it is built for Linux only");
    }
    String folder = System.getProperty(FOLDER_PROPERTY);
    if (folder != null) {
      loadFrom(Path.of(folder));
      return;
    }
    try {
      loadFromJar();
    } catch (FileSystemException e) {
      throw new IOException("it cannot be unpacked to " + e.getMessage(), e);
    }
  }

  private static void loadFrom(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(JNI))) {
      throw new IOException("there is no " + JNI + " in " + folder);
    }
    Path real = folder.toRealPath();
    WriteAccess.requirePrivate(real);
    System.load(real.resolve(JNI).toString());
  }

  /** A fresh folder each time leaves no cache to trust, to lock or to clear. */
  private static void loadFromJar() throws IOException {
    List<String> names;
    try (InputStream index = resource("index")) {
      names = new String(index.readAllBytes(), UTF_8).lines().toList();
    }
    Path folder = Files.createTempDirectory("stir-native");
    try {
      for (String name : names) {
        try (InputStream library = resource(name)) {
          Files.copy(library, folder.resolve(name));
        }
        Files.setPosixFilePermissions(
            folder.resolve(name), PosixFilePermissions.fromString("r-x------"));
      }
      loadFrom(folder);
    } finally {
      for (String name : names) {
        Files.deleteIfExists(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }

  private static InputStream resource(String name) throws IOException {
    InputStream stream = NativeLibrary.class.getResourceAsStream("lib/" + name);
    if (stream == null) {
      throw new IOException("this build holds no native libraries");
    }
    return stream;
  }
}
