package org.quench.map;

import java.util.Locale;
import org.quench.io.SafeText;

/** A map's SVG. It has attributes alone: no id and no style sheet, so that a page can hold many. */
public final class Svg {
  public static final String INK = "#1b2430";
  public static final String MUTED = "#566170";
  public static final int MARGIN = 30;

  /** The height of the title and the caption. */
  public static final int HEADING = 56;

  private static final int LONGEST_TITLE = 80;

  private final StringBuilder out = new StringBuilder();

  /** Begins a picture of this size. */
  public Svg(int width, long height, String title, String caption) {
    String heading = SafeText.xml(shortened(title, LONGEST_TITLE));
    print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\""
            + " font-family=\"sans-serif\" font-size=\"11\" fill=\"%s\">",
        width, height, INK);
    print("<title>%s</title><rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>", heading);
    print(
        "<text x=\"%d\" y=\"28\" font-size=\"16\" font-weight=\"bold\">%s</text>", MARGIN, heading);
    print(
        "<text x=\"%d\" y=\"47\" font-size=\"12\" fill=\"%s\">%s</text>",
        MARGIN, MUTED, SafeText.xml(caption));
  }

  /** Adds markup as it is. */
  public Svg add(String markup) {
    out.append(markup);
    return this;
  }

  /** Adds a line of markup. */
  public void print(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  /** Adds a command to a path's data. */
  public Svg point(char command, double x, double y) {
    out.append(command)
        .append(Math.round(100 * x) / 100.0)
        .append(' ')
        .append(Math.round(100 * y) / 100.0);
    return this;
  }

  /** Ends the picture. */
  public String finish() {
    return out.append("</svg>\n").toString();
  }

  /** With no more than so many letters. */
  public static String shortened(String text, int letters) {
    return text.codePointCount(0, text.length()) <= letters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
  }
}
