package stir.funcadd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import stir.jni.NativeLibrary;
import stir.jni.global.FuncaddBindings;

/**
 * One use of a shared library of AMPL imported functions. Uses of the same file share the library,
 * which is cleaned up and unloaded when the last is closed.
 */
public final class FunctionLibrary implements AutoCloseable {
  /** Libraries are not thread-safe, and two may share a third, so one lock serves them all. */
  private static final Object LOCK = new Object();

  private static final Optional<String> BRIDGE_FAILURE = NativeLibrary.load("jnifuncadd");

  private final List<Entry> entries = new ArrayList<>();

  /** 0 once closed. */
  private long handle;

  private FunctionLibrary(long handle) {
    this.handle = handle;
    for (int index = 0; index < FuncaddBindings.functionCount(handle); index++) {
      int[] traits = new int[2];
      FuncaddBindings.describe(handle, index, traits);
      entries.add(new Entry(index, message(), traits[0] != 0, traits[1]));
    }
  }

  /**
   * Loads exactly this file, without a search.
   *
   * @throws IOException with the reason, if it cannot be loaded or is no library of functions
   */
  public static FunctionLibrary open(Path file) throws IOException {
    if (BRIDGE_FAILURE.isPresent()) {
      throw new IOException("stir's native code is not available: " + BRIDGE_FAILURE.get());
    }
    String path = file.toAbsolutePath().toString();
    synchronized (LOCK) {
      long handle = FuncaddBindings.openLibrary(terminated(path));
      if (handle == 0) {
        throw new IOException(message().replace(path + ": ", ""));
      }
      return new FunctionLibrary(handle);
    }
  }

  /**
   * Returns whether a file that has been opened is in the process. The system may keep it after its
   * last close, and its global variables with it.
   */
  public static boolean isLoaded(Path file) {
    synchronized (LOCK) {
      return FuncaddBindings.isLoaded(terminated(file.toAbsolutePath().toString()));
    }
  }

  /** Returns the functions that a solver can call, in the order of their registration. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  @Override
  public void close() {
    synchronized (LOCK) {
      if (handle != 0) {
        FuncaddBindings.closeLibrary(handle);
        handle = 0;
      }
    }
  }

  private static String message() {
    byte[] bytes = new byte[FuncaddBindings.messageLength()];
    FuncaddBindings.copyMessage(bytes);
    return new String(bytes, UTF_8);
  }

  /** Returns C strings, one after the other. Each ends at its first NUL, as it would in C. */
  private static byte[] terminated(String... texts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String text : texts) {
      int end = text.indexOf('\0');
      bytes.writeBytes((end < 0 ? text : text.substring(0, end)).getBytes(UTF_8));
      bytes.write(0);
    }
    return bytes.toByteArray();
  }

  /** A function that the library has registered. */
  public final class Entry {
    public final String name;
    public final boolean takesStrings;
    public final int leastArguments;

    /** Whether it takes any number of arguments from the least on. */
    public final boolean variadic;

    private final int index;

    private Entry(int index, String name, boolean takesStrings, int arguments) {
      this.index = index;
      this.name = name;
      this.takesStrings = takesStrings;
      variadic = arguments < 0;
      leastArguments = variadic ? -(arguments + 1) : arguments;
    }

    /**
     * Calls the function, and returns null or its error message.
     *
     * @param isString for each argument, whether it is the next string or the next real
     * @param isConstant for each argument, whether the derivatives by it go unused
     * @param results gets the value, from order 1 the gradient by the reals, and at order 2 their
     *     packed Hessian
     */
    public String call(
        boolean[] isString,
        boolean[] isConstant,
        double[] reals,
        String[] strings,
        int order,
        double[] results) {
      int[] places = new int[isString.length];
      byte[] unused = new byte[reals.length];
      int real = 0;
      for (int k = 0; k < places.length; k++) {
        if (isString[k]) {
          places[k] = real - k - 1;
        } else {
          unused[real] = (byte) (isConstant[k] ? 1 : 0);
          places[k] = real++;
        }
      }
      long needed = 1 + (order > 0 ? real : 0) + (order > 1 ? real * (real + 1L) / 2 : 0);
      if (real + strings.length != places.length || results.length < needed) {
        throw new IllegalArgumentException("the arrays for " + name + " do not fit each other");
      }
      byte[] texts = terminated(strings);
      synchronized (LOCK) {
        if (handle == 0) {
          throw new IllegalStateException("the library of " + name + " is closed");
        }
        boolean defined =
            FuncaddBindings.call(
                handle, index, places.length, places, reals, texts, unused, order, results);
        return defined ? null : message();
      }
    }
  }
}
