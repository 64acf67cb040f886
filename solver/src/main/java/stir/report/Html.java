package stir.report;

import java.util.List;

/** Builds markup. Whatever is passed as text stays text. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  /** Adds markup of our own. */
  Html raw(String own) {
    markup.append(own);
    return this;
  }

  Html text(String text) {
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      if ("<>&\"'".indexOf(c) >= 0) {
        markup.append("&#").append((int) c).append(';');
      } else {
        markup.append(c);
      }
    }
    return this;
  }

  /** Adds text within a tag, which may have attributes. */
  Html element(String tag, String text) {
    int blank = tag.indexOf(' ');
    return raw("<" + tag + ">")
        .text(text)
        .raw("</" + (blank < 0 ? tag : tag.substring(0, blank)) + ">\n");
  }

  Html table(List<String> headings, List<List<String>> rows) {
    raw("<table>\n<tr>");
    headings.forEach(heading -> element("th", heading));
    for (List<String> row : rows) {
      raw("</tr><tr>");
      row.forEach(cell -> element("td", cell));
    }
    return raw("</tr></table>\n");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
