package org.quench.report.internal.chart;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.quench.io.SafeText;

/**
 * A drawing in plain SVG: no style sheet, script or id, so it looks the same in a page and in a
 * paper.
 */
final class Svg {
  private static final double LETTER_WIDTH = 6.7;

  private final StringBuilder body = new StringBuilder();

  /** An estimate, since the font is the viewer's. */
  static double widthOf(String text) {
    return LETTER_WIDTH
        * text.codePoints()
            .mapToDouble(
                letter -> letter >= 0x2e80 ? 1.9 : Character.isUpperCase(letter) ? 1.25 : 1)
            .sum();
  }

  /** The longest of a text's shortenings, to so many letters, that fits the width. */
  static String fitted(IntFunction<String> shortened, double width) {
    int letters = (int) (width / LETTER_WIDTH);
    while (letters > 8 && widthOf(shortened.apply(letters)) > width) {
      letters--;
    }
    return shortened.apply(letters);
  }

  /** To a tenth of a pixel. */
  static String number(double value) {
    long tenths = Math.round(value * 10);
    long size = Math.abs(tenths);
    return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
  }

  /** Draws with a pen, in a group that the page can highlight by its label. */
  void series(Pen pen, String tooltip, Runnable drawing) {
    open("g", "data-series", pen.label(), "stroke", pen.colour(), "fill", pen.colour());
    body.append("<title>").append(SafeText.xml(tooltip)).append("</title>");
    drawing.run();
    body.append("</g>\n");
  }

  /** Attributes come as names and values in turn. */
  void element(String name, Object... attributes) {
    open(name, attributes);
    body.insert(body.length() - 1, '/');
  }

  void rule(double x1, double y1, double x2, double y2, String colour) {
    element("line", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour);
  }

  void text(double x, double y, String anchor, String text, Object... attributes) {
    power(x, y, anchor, text, "", attributes);
  }

  void power(
      double x, double y, String anchor, String base, String exponent, Object... attributes) {
    Object[] place = {"x", x, "y", y, "text-anchor", anchor, "fill", "#222", "stroke", "none"};
    open("text", Stream.concat(Stream.of(place), Stream.of(attributes)).toArray());
    body.append(SafeText.xml(base));
    if (!exponent.isEmpty()) {
      body.append("<tspan dy=\"-5\" font-size=\"9\">")
          .append(SafeText.xml(exponent))
          .append("</tspan>");
    }
    body.append("</text>");
  }

  String document(String title, double width, double height) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="Helvetica, Arial, sans-serif" font-size="12" role="img" aria-label="%3$s">
        <rect width="%1$s" height="%2$s" fill="#fff"/>
        """
            .formatted(number(width), number(height), SafeText.xml(title))
        + body
        + "</svg>\n";
  }

  private void open(String name, Object... attributes) {
    body.append('<').append(name);
    for (int index = 0; index < attributes.length; index += 2) {
      Object value = attributes[index + 1];
      String text =
          value instanceof Double coordinate
              ? number(coordinate)
              : value instanceof Outline outline
                  ? outline.toString()
                  : SafeText.xml(String.valueOf(value));
      body.append(' ').append(attributes[index]).append("=\"").append(text).append('"');
    }
    body.append('>');
  }
}
