package org.quench.sheet.print;

import java.util.List;
import java.util.stream.IntStream;
import org.quench.io.SafeText;

/** The elements of the printed page. All that they are given is mere text. */
final class Html {
  private final StringBuilder html = new StringBuilder();

  /** Markup of the program's own. */
  void raw(String markup) {
    html.append(markup);
  }

  void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(SafeText.xml(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  /** Under a heading, without the columns that are empty. With no rows it is left out. */
  void table(String heading, String style, List<String> titles, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    int[] kept =
        IntStream.range(0, titles.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    element("h3", heading);
    html.append("<table class=\"").append(style).append("\"><thead>");
    row("th", titles, kept);
    html.append("</thead>\n");
    rows.forEach(row -> row("td", row, kept));
    html.append("</table>\n");
  }

  private void row(String tag, List<String> cells, int[] kept) {
    html.append("<tr>");
    for (int column : kept) {
      html.append('<')
          .append(tag)
          .append('>')
          .append(SafeText.xml(cells.get(column)))
          .append("</")
          .append(tag)
          .append('>');
    }
    html.append("</tr>\n");
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
