package org.quench.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.quench.analysis.text.Numbers;

/**
 * Rows of plain text, for the page and for LaTeX alike.
 *
 * @param name of its file, without folder and ending
 */
public record Table(String name, String caption, List<Entry> header, List<List<Entry>> rows) {
  /** How an entry is set. */
  public enum Style {
    TEXT,
    NUMBER,
    BEST,
    BETTER,
    WORSE,
    UNDECIDED
  }

  /**
   * @param hint shown when the pointer rests on it; may be empty
   */
  public record Entry(String text, Style style, String hint) {
    static Entry text(String text) {
      return new Entry(text, Style.TEXT, "");
    }

    static Entry number(Object text) {
      return new Entry(text.toString(), Style.NUMBER, "");
    }

    static Entry number(String text, boolean best) {
      return new Entry(
          text, best && !text.startsWith(Numbers.NONE) ? Style.BEST : Style.NUMBER, "");
    }

    public String styleClass() {
      return style.name().toLowerCase(Locale.ROOT);
    }
  }

  /** Each heading is aligned as the first entry under it. */
  static Table of(String name, String caption, List<String> headings, List<List<Entry>> rows) {
    List<Entry> header = new ArrayList<>();
    for (String heading : headings) {
      Style below = rows.get(0).get(header.size()).style();
      header.add(
          new Entry(
              heading,
              switch (below) {
                case TEXT, NUMBER -> below;
                case BEST -> Style.NUMBER;
                default -> Style.UNDECIDED;
              },
              ""));
    }
    return new Table(name, caption, header, rows);
  }
}
