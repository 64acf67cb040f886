package stir.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stir.funcadd.FunctionLibrary;
import stir.imported.Argument;
import stir.imported.Callee;
import stir.imported.Signature;
import stir.nl.Names;

/** The libraries of imported functions that one solve has open. */
public final class Imports implements AutoCloseable {
  private static volatile boolean lingering;

  private final List<FunctionLibrary> open = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final Map<String, FunctionLibrary.Entry> functions = new LinkedHashMap<>();

  /** Why some libraries could not be loaded. As in ASL, the others serve all the same. */
  public final List<String> failures = new ArrayList<>();

  /** Loads libraries. Of two functions with one name the first counts, as in ASL. */
  public void load(List<Path> libraries) {
    for (Path named : libraries) {
      Path file = LibraryFiles.locate(named);
      try {
        FunctionLibrary library = FunctionLibrary.open(file);
        open.add(library);
        files.add(file.toString());
        for (FunctionLibrary.Entry entry : library.entries()) {
          functions.putIfAbsent(entry.name, entry);
        }
      } catch (IOException e) {
        String cause =
            Files.exists(file) ? "cannot be loaded: " + e.getMessage() : "does not exist";
        failures.add(Names.printable("the function library " + file + " " + cause));
      }
    }
  }

  /** Loads libraries for a model, and links its calls. The exception names what is missing. */
  public void link(List<Signature> signatures, List<Path> libraries, boolean withHessians)
      throws IOException {
    load(libraries);
    String missing = missing(signatures, functions.keySet());
    if (!missing.isEmpty()) {
      String searched =
          files.isEmpty() ? "" : ", which cannot be found in " + String.join(", ", files);
      String failed = failures.isEmpty() ? "" : ", but " + String.join(", and ", failures);
      throw failure(
          "The model imports "
              + missing
              + (libraries.isEmpty()
                  ? ", but no function library was named: set AMPLFUNC or use -i"
                  : searched + failed));
    }
    for (Signature signature : signatures) {
      FunctionLibrary.Entry entry = functions.get(signature.name);
      check(signature.arguments, entry);
      signature.link(new Link(entry, signature.arguments), withHessians);
    }
  }

  /** Returns a line for each function that is loaded. */
  public String listing() {
    StringBuilder text = new StringBuilder();
    for (FunctionLibrary.Entry entry : functions.values()) {
      text.append(Names.printable(entry.name)).append(": ").append(arity(entry)).append('\n');
    }
    return text.toString();
  }

  /** Runs the libraries' clean-up and unloads them, the last first. */
  @Override
  public void close() {
    while (!open.isEmpty()) {
      open.remove(open.size() - 1).close();
    }
    for (String file : files) {
      if (FunctionLibrary.isLoaded(Path.of(file))) {
        lingering = true;
      }
    }
  }

  /** Returns whether a library has outlived its solve, so that a later one would meet its state. */
  public static boolean anyLingers() {
    return lingering;
  }

  private static String missing(List<Signature> signatures, Set<String> present) {
    Set<String> names = new LinkedHashSet<>();
    for (Signature signature : signatures) {
      names.add(signature.name);
    }
    names.removeAll(present);
    return String.join(", ", names);
  }

  /** A library trusts its caller, and would read arguments that are not there. */
  private static void check(List<Argument> arguments, FunctionLibrary.Entry entry)
      throws IOException {
    int count = arguments.size();
    String given = null;
    if (count < entry.leastArguments || (count > entry.leastArguments && !entry.variadic)) {
      given = Integer.toString(count);
    } else if (arguments.contains(Argument.MIXED)) {
      given = "an if between a string and a number";
    } else if (arguments.contains(Argument.STRING) && !entry.takesStrings) {
      given = "a string";
    }
    if (given != null) {
      throw failure(
          "The function "
              + entry.name
              + " takes "
              + arity(entry)
              + ", but the model gives it "
              + given);
    }
  }

  private static String arity(FunctionLibrary.Entry entry) {
    return (entry.variadic ? "at least " : "")
        + entry.leastArguments
        + (entry.takesStrings ? " real or string" : " real")
        + (entry.leastArguments == 1 ? " argument" : " arguments");
  }

  private static IOException failure(String message) {
    return new IOException(Names.printable(message));
  }

  private static final class Link implements Callee {
    private final FunctionLibrary.Entry entry;
    private final boolean[] isString;
    private final boolean[] isConstant;

    Link(FunctionLibrary.Entry entry, List<Argument> arguments) {
      this.entry = entry;
      isString = new boolean[arguments.size()];
      isConstant = new boolean[arguments.size()];
      for (int k = 0; k < isString.length; k++) {
        isString[k] = arguments.get(k) == Argument.STRING;
        isConstant[k] = arguments.get(k) == Argument.CONSTANT;
      }
    }

    @Override
    public String call(double[] reals, String[] strings, int order, double[] results) {
      return entry.call(isString, isConstant, reals, strings, order, results);
    }
  }
}
