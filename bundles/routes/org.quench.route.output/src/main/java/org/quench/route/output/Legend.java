package org.quench.route.output;

import static org.quench.map.Svg.MARGIN;
import static org.quench.map.Svg.MUTED;

import java.util.List;
import java.util.Locale;
import org.quench.io.Quantities;
import org.quench.io.SafeText;
import org.quench.map.Svg;
import org.quench.route.output.Sketch.Line;
import org.quench.route.output.Sketch.Mark;

/**
 * The words around a map: the routes at its right, and below it the stops left out, with their
 * reasons.
 */
final class Legend {
  static final String ALARM = "#c81e3c";
  static final int WIDTH_OF_ALL = Layout.WIDTH + 2 * MARGIN + 310;
  private static final int LEFT = Layout.WIDTH + 2 * MARGIN + 36;
  private static final int LINE = 18;
  private static final int MOST_ROUTES = 30;
  private static final int MOST_REASONS = 6;
  private static final int LETTERS_BESIDE = 42;
  private static final int LETTERS_BELOW = 150;
  private static final int SHORTEST_LABEL = 10;

  private final Sketch sketch;
  private final Layout layout;
  private final List<Mark> leftOut;

  /** Whether each route's entry stands at the end of its line. */
  private final boolean isInRows;

  private final int listed;

  Legend(Sketch sketch, Layout layout) {
    this.sketch = sketch;
    this.layout = layout;
    leftOut = sketch.leftOut();
    isInRows = layout.rowHeight >= LINE;
    listed = Math.min(sketch.routes().size(), isInRows ? Integer.MAX_VALUE : MOST_ROUTES);
  }

  long heightOfAll() {
    return Math.round(below()) + LINE * Math.min(leftOut.size(), MOST_REASONS + 1);
  }

  private double below() {
    return Layout.TOP
        + Math.max(layout.height, isInRows ? 0 : LINE * listed)
        + MARGIN
        + (leftOut.isEmpty() ? 0 : LINE / 2);
  }

  String caption() {
    long unplaced =
        sketch.routes().stream()
            .flatMap(route -> route.marks().stream())
            .filter(mark -> !mark.isDepot() && !mark.isPlaced())
            .count();
    return Quantities.format(sketch.stops(), "stop")
        + " on "
        + Quantities.format(sketch.routes().size(), "route")
        + (leftOut.isEmpty() ? "" : String.format(Locale.ROOT, ", %,d left out", leftOut.size()))
        + ", cost "
        + sketch.cost()
        + ". Squares are depots."
        + (sketch.ground() == Sketch.Ground.LINE
            ? " Without coordinates, each route is a line, and a wider gap is a longer leg."
            : "")
        + (unplaced == 0
            ? ""
            : " Not drawn, for want of coordinates: " + Quantities.format(unplaced, "stop") + ".");
  }

  void draw(Svg svg, List<String> colours) {
    svg.print("<g font-size=\"12\">");
    svg.print(
        "<path stroke=\"#d5dae1\" d=\"M%d %dV%.1f\"/>",
        LEFT - 36, Layout.TOP - LINE, below() - MARGIN);
    for (int index = 0; index < listed; index++) {
      Line route = sketch.routes().get(index);
      double y = Layout.TOP + index * (isInRows ? layout.rowHeight : LINE);
      String summary = route.summary();
      svg.print(
          "<rect x=\"%d\" y=\"%.1f\" width=\"16\" height=\"6\" fill=\"%s\"/>",
          LEFT - 22, y - 3, colours.get(index));
      svg.print(
          "<text x=\"%d\" y=\"%.1f\">%s<tspan fill=\"%s\">: %s</tspan></text>",
          LEFT,
          y + 4,
          SafeText.xml(
              shortened(
                  route.label(), Math.max(SHORTEST_LABEL, LETTERS_BESIDE - summary.length()))),
          MUTED,
          SafeText.xml(summary));
    }
    more(svg, LEFT, Layout.TOP + LINE * listed + 4, sketch.routes().size() - listed, "more route");
    int explained = Math.min(leftOut.size(), MOST_REASONS);
    for (int index = 0; index < explained; index++) {
      double y = below() + LINE * index;
      Mark stop = leftOut.get(index);
      svg.add("<path");
      cross(svg, MARGIN + 4, y - 4);
      svg.print(
          "/><text x=\"%d\" y=\"%.1f\">%s</text>",
          MARGIN + 16, y, SafeText.xml(Svg.shortened(whyLeftOut(stop), LETTERS_BELOW)));
    }
    more(svg, MARGIN + 16, below() + LINE * explained, leftOut.size() - explained, "more stop");
    svg.print("</g>");
  }

  /** Cut in the middle, since its end tells it from the others of its kind. */
  private static String shortened(String label, int letters) {
    int length = label.codePointCount(0, label.length());
    int kept = SHORTEST_LABEL / 2;
    return length <= letters
        ? label
        : Svg.shortened(label, letters - kept)
            + label.substring(label.offsetByCodePoints(0, length - kept));
  }

  static String whyLeftOut(Mark stop) {
    return stop.name() + " is left out. " + stop.note();
  }

  /** Adds the attributes of a path that marks a stop left out. */
  static void cross(Svg svg, double x, double y) {
    svg.add(" fill=\"none\" stroke=\"" + ALARM + "\" stroke-width=\"2.2\" d=\"")
        .point('M', x - 4, y - 4)
        .add("l8 8m0 -8l-8 8\"");
  }

  private static void more(Svg svg, int x, double y, int count, String noun) {
    if (count > 0) {
      svg.print(
          "<text x=\"%d\" y=\"%.1f\" fill=\"%s\">and %s</text>",
          x, y, MUTED, Quantities.format(count, noun));
    }
  }
}
