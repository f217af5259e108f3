package org.quench.sheet.print;

import org.quench.io.SafeText;

/** SVG with attributes alone and no arcs, so that a page or a PDF figure can hold it. */
final class Canvas {
  static final String INK = "#1b2430";
  static final String MUTED = "#566170";

  private final StringBuilder svg = new StringBuilder();

  /** About how wide a text is, in units of its font's size. */
  static double widthOf(String text) {
    double width = 0;
    for (char letter : text.toCharArray()) {
      width +=
          letter >= 0x2e80
              ? 1
              : "mwMW".indexOf(letter) >= 0
                  ? 0.95
                  : " fijlrt.,/".indexOf(letter) >= 0
                      ? 0.36
                      : Character.isUpperCase(letter) ? 0.74 : 0.6;
    }
    return width;
  }

  /** As much of a text as fits a width, in units of its font's size. */
  static String shortened(String text, double room) {
    if (widthOf(text) <= room) {
      return text;
    }
    int end = 0;
    while (widthOf(text.substring(0, text.offsetByCodePoints(end, 1)) + "...") <= room) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end < 3 ? "" : text.substring(0, end).stripTrailing() + "...";
  }

  /** With a hint for the mouse, unless that is empty. */
  void box(double x, double y, double width, double height, String attributes, String hint) {
    svg.append("<rect");
    attribute("x", x).attribute("y", y).attribute("width", width).attribute("height", height);
    svg.append(' ')
        .append(attributes)
        .append(hint.isEmpty() ? "/>\n" : "><title>" + SafeText.xml(hint) + "</title></rect>\n");
  }

  /** Through points, each an x and a y. */
  void line(String attributes, double... points) {
    svg.append("<path d=\"");
    for (int index = 0; index < points.length; index++) {
      svg.append(index == 0 ? 'M' : index % 2 == 0 ? 'L' : ' ');
      number(points[index]);
    }
    svg.append("\" fill=\"none\" ").append(attributes).append("/>\n");
  }

  /** From its left end on its baseline. */
  void text(double x, double y, double size, String text, String attributes) {
    svg.append("<text");
    attribute("x", x).attribute("y", y).attribute("font-size", size);
    svg.append(attributes.isEmpty() ? "" : " ")
        .append(attributes)
        .append('>')
        .append(SafeText.xml(text))
        .append("</text>\n");
  }

  /** Around a point, to be read from below or, if it is upright, from the right. */
  void label(double x, double y, double size, boolean isUpright, String text, String attributes) {
    String turn =
        isUpright
            ? " transform=\"rotate(-90 "
                + Math.round(x * 10) / 10.0
                + " "
                + Math.round(y * 10) / 10.0
                + ")\""
            : "";
    text(
        x,
        y + 0.35 * size,
        size,
        text,
        "text-anchor=\"middle\"" + turn + (attributes.isEmpty() ? "" : " " + attributes));
  }

  private Canvas attribute(String name, double value) {
    svg.append(' ').append(name).append("=\"");
    number(value);
    svg.append('"');
    return this;
  }

  private void number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    svg.append(value < 0 ? "-" : "").append(tenths / 10);
    if (tenths % 10 != 0) {
      svg.append('.').append(tenths % 10);
    }
  }

  String finish(String title, int width, int height) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s" width="%1$s" height="%2$s" \
        role="img" font-family="Helvetica, Arial, sans-serif" fill="%s">
        <title>%s</title><rect width="%1$s" height="%2$s" fill="#fff"/>
        %s</svg>
        """
        .formatted(width, height, INK, SafeText.xml(title), svg);
  }
}
