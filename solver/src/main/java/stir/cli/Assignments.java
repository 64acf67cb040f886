package stir.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Splits text into keywords and values, by ASL's rules: {@code k=v}, {@code k = v} or {@code k v}.
 */
final class Assignments {
  record Assignment(String keyword, String value) {}

  /** ASL's keyword that takes no value. */
  static final String VERSION = "version";

  /** Pyomo's mark on an option that Ipopt takes only from a file. */
  private static final String FILE_PREFIX = "of_";

  private final String text;
  private int position;

  private Assignments(String text) {
    this.text = text;
  }

  /** Splits the options variable, where blanks separate and quotes protect them. */
  static List<Assignment> ofVariable(String text) throws UsageException {
    Assignments scanner = new Assignments(text);
    List<Assignment> all = new ArrayList<>();
    while (scanner.skipBlanks()) {
      String keyword = scanner.keyword();
      all.add(new Assignment(keyword, keyword.equals(VERSION) ? "" : scanner.value(keyword)));
    }
    return all;
  }

  /**
   * Reads one argument. Unless a further assignment follows, its value runs to the end, since Pyomo
   * does not quote blanks there.
   */
  static List<Assignment> ofArgument(String text) throws UsageException {
    int blank = text.indexOf(' ', text.indexOf('='));
    if (text.indexOf('=') >= 0 && blank >= 0 && blank < text.lastIndexOf('=')) {
      return ofVariable(text);
    }
    Assignments scanner = new Assignments(text);
    if (!scanner.skipBlanks()) {
      return List.of();
    }
    String keyword = scanner.keyword();
    boolean quoted = scanner.skipBlanks() && isQuote(text.charAt(scanner.position));
    return quoted
        ? ofVariable(text)
        : List.of(new Assignment(keyword, text.substring(scanner.position).strip()));
  }

  private boolean skipBlanks() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position < text.length();
  }

  private String keyword() {
    int start = position;
    while (position < text.length()
        && text.charAt(position) != '='
        && !Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    String keyword = text.substring(start, position).toLowerCase(Locale.ROOT);
    if (skipBlanks() && text.charAt(position) == '=') {
      position++;
    }
    return keyword.startsWith(FILE_PREFIX) ? keyword.substring(FILE_PREFIX.length()) : keyword;
  }

  private String value(String keyword) throws UsageException {
    if (skipBlanks() && isQuote(text.charAt(position))) {
      return quoted(keyword);
    }
    int start = position;
    while (position < text.length() && !Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private String quoted(String keyword) throws UsageException {
    char quote = text.charAt(position++);
    StringBuilder value = new StringBuilder();
    while (position < text.length()) {
      char next = text.charAt(position++);
      if (next == quote) {
        if (position == text.length() || text.charAt(position) != quote) {
          return value.toString();
        }
        position++;
      }
      value.append(next);
    }
    throw new UsageException("the value of option \"" + keyword + "\" has no closing quote");
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }
}
